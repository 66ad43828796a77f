import fc from "fast-check";
import {expect, test} from "vitest";
import {InputError} from "../../../../src/lib/input/input-error.js";
import {spotCurve} from "../../../../src/lib/interest/spot-curve.js";
import {readCurves} from "../../../../src/lib/read/read-curves.js";
import {readPolicies} from "../../../../src/lib/read/read-policies.js";

const PIECES = [
  "",
  ",",
  ";",
  "\t",
  "\n",
  '"',
  " ",
  "-",
  ".",
  "%",
  "0",
  "9",
  "1e308",
  "Y",
  "é",
  "forward",
  "Total",
  "year"
];

/** The files, each with a few stretches of text replaced. */
function mutationsOf(...files) {
  const edit = fc.tuple(fc.nat(200), fc.nat(6), fc.constantFrom(...PIECES));
  const apply = (text, [at, length, piece]) =>
    text.slice(0, at % text.length) + piece + text.slice((at % text.length) + length);
  return fc
    .tuple(fc.constantFrom(...files), fc.array(edit, {minLength: 1, maxLength: 4}))
    .map(([file, edits]) => edits.reduce(apply, file));
}

function orNothing(error) {
  if (error instanceof InputError && error.field === "file") return [];
  throw error;
}

const RUNS = {seed: 4, numRuns: 1000};

test("a damaged curve file gives usable curves or an InputError", {timeout: 60_000}, async () => {
  const files = mutationsOf(
    ",EUR,USD\n0,0.02,0.04\n1,0.03,0.05\n2,0.03,0.05",
    "Rates (%)\nDate;6M;1Y;10Y\n2024-01-02;2,1;2,2;-0,3\n2024-01-03;2,1;;2,4",
    "curve,year,par yield,discount factor\na,1,0.02,0.98\na,2,0.03,0.95\nb,1,0.02,0.98\nb,2,0.03,0.95"
  );
  const check = async (text) => {
    for (const {rates} of await readCurves(text).catch(orNothing)) expect(spotCurve(rates).rates).toEqual(rates);
  };
  await fc.assert(fc.asyncProperty(files, check), RUNS);
});

test("a damaged policy file gives sound policies or an InputError", {timeout: 60_000}, async () => {
  const files = mutationsOf(
    'id,age,sex,benefit,premium\n01,32,M,"100,000",140\n02,40,F,80000,110.5\nTotal,,,180000,',
    "Produto;Idade de entrada;Prazo;Duração;Capital;Prémio anual;Periodicidade\nmisto;30;10;2;1.000;12,5;mensal"
  );
  const check = async (text) => {
    for (const policy of await readPolicies(text).catch(orNothing)) {
      for (const value of Object.values(policy))
        expect(typeof value === "string" || (value >= 0 && value < Infinity)).toBe(true);
    }
  };
  await fc.assert(fc.asyncProperty(files, check), RUNS);
});
