import type {Rate} from "../interest/interest.js";
import type {Improvement, Rating} from "../life/adjustment.js";
import type {Fractional} from "../life/fractional.js";
import {life, type LifeOptions} from "../life/life.js";
import type {Life} from "../life/status.js";
import {jointLife, lastSurvivor} from "../life/two-lives.js";
import type {Mortality} from "../mortality/mortality.js";
import {type ByGroup, pick, type Traits} from "./by-group.js";
import type {Expenses} from "./expenses.js";
import type {Lapse} from "./lapse.js";
import type {Surrender} from "./surrender.js";

/** Everything that is assumed, as plain data. One policy, a book, a report and a workbook are all valued on one of these. */
export interface Basis {
  readonly table: ByGroup<Mortality>;
  readonly rating?: ByGroup<Rating>;
  readonly improvement?: ByGroup<number | Improvement>;
  /** Factors on q in the first years from now. */
  readonly selection?: ByGroup<readonly number[]>;
  readonly fractional?: ByGroup<Fractional>;
  readonly interest: Rate;
  readonly expenses?: Expenses;
  readonly lapse?: Lapse;
  readonly surrender?: Surrender;
}

/** The parts of a basis that may differ from one person to another. */
export const PERSONAL = ["table", "rating", "improvement", "selection", "fractional"] as const;

/** Somebody who is insured, with whatever traits the basis sorts people by. */
export interface Person {
  readonly age: number;
  readonly selectedAt?: number;
  readonly [trait: string]: unknown;
}

/** One person, or two under a status. With a spouse's share, the annuitant comes first. */
export interface Insured {
  readonly people: readonly Person[];
  readonly status?: "joint" | "last";
}

/** What a basis assumes of one group's deaths, as `life` takes it. */
export interface GroupMortality {
  readonly table: Mortality;
  readonly options: LifeOptions;
}

export function mortalityOf(basis: Basis, traits: Traits): GroupMortality {
  return {
    table: pick(basis.table, traits, "table"),
    options: {
      rating: pick(basis.rating, traits, "rating") as Rating | undefined,
      improvement: pick(basis.improvement, traits, "mortality improvement") as LifeOptions["improvement"],
      selection: pick(basis.selection, traits, "selection") as LifeOptions["selection"],
      fractional: pick(basis.fractional, traits, "fractional-age assumption") as Fractional | undefined
    }
  };
}

export function lifeOf(basis: Basis, person: Person): Life {
  const {table, options} = mortalityOf(basis, person);
  return life(table, person.age, {...options, selectedAt: person.selectedAt});
}

/** The life, or the status of two independent ones. */
export function statusOf(basis: Basis, {people, status = "last"}: Insured): Life {
  const [x, y] = people.map((person) => lifeOf(basis, person));
  return y === undefined ? x : (status === "joint" ? jointLife : lastSurvivor)(x, y);
}

/** The arguments of `life`, kept apart so that a shock can change them. */
export interface LifeAssumptions {
  readonly mortality: Mortality;
  readonly age: number;
  readonly lifeOptions?: LifeOptions;
}

/** The people of one policy, and the personal parts of a basis on which each has a mortality of their own. */
export function individually(lives: readonly LifeAssumptions[]): {
  people: Person[];
  mortality: Pick<Basis, (typeof PERSONAL)[number]>;
} {
  const each = <T>(part: (one: LifeAssumptions & {lifeOptions: LifeOptions}) => T): ByGroup<T> => ({
    by: "life",
    groups: Object.fromEntries(lives.map((one, k) => [k + 1, part({...one, lifeOptions: one.lifeOptions ?? {}})]))
  });
  return {
    people: lives.map(({age, lifeOptions}, k) => ({age, selectedAt: lifeOptions?.selectedAt, life: k + 1})),
    mortality: {
      table: each(({mortality}) => mortality),
      rating: each(({lifeOptions}) => lifeOptions.rating ?? {}),
      improvement: each(({lifeOptions}) => lifeOptions.improvement ?? 0),
      selection: each(({lifeOptions}) => lifeOptions.selection ?? []),
      fractional: each(({lifeOptions}) => lifeOptions.fractional ?? "udd")
    }
  };
}
