import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {draftOf, withoutShock} from "../../../src/components/report/draft.js";
import {entriesFor} from "../../../src/components/report/entries.js";
import {placeFaults, readDraft} from "../../../src/components/report/read-draft.js";
import {reportKind} from "../../../src/components/report/stored-draft.js";
import {decoded} from "../../../src/components/store/kind.js";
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
  mortality: {table: "no-such-table", rating: {}, improvement: 0},
  interest: {rate: 0.1 + 0.2},
  expenses: {},
  lapses: [1 / 3],
  sensitivities: [{}, {name: "", rate: 0.9999999999999999, lapseMultiple: 2}],
  sections: ["checks", "summary", "checks"],
  text: {summary: "", method: "Not shown"}
});
const kept = parseBasis(readFileSync("test/report/basis/version-1.json", "utf8"));

test.each([...sampleNames.map((name) => sampleBasis(name)), kept, awkward])(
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
    expect(decoded(text.replace('"version":1', '"version":2'), decode)).toMatchObject({newer: true});
    for (const bad of [text.slice(0, -9), "null", history(2)]) {
      expect(decoded(bad, decode)).toEqual({reason: expect.stringContaining("damaged")});
    }
  }
});
