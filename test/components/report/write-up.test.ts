import {expect, test} from "vitest";
import {productFields} from "../../../src/components/fields/product.js";
import {evaluate} from "../../../src/components/form/evaluate.js";
import {blankBasis, draftOf} from "../../../src/components/report/report-draft.js";
import {entriesFor} from "../../../src/components/report/entries.js";
import {readDraft} from "../../../src/components/report/read-draft.js";
import {reportQuery} from "../../../src/components/report/write-up-product.js";
import {anyProduct} from "../../../src/course/calculator/any-product.js";
import {flatRate, grossPremium, premium} from "../../../src/lib/index.js";
import {checkBasis} from "../../../src/report/basis/parse.js";
import {resolve} from "../../../src/report/basis/resolve.js";
import {expectClose} from "../../lib/arbitraries.js";

function calculator(address) {
  const query = new URLSearchParams(address);
  const texts = Object.fromEntries(
    Object.entries(productFields).map(([name, {initial}]) => [name, query.get(name) ?? initial])
  );
  const [{errors}, values] = evaluate(productFields, texts, (read) => ({
    results: anyProduct({...read, interest: read.curve ?? flatRate(read.rate)})
  }));
  expect([...errors]).toEqual([]);
  return values;
}

test.each([
  "",
  "product=whole&defer=5&growth=increasing&premiumTerm=10&curve=sample",
  "product=endowment&growth=schedule&amounts=1125 2000.125 3x500&gross=true&inflation=2.5",
  "product=pure-endowment&term=10.3",
  "product=pure-endowment&refund=interest&refundRate=1.5&frequency=12&gross=true",
  "loanRate=6&frequency=12&premiumEscalation=-3&refund=plain",
  "term=3&premiumGrowth=1 1.125 2&escalation=4&status=joint",
  "product=annuity&term=&age=65&timing=immediate&guarantee=5&escalation=2&reversion=60&secondAge=62",
  "product=annuity&term=&defer=25&refund=plain&rated=true&scale=sample&baseYear=1995&multiple=1.2",
  "status=last&rated=true&improvement=1.5&baseYear=2000",
  "status=last&rated=true&scale=sample&secondScale=sample&valuationYear=2030"
])("the report that is written up from ?%s has the calculator's premiums", (address) => {
  const values = calculator(address);
  const given = Object.entries(reportQuery(values, values.results)).filter(([, text]) => text !== undefined);
  const draft = {
    ...draftOf(blankBasis()),
    typed: Object.fromEntries(given.map(([name, text]) => [name, String(text)]))
  };
  const entries = entriesFor(() => draft);
  expect(Object.keys(entries)).toEqual(expect.arrayContaining(Object.keys(draft.typed)));
  const {state, basis} = readDraft(draft, entries);
  expect([...state.errors]).toEqual([]);
  const {status, interest, policy, file} = resolve(checkBasis(basis));
  const {prices} = values.results;
  expectClose(premium(status, interest, policy), prices.find(({symbol}) => symbol === "P").value);
  if (values.gross) expectClose(grossPremium(status, interest, policy, file.expenses), prices.at(-1).value);
});
