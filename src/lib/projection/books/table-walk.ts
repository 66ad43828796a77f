import {INSTANT} from "../../input/check.js";
import {ASSUMPTIONS, type Fractional} from "../../life/fractional.js";
import type {LifeTable} from "../../mortality/mortality.js";
import {tableRate} from "../../mortality/table-rate.js";

/**
 * One life's survival on a table, for a life that shares it with nobody. It must be asked for months 0, 1, 2, … in
 * turn. It keeps nothing and looks up each rate once, so it is many times quicker than asking a `Life` every month.
 */
export class TableWalk {
  private readonly within: (q: number, from: number, to: number) => number;
  private readonly selected: number;
  /** The whole age that has been reached, and its death rate. */
  private year: number;
  private q = 0;
  /** Where the force is constant, every month of a year of age has this same chance of survival. */
  private monthly = 0;
  /** How far into that year the life is, and its chance of having got there. */
  private past: number;
  private alive = 1;

  constructor(
    private readonly table: LifeTable,
    private readonly age: number,
    selectedAt: number,
    private readonly fractional: Fractional
  ) {
    this.within = ASSUMPTIONS[fractional].survival;
    this.selected = Math.floor(selectedAt + INSTANT);
    this.year = Math.floor(age + INSTANT);
    this.past = Math.max(0, age - this.year);
    this.lookUp();
  }

  at(month: number): number {
    if (month === 0) return 1;
    const to = this.age + month / 12 - this.year;
    if (to < 1 - INSTANT && this.fractional === "constant-force") this.reach(to, this.monthly);
    else if (to < 1 + INSTANT) this.goTo(to < 1 - INSTANT ? to : 1);
    else {
      if (this.past < 1) this.goTo(1);
      if (this.alive === 0) return 0;
      this.year++;
      this.past = 0;
      this.lookUp();
      this.goTo(to - 1);
    }
    return this.alive;
  }

  private lookUp(): void {
    this.q = tableRate(this.table, this.year, this.selected, "table");
    if (this.fractional === "constant-force") this.monthly = this.within(this.q, 0, 1 / 12);
  }

  private goTo(to: number): void {
    this.reach(to, this.within(this.q, this.past, to));
  }

  private reach(to: number, chance: number): void {
    this.past = to;
    this.alive *= chance;
  }
}
