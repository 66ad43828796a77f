import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {draftOf, withoutShock} from "../../../src/components/report/report-draft.js";
import {entriesFor} from "../../../src/components/report/entries.js";
import {placeFaults, readDraft} from "../../../src/components/report/read-draft.js";
import {reportKind} from "../../../src/components/report/stored-draft.js";
import {decoded} from "../../../src/components/store/kind.js";
import {improvementScale} from "../../../src/lib/mortality/improvement-scale.js";
import {encodeScale} from "../../../src/lib/stored/scale-record.js";
import {checkBasis, parseBasis} from "../../../src/report/basis/parse.js";
import {sampleBasis, sampleNames} from "../../../src/report/basis/samples.js";
import {InputError} from "../../../src/lib/input/input-error.js";
import {documentError} from "../../../src/lib/input/refusal.js";

const example = sampleBasis("example-1");
const read = (draft) =>
  readDraft(
    draft,
    entriesFor(() => draft)
  );
const typing = (typed, basis = example) => ({...draftOf(basis), typed});

const awkward = checkBasis({
  ...example,
  $schema: "./basis.schema.json",
  title: " Two\nlines ",
  purpose: "Windows\r\nline ends",
  product: {type: "whole", benefit: 1.125, term: 7, premium: 0},
  secondLife: {status: "last", age: 1e-7, table: "TV95"},
  mortality: {table: "grm95", rating: {}, improvement: 0},
  interest: {rate: 0.1 + 0.2},
  expenses: {},
  lapses: [1 / 3],
  sensitivities: [{}, {name: "", rate: 0.9999999999999999, lapseMultiple: 2}],
  sections: ["checks", "summary", "checks"],
  text: {summary: "", method: "Not shown"}
});
awkward.mortality.table = "no-such-table";
const kept = parseBasis(readFileSync("test/report/basis/version-1.json", "utf8"));
const scale = encodeScale(improvementScale({name: "Ours", firstAge: 60, rates: [0.02, 0.01]}));
const improvement = {scale, baseYear: 2012, valuationYear: 2026};
const full = checkBasis({
  ...example,
  title: "Everything",
  product: {
    type: "annuity",
    benefit: 1,
    defer: 2,
    growth: [1.125, 2000],
    timing: "due",
    reversion: 0.5,
    refund: {rate: 1 / 30}
  },
  secondLife: {age: 60, improvement: {rate: 0.01, baseYear: 2000, valuationYear: 2026}},
  mortality: {table: "grm95", improvement},
  expenses: {inflation: 0.02},
  surrender: {perBenefit: [0, 0.125]},
  profitTest: {
    pricing: {expenses: {}},
    experience: {lapses: 0.1, expenses: {claim: 5}},
    floor: -5,
    surrender: [0, 1000]
  },
  rateTable: {ages: [40, 50.5], terms: [10], femaleTable: "grf95", femaleImprovement: improvement, maleImprovement: 0},
  text: {profitTest: "Words"}
});

test.each([...sampleNames.map((name) => sampleBasis(name)), kept, awkward, full])(
  "the form changes nothing in $title",
  (basis) => {
    const opened = read(draftOf(basis));
    expect([...opened.state.errors]).toEqual([]);
    expect(opened.basis).toEqual(basis);
    expect(read(typing({author: "Me"}, basis)).basis).toEqual({...basis, author: "Me"});
  }
);

test("what is typed goes in as the basis holds it", () => {
  const typed = {"interest.rate": "1,1", "product.benefit": "25,000", lapses: "10% 6", "sections.method": "false"};
  const {basis} = read(typing({...typed, "secondLife.status": "joint", "secondLife.age": "28"}));
  expect(basis).toMatchObject({interest: {rate: 0.011}, product: {benefit: 25000}, lapses: [0.1, 0.06]});
  expect(basis.secondLife).toEqual({status: "joint", age: 28, class: "standard"});
  expect(basis.sections).toEqual(example.sections.filter((name) => name !== "method"));
});

test("a field that no longer applies leaves the basis", () => {
  const {basis} = read(typing({"product.type": "whole", "interest.curve": "sample"}));
  expect(basis.product.term).toBeUndefined();
  expect(basis.interest).toEqual({curve: "sample"});
  expect(read(typing({"interest.curve": "none"}, checkBasis(basis))).basis.interest).toEqual({rate: 0.03});
});

test("a table that came with the basis can be picked for another use", () => {
  const {basis} = read(
    typing({"mortality.table": "grm95", "secondLife.status": "last", "secondLife.table": "basis-1"}, kept)
  );
  expect(basis.secondLife.table).toEqual(kept.mortality.table);
});

test("removing a sensitivity keeps what was typed in the others", () => {
  const draft = withoutShock(typing({"sensitivities[1].name": "Gone", "sensitivities[2].name": "Heavy"}), 1);
  const [first, , third, ...rest] = example.sensitivities;
  expect(read(draft).basis.sensitivities).toEqual([first, {...third, name: "Heavy"}, ...rest]);
});

test("each line of a refusal goes beside its field", () => {
  const draft = draftOf(example);
  const lines = {
    currency: "Three letters.",
    interest: "Too low.",
    "lapses[1]": "Too big.",
    "policies.records[3]": "No sex."
  };
  const error = documentError(Object.entries(lines).map(([field, message]) => new InputError(field, message)));
  const faults = placeFaults(
    error,
    entriesFor(() => draft),
    read(draft).state
  );
  expect([...faults.keys()]).toEqual(["currency", "interest.rate", "lapses", "policies.records[3]"]);
});

test("a stored draft comes back whole, and a newer or damaged one not at all", () => {
  const drafts = [draftOf(kept), typing({"life.age": "thirty"})];
  const history = (current) => JSON.stringify({format: "life-contingencies/draft", version: 1, drafts, current});
  for (const [text, decode, value] of [
    [reportKind.encode(drafts[0]), reportKind.decode, drafts[0]],
    [reportKind.encode(drafts[1]), reportKind.decode, drafts[1]],
    [history(1), reportKind.released.decode, drafts]
  ]) {
    expect(decoded(text, decode)).toEqual({value});
    expect(decoded(text.replace(/"version":\d/, '"version":3'), decode)).toMatchObject({newer: true});
    for (const bad of [text.slice(0, -9), "null", history(2)]) {
      expect(decoded(bad, decode)).toEqual({reason: expect.stringContaining("damaged")});
    }
  }
});

test("all that a basis shows in the form, typed into another, makes that basis", () => {
  const retyped = read({...draftOf(example), typed: read(draftOf(full)).texts, carried: draftOf(full).carried});
  expect([...retyped.state.errors]).toEqual([]);
  const product = {...full.product, timing: undefined, refund: {rate: expect.closeTo(1 / 30, 14)}};
  expect(checkBasis(retyped.basis)).toEqual({...full, product});
});

test("a change to one part of a value keeps its other parts, and an unticked section leaves the basis", () => {
  const typed = {
    "mortality.improvement.baseYear": "2015",
    "profitTest.experience.expenses.claim": "",
    rateTable: "false"
  };
  const {basis} = read(typing({...typed, "product.type": "term", surrender: "share", "surrender.share": "90"}, full));
  expect(basis.mortality.improvement).toEqual({...improvement, baseYear: 2015});
  expect(basis.profitTest.experience).toEqual({lapses: 0.1, expenses: {}});
  expect(basis.surrender).toEqual({share: 0.9});
  expect([basis.rateTable, basis.product.reversion, basis.product.timing]).toEqual([undefined, undefined, undefined]);
});

test("a draft carries its scale, and is then of version 2", () => {
  const record = JSON.parse(reportKind.encode(draftOf({...full, version: 1})));
  expect(record).toMatchObject({version: 2, carried: {"basis-1": scale}});
  expect(JSON.parse(reportKind.encode(draftOf(kept))).version).toBe(1);
});

test("a scale asks for the year that it lacks, beside that year's field", () => {
  const faulty = (typed) => [...read(typing({"mortality.improvement.scale": "sample", ...typed})).state.errors.keys()];
  expect(faulty({})).toEqual(["mortality.improvement.baseYear"]);
  expect(faulty({"mortality.improvement.baseYear": "2012"})).toEqual(["mortality.improvement.valuationYear"]);
});
