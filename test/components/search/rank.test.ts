import fc from "fast-check";
import {expect, test} from "vitest";
import {searchOf, type SearchSection} from "../../../src/components/search/rank.js";

const section = (heading: string, text: string, more: Partial<SearchSection> = {}): SearchSection => ({
  address: heading,
  page: "A chapter",
  heading,
  terms: [],
  passages: ["An opening.", text],
  reference: false,
  ...more
});

const search = searchOf([
  section("Scattered", "Mortality, mortality, mortality is in force, force, force."),
  section("Said", `${"Many words come first. ".repeat(9)}Then the force of mortality. ${"More follow. ".repeat(30)}`),
  section("Force of mortality", "A function.", {reference: true, address: "reference"}),
  section("Defined", "A rate.", {terms: ["Force of mortality", "Hazard rate"]}),
  section("The force of mortality", "A rate."),
  section("Annuities", "Amortised over two lives, as äx.")
]);
const found = (query: string): string[] => search(query).map(({section}) => section.address);

test("a heading comes before a glossary term, a reference page, a phrase, and scattered words", () => {
  expect(found("force of mortality")).toEqual(["The force of mortality", "Defined", "reference", "Said", "Scattered"]);
});

test("any of a section's terms finds it", () => {
  expect(found("hazard rate")[0]).toBe("Defined");
});

test.each(["ANNUITY", "annu", "anuity", "amortized", "life", "ax", "annuity xyzzy"])("%s finds its word", (query) => {
  expect(found(query)).toEqual(["Annuities"]);
});

test("the excerpt is cut round the phrase, with its words marked", () => {
  const {excerpt} = search("force of mortality").find(({section}) => section.heading === "Said")!;
  expect(excerpt.filter((_, k) => k % 2)).toEqual(["force", "mortality"]);
  expect(excerpt.join("")).toMatch(/^… .{30,70}force of mortality.{60,130} …$/);
});

test("whatever is typed, an excerpt is the section's own text", () => {
  expect(found(" ?! ")).toEqual([]);
  const words = fc.oneof(fc.string({unit: "binary"}), fc.constantFrom("force", "of", "constructor", "rate", "\\("));
  fc.assert(
    fc.property(fc.array(words, {maxLength: 4}), (typed) =>
      search(typed.join(" ")).every(({section, excerpt}) =>
        section.passages.some((passage) => passage.includes(excerpt.join("").replace(/^… | …$/g, "")))
      )
    ),
    {seed: 1}
  );
});
