import {parseHTML} from "linkedom";
import {beforeEach, expect, test, vi} from "vitest";
import {readPage} from "./read-page.js";

beforeEach(() => void vi.stubGlobal("document", parseHTML("<html></html>").document));

const NO_EXPENSES = "acquisition=0&maintenance=0&firstYearShare=0&premiumShare=0&claim=0&profitShare=0";

test.each([
  ["premiums", "term=1", "happens to give the right premium", "instead of €"],
  ["premiums", "term=1", "in the only year", "in the last"],
  ["premiums", "capital=1000.5", "cover worth €1,000.50", "€1,001"],
  ["survival", "years=1", "happens to do no harm", "these 1 year"],
  ["survival", "age=126", "most common at age 126.", "Beyond it"],
  ["survival", "age=20.01", "lives to 55.01?", "55.0100"],
  ["insurance", "rate=0", "Interest supplies nothing", "supplies the rest"],
  ["insurance", "rate=-1", "money shrinks", "can earn interest"],
  ["insurance", "term=1", "supplies the rest", "distant years"],
  ["interest", "age=126", "falls as far as any", "falls most"],
  ["annuities", "rate=0", "happens to be right", "against the true"],
  ["expenses", NO_EXPENSES, "that is all that the customer is charged", "Where does the rest go"],
  ["risk", "rate=0&lives=100", "still 0%", /in place of 0%|with 100 lives it would be/],
  ["selection", "moving=0", "none of them move", "loses 0"],
  ["best-estimate", "lapse=", "Here nobody lapses", "If nobody lapsed"],
  ["profit-testing", "lapse=", "no customers who stop paying", "some customers"],
  ["sensitivities", "loading=0", "is the one that just meets", "0% more"],
  ["statutory-reserves", "level=72.5&scenarios=100", "the worst 27.5%", "the worst 28%"],
  ["statutory-reserves", "interestMargin=0&scenarios=100", "interest stays at 4.25%", "comes down"],
  ["universal-life", "loan=0", "borrows nothing", "never repays"]
])("%s?%s says %j", async (page, query, words, untrue) => {
  const {text} = await readPage(page, query);
  expect(text).toContain(words);
  expect(text).not.toMatch(untrue);
});

test.each(["", "age=40", "term=5", "hurdle=7.5&held=gross"])(
  "the hurdle premium that profit-testing?%s gives meets the hurdle when it is typed, and a cent less does not",
  async (query) => {
    const read = async (premium = "") => (await readPage("profit-testing", `${query}&premium=${premium}`)).text;
    const needed = Number(/Here that is \*\*€(.+?)\*\*/.exec(await read())[1].replaceAll(",", ""));
    expect(await read(needed.toFixed(2))).toMatch(/The internal rate of return is \S+ which (just )?beats/);
    expect(await read((needed - 0.01).toFixed(2))).toMatch(
      /The internal rate of return is \S+ which falls (just )?short/
    );
  }
);

test.each([
  ["insurance", "capital=-1", /^Capital must be/],
  ["reserves", "term=1", /^Years since the sale must be from 0 to the term of 1 year,/],
  ["calculator", "rated=true&ageShift=500", /^Age shift must be/],
  ["universal-life", "age=99", /^In force to age must be/],
  ["variable-annuities", "paths=1", /^Hedging scenarios must be/],
  ["sensitivities", "rate=99", /A rate of 100% is too high\.$/]
])("the message for %s?%s is in the form's own words", async (page, query, message) => {
  expect(Object.values((await readPage(page, query)).errors)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ["insurance", "", /^At the end of the month\..* is uniform deaths\.$/m],
  ["insurance", "", /^At the end of the year\..* is paid\.$/m],
  ["insurance", "age=30.5", /^At the end of the year\..* is uniform deaths\.$/m],
  ["insurance", "table=standard-ultimate", /^Immediately\..* no fractional-age assumption\.$/m],
  ["calculator", "premiumFrequency=12&fractional=balducci", /^Net premium, a year\..* is Balducci\.$/m],
  ["calculator", "t=1.5&status=joint&fractional=constant-force", /^Reserve, .* is constant force\.$/m],
  ["best-estimate", "fractional=balducci", /^Best estimate\..* is Balducci\.$/m],
  ["profit-testing", "monthly=true", /^Profit in year 1\..* is uniform deaths\.$/m]
])("a working on %s?%s names its fractional-age assumption, if it has one", async (page, query, note) => {
  expect((await readPage(page, query)).text).toMatch(note);
});
