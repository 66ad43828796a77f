// The tables, curve and policies of the whole-life example. Only what imports this module loads them.
import {csvParseRows} from "d3-dsv";
import {csv} from "../../data/embedded-whole-life.js";
import {sampleCurve} from "../../lib/interest/sample-curve.js";
import {lifeTable} from "../../lib/mortality/life-table.js";
import type {LifeTable, Sex} from "../../lib/mortality/mortality.js";
import type {ValuationBasis} from "../../lib/projection/books/best-estimates.js";

const body = (name: string): string[][] => csvParseRows(csv[name]).slice(1);

const [[, wholeLifeSource]] = body("credits");

function tableFor(sex: Sex, name: string): LifeTable {
  const rows = body(`bel-${sex}`);
  return lifeTable({
    name,
    sex,
    source: wholeLifeSource,
    firstAge: Number(rows[0][0]),
    qx: rows.map(([, q]) => Number(q))
  });
}

export const wholeLifeBasis = {
  table: {male: tableFor("male", "Sample rates, men"), female: tableFor("female", "Sample rates, women")},
  interest: sampleCurve,
  fractional: "constant-force"
} as const satisfies ValuationBasis;

export interface WholeLifePolicy {
  readonly id: string;
  readonly age: number;
  readonly sex: Sex;
  readonly benefit: number;
  /** A month. */
  readonly premium: number;
}

export const wholeLifePolicies: readonly WholeLifePolicy[] = body("policies").map(
  ([id, age, sex, benefit, premium]) => ({
    id,
    age: Number(age),
    sex: sex as Sex,
    benefit: Number(benefit),
    premium: Number(premium)
  })
);
