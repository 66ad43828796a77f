import {commutation, type CommutationRow} from "../../lib/valuation/classical/commutation.js";
import {InputError} from "../../lib/input/input-error.js";
import {life} from "../../lib/life/life.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {ultimate} from "../../lib/mortality/ultimate.js";
import {annuity} from "../../lib/valuation/annuity.js";
import {insurance} from "../../lib/valuation/insurance.js";
import {premium} from "../../lib/valuation/premium.js";
import {commutationRatio, type Ratio} from "../../lib/explain/commutation.js";
import type {Working} from "../../lib/explain/working.js";

export interface CommutationInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly term: number;
  readonly rate: number;
}

export interface CommutationLesson {
  readonly columns: readonly CommutationRow[];
  /** The row for the reader's age. */
  readonly row: CommutationRow;
  /** The rows at and around the start and the end of the term, with a row of dots for those between. */
  readonly excerpt: readonly {readonly age: number | string; readonly used?: boolean}[];
  /** The D column, each entry `before`, `within` or `after` the term. */
  readonly bars: readonly object[];
  readonly workings: Readonly<Record<string, Working>>;
  /** Each ratio beside the same value summed year by year. */
  readonly checks: readonly {name: string; ratio: number; direct: number}[];
  readonly notes: readonly string[];
}

/** A law's columns are cut off somewhere, which shows in the rows of a sum that starts with fewer lives than this. */
const TOO_FEW = 1e-3;

const forLife = (letter: string) => (x: string) => `${letter}_{${x}}`;
const forTerm = (letter: string) => (x: string, n: string) => `${letter}_{${x}:\\yrs{${n}}}`;
const onDeath = (letter: string) => (x: string, n: string) => forTerm(letter)(`\\first{${x}}`, n);

export function commutationLesson({table, age, term, rate}: CommutationInputs): CommutationLesson {
  const columns = commutation(table, rate);
  const x = life(ultimate(table), age);
  const row = columns.find((row) => row.age === age);
  if (!row || (table.kind === "law" && row.lx < TOO_FEW)) {
    throw new InputError(
      "age",
      `On ${table.name}, next to nobody reaches age ${age}. Choose a younger age.`,
      "beyond-table"
    );
  }
  const growth = "increasing";
  const cases: Record<string, [Ratio, number]> = {
    whole: [
      {id: "whole-life-insurance", name: "Whole-life insurance", symbol: forLife("A"), over: "M", under: "D"},
      insurance(x, rate)
    ],
    annuity: [
      {id: "life-annuity-due", name: "Life annuity-due", symbol: forLife("\\ddot{a}"), over: "N", under: "D"},
      annuity(x, rate)
    ],
    premium: [
      {id: "whole-life-premium", name: "Whole-life premium", symbol: forLife("P"), over: "M", under: "N"},
      premium(x, rate, {})
    ],
    term: [
      {id: "term-insurance", name: "Term insurance", symbol: onDeath("A"), over: "M", under: "D", term},
      insurance(x, rate, {term})
    ],
    temporary: [
      {
        id: "temporary-annuity-due",
        name: "Temporary annuity-due",
        symbol: forTerm("\\ddot{a}"),
        over: "N",
        under: "D",
        term
      },
      annuity(x, rate, {term})
    ],
    termPremium: [
      {id: "term-premium", name: "Term premium", symbol: onDeath("P"), over: "M", under: "N", term},
      premium(x, rate, {term})
    ],
    endowmentPremium: [
      {
        id: "endowment-premium",
        name: "Endowment premium",
        symbol: forTerm("P"),
        over: "M",
        under: "N",
        term,
        endowment: true
      },
      premium(x, rate, {product: "endowment", term})
    ],
    risingCover: [
      {id: "increasing-insurance", name: "Increasing insurance", symbol: forLife("(IA)"), over: "R", under: "D"},
      insurance(x, rate, {growth})
    ],
    risingAnnuity: [
      {
        id: "increasing-annuity-due",
        name: "Increasing annuity-due",
        symbol: forLife("(I\\ddot{a})"),
        over: "S",
        under: "D"
      },
      annuity(x, rate, {growth})
    ]
  };
  const workings = Object.fromEntries(
    Object.entries(cases).map(([key, [ratio]]) => [key, commutationRatio(columns, age, ratio)])
  );
  return {
    columns,
    row,
    excerpt: excerptOf(columns, [age, age + term]),
    bars: columns.map((row) => ({
      age: row.age,
      [row.age < age ? "before" : row.age < age + term ? "within" : "after"]: row.Dx
    })),
    workings,
    checks: Object.entries(cases).map(([key, [{name}, direct]]) => ({
      name,
      ratio: workings[key].value,
      direct
    })),
    notes: [...table.notes, ...(table.select ? ["These columns use the ultimate rates, without selection."] : [])]
  };
}

function excerptOf(columns: readonly CommutationRow[], used: readonly number[]): CommutationLesson["excerpt"] {
  const near = columns.filter(({age}) => used.some((other) => Math.abs(age - other) <= 1));
  return near.flatMap((row, k) => [
    ...(k > 0 && row.age > near[k - 1].age + 1 ? [{age: "⋮"}] : []),
    {...row, used: used.includes(row.age)}
  ]);
}
