// Survival by the month, for the lives of a book. It looks up each rate once, so it is many times quicker than asking
// a `Life` every month, and lives of one age share it.
import type {GroupMortality} from "../../assumptions/basis.js";
import {MAX_YEARS} from "../../input/check.js";
import {type Adjust, adjustment} from "../../life/adjustment.js";
import {life, policyYears} from "../../life/life.js";
import type {PolicyYears} from "../../life/policy-years.js";
import {type Life, NEGLIGIBLE} from "../../life/status.js";
import {withRoomFor} from "./column.js";

const NONE_YET = Float64Array.of(1);

export class Survivors {
  /** Times `scale`, these are the chances of surviving 0, 1, 2, … months. */
  values: Float64Array = NONE_YET;
  scale = 1;
  /** A number of its own, if other lives of its age will be given this same object. */
  id: number | undefined = undefined;
  private known = 0;
  private readonly years: PolicyYears;
  private from?: {readonly younger: Survivors; readonly month: number} = undefined;

  constructor(
    private readonly mortality: GroupMortality,
    adjust: Adjust | undefined,
    private readonly age: number,
    private readonly selectedAt: number,
    private readonly negligible = NEGLIGIBLE
  ) {
    this.years = policyYears(mortality.table, age, selectedAt, mortality.options, adjust);
  }

  /** The same life, for the plain path. */
  get life(): Life {
    return life(this.mortality.table, this.age, {...this.mortality.options, selectedAt: this.selectedAt});
  }

  /** Reads the survivors of a life so many months younger, from that row on, as one would a printed l(x). */
  readFrom(younger: Survivors, month: number): void {
    if (younger.reach(month) < month || younger.values[month] < NEGLIGIBLE) return;
    this.from = {younger, month};
    this.scale = 1 / younger.values[month];
  }

  /** Works out the values up to this month, or until nobody is left, and gives the month that they go up to. */
  reach(month: number): number {
    if (this.from) {
      const {younger, month: first} = this.from;
      const reached = younger.reach(first + month) - first;
      if (this.values.buffer !== younger.values.buffer) this.values = younger.values.subarray(first);
      return reached;
    }
    const {table} = this.mortality;
    // A guess, which saves making room more than once.
    const likely = Math.min(month, 12 * Math.ceil((table.kind === "table" ? table.lastAge + 2 : 130) - this.age));
    while (this.known < month && this.values[this.known] > this.negligible) {
      const year = Math.floor(this.known / 12);
      const last = Math.min(month, 12 * year + 12);
      this.values = withRoomFor(this.values, Math.max(last, likely));
      this.years.months(year, last - 12 * year, this.values);
      this.known = last;
    }
    return Math.min(month, this.known);
  }
}

/** The lives of one group, by their age now and the years since they were selected. Those given an id are kept. */
export function survivorsIn(
  mortality: GroupMortality,
  nextId: () => number | undefined
): (age: number, duration: number) => Survivors {
  const adjust = adjustment(mortality.options);
  const selectYears = mortality.table.select?.years ?? 0;
  const {table} = mortality;
  // Where death rates go by age alone, every life reads the column of the table's youngest.
  const youngest =
    table.kind === "table" && !adjust && !table.select
      ? {
          first: table.firstAge,
          survivors: new Survivors(mortality, adjust, table.firstAge, table.firstAge, NEGLIGIBLE ** 2)
        }
      : undefined;
  const byMonth = new Array<Survivors | undefined>(12 * MAX_YEARS + 1).fill(undefined);
  const others = new Map<number | string, Survivors>();
  return (age, duration) => {
    const select = duration < selectYears;
    // Most ages are whole months, give or take their last digits.
    const months = (12 * age + 0.5) | 0;
    const usual = !select && Math.abs(12 * age - months) < 1e-10;
    const known = usual ? byMonth[months] : others.get(select ? `${age} ${duration}` : age);
    if (known) return known;
    // Past the select period the age at selection no longer matters.
    const selectedAt = Math.max(0, age - Math.min(duration, selectYears && selectYears + 1));
    const survivors = new Survivors(mortality, adjust, age, selectedAt);
    if (usual && youngest) survivors.readFrom(youngest.survivors, months - 12 * youngest.first);
    survivors.id = nextId();
    if (survivors.id === undefined) return survivors;
    if (usual) byMonth[months] = survivors;
    else others.set(select ? `${age} ${duration}` : age, survivors);
    return survivors;
  };
}
