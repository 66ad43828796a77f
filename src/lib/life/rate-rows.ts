import {life} from "./life.js";
import {deathProbability} from "./survival.js";
import {range} from "../numeric/range.js";
import {lifeTable} from "../mortality/life-table.js";
import type {LifeTable, Mortality} from "../mortality/mortality.js";
import {ultimate} from "../mortality/ultimate.js";

/** A law has a rate at every age. These are the ones that are shown. */
const LAW_AGES = range(20, 110);

function tabulated(mortality: Mortality): LifeTable {
  if (mortality.kind === "table") return mortality;
  const [firstAge, years] = [LAW_AGES[0], mortality.select?.years ?? 0];
  const rate = (x: number, k: number) => deathProbability(life(mortality, x + k, {selectedAt: x}), 1);
  const selected = LAW_AGES.slice(0, -years).map((x) => Array.from({length: years}, (_, k) => rate(x, k)));
  return lifeTable({
    firstAge,
    qx: LAW_AGES.map((x) => deathProbability(life(ultimate(mortality), x), 1)),
    select: years ? {firstAge, qx: selected} : undefined
  });
}

/** The ultimate death rate at each age. */
export function ultimateRows(mortality: Mortality): {age: number; qx: number}[] {
  const {firstAge, qx} = tabulated(mortality);
  return qx.map((q, k) => ({age: firstAge + k, qx: q}));
}

export interface SelectRow {
  /** The age at selection, x. It is missing in a row that gives only an ultimate rate. */
  readonly selectedAt?: number;
  readonly select: readonly (number | null)[];
  /** The age at which the select period is over, where there is an ultimate rate for it. */
  readonly age?: number;
  readonly ultimate?: number;
}

/** A select table as it is printed: q[x], q[x]+1, … across a row, and then the ultimate rate that follows them. */
export function selectRows(mortality: Mortality): SelectRow[] {
  const {firstAge, lastAge, qx, select} = tabulated(mortality);
  if (!select) return [];
  const first = Math.min(select.firstAge, firstAge - select.years);
  const last = Math.max(select.firstAge + select.qx.length - 1, lastAge - select.years);
  return Array.from({length: last - first + 1}, (_, k) => {
    const [x, age] = [first + k, first + k + select.years];
    const [rates, q] = [select.qx[x - select.firstAge], qx[age - firstAge]];
    return {select: rates ?? [], ...(rates && {selectedAt: x}), ...(q !== undefined && {age, ultimate: q})};
  });
}
