import {life} from "../../lib/life/life.js";
import type {LifeTable, Sex} from "../../lib/mortality/mortality.js";
import {range} from "../../lib/numeric/range.js";
import {premium} from "../../lib/valuation/premium.js";
import {ssa2020Female, ssa2020Male} from "../../lib/tables.js";
import * as explain from "../../lib/explain/premiums.js";

export const US_TABLES: Readonly<Record<Sex, LifeTable>> = {male: ssa2020Male, female: ssa2020Female};

export interface UsContract {
  readonly term: number;
  readonly benefit: number;
  readonly rate: number;
}

export interface UsTermInputs extends UsContract {
  /** The premium whose working is shown. */
  readonly age: number;
  readonly sex: Sex;
}

export function usPremium(sex: Sex, age: number, {term, benefit, rate}: UsContract): number {
  return premium(life(US_TABLES[sex], age), rate, {term, benefit});
}

/** The level annual premiums at every age from 20 to 70, the grid of every fifth age, and one premium's working. */
export function usTerm(inputs: UsTermInputs) {
  const {age, sex, term, benefit, rate} = inputs;
  const working = explain.premium(life(US_TABLES[sex], age), rate, {term, benefit});
  const rowAt = (age: number) => {
    const [male, female] = [usPremium("male", age, inputs), usPremium("female", age, inputs)];
    return {age, male, female, ratio: male / female};
  };
  const curve = range(20, 70).map((age) => rowAt(age));
  const others = curve.filter((row) => row.age % 5 === 0 && row.age !== age);
  return {
    curve,
    grid: [...others, rowAt(age)].sort((one, other) => one.age - other.age),
    working: {...working, id: `premium-${sex}`, name: `Premium for a ${sex === "male" ? "man" : "woman"} aged ${age}`}
  };
}
