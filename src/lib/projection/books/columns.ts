// What the policies of a book have in common is worked out once, and only as far as one of them needs it.
import {INSTANT} from "../../input/check.js";
import type {Fractional} from "../../life/fractional.js";
import {life} from "../../life/life.js";
import {checkLifetime, type Life} from "../../life/status.js";
import type {Mortality} from "../../mortality/mortality.js";
import {ultimate} from "../../mortality/ultimate.js";
import {TableWalk} from "./table-walk.js";

/** A value for each of the months 0, 1, 2, …. */
export class Column {
  private values = new Float64Array(128);
  private known = 0;

  constructor(private readonly valueAt: (month: number) => number) {}

  at(month: number): number {
    if (month >= this.known) this.reach(month);
    return this.values[month];
  }

  private reach(month: number): void {
    checkLifetime(month / 12);
    if (month >= this.values.length) {
      const longer = new Float64Array(2 * month);
      longer.set(this.values);
      this.values = longer;
    }
    for (; this.known <= month; this.known++) this.values[this.known] = this.valueAt(this.known);
  }
}

/** A life survives m months with probability `column.at(from + m) / column.at(from)`. Ask for m in turn. */
export interface Survivors {
  readonly column: Pick<Column, "at">;
  readonly from: number;
}

/** A column takes about 15 kB. */
const MOST_COLUMNS = 1000;

/** Fewer survivors than this would leave too little room above the smallest number. */
const TOO_FEW = 1e-100;

const survivalOf = (x: Life): Column => new Column((month) => x.survival(month / 12));

export function isSelect({select}: Mortality, duration: number): boolean {
  return select !== undefined && duration < select.years;
}

/**
 * Monthly survival on one mortality, for any age and duration. Past the select period, lives whose ages differ by
 * whole months read the same column, each from its own row, as they would a printed l(x).
 */
export function survivorsOn(
  mortality: Mortality,
  fractional: Fractional
): (age: number, duration: number) => Survivors {
  const settled = ultimate(mortality);
  const [first, last] = settled.kind === "table" ? [settled.firstAge, settled.lastAge] : [0, Infinity];
  const columns = new Map<number, Column>();

  function shared(age: number): Survivors | undefined {
    const from = Math.floor(12 * (age - first) + INSTANT);
    const phase = Math.abs(Math.round((12 * (age - first) - from) * 1e10));
    if (!columns.has(phase) && columns.size < MOST_COLUMNS) {
      columns.set(phase, survivalOf(life(settled, first + phase / 12e10, {fractional})));
    }
    const column = columns.get(phase);
    return column && column.at(from) > TOO_FEW ? {column, from} : undefined;
  }

  function own(on: Mortality, age: number, selectedAt: number): Survivors {
    // Making the life also refuses an age that the table does not have.
    const x = life(on, age, {selectedAt, fractional});
    return {column: on.kind === "table" ? new TableWalk(on, age, selectedAt, fractional) : survivalOf(x), from: 0};
  }

  return (age, duration) => {
    if (isSelect(mortality, duration)) return own(mortality, age, age - duration);
    return (age >= first && age < last && shared(age)) || own(settled, age, age);
  };
}
