import {InputError} from "../../lib/input/input-error.js";
import {inContext} from "../../lib/input/refusal.js";
import {life} from "../../lib/life/life.js";
import {horizon, type Life} from "../../lib/life/status.js";
import {jointLife, lastSurvivor} from "../../lib/life/two-lives.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {annuity} from "../../lib/valuation/annuity.js";
import {singlePremium} from "../../lib/valuation/premium.js";
import {couple} from "../../lib/models/states/couple.js";
import type {MarkovModel} from "../../lib/models/states/model.js";
import {contingentInsurance, reversionaryAnnuity} from "../../lib/explain/states.js";
import * as explain from "../../lib/explain/present-values.js";
import type {Working} from "../../lib/explain/working.js";

export interface TwoLivesInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly secondTable: Mortality;
  readonly secondAge: number;
  readonly rate: number;
  readonly capital: number;
  readonly shock: number;
  readonly bereavement: number;
}

export interface TwoLivesLesson {
  /** The chances of being alive, for independent lives, and the dependent couple's gain in each status. */
  readonly curves: Record<"t" | "x" | "y" | "joint" | "last" | "jointGain" | "lastGain", number>[];
  /** The dependent couple. */
  readonly model: MarkovModel;
  /** Single premiums for the reader's capital, on three views of the couple. */
  readonly prices: {basis: string; first: number; second: number; both: number}[];
  /** Annuities-due on each life alone. */
  readonly singles: readonly [number, number];
  readonly workings: Record<
    | "joint"
    | "last"
    | "firstToDie"
    | "secondToDie"
    | "reversion"
    | "xFirst"
    | "yFirst"
    | "dependentFirst"
    | "dependentSecond"
    | "dependentReversion",
    Working
  >;
}

/** Puts a complaint about the second life beside its own fields. */
function secondLife(table: Mortality, age: number): Life {
  try {
    const y = life(table, age);
    horizon(y);
    return y;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw inContext(error, {field: error.field === "age" ? "secondAge" : "secondTable"});
  }
}

export function twoLivesLesson(inputs: TwoLivesInputs): TwoLivesLesson {
  const {table, age, secondTable, secondAge, rate, capital, shock, bereavement} = inputs;
  const [x, y] = [life(table, age), secondLife(secondTable, secondAge)];
  const [joint, last] = [jointLife(x, y), lastSurvivor(x, y)];
  const pair = couple(x, y, {shock, bereavement});
  const [jointApart, lastApart] = [jointLife(pair.first, pair.second), lastSurvivor(pair.first, pair.second)];
  const price = (basis: string, ...statuses: Life[]): TwoLivesLesson["prices"][number] => {
    const [first, second] = statuses.map((status) => singlePremium(status, rate, {benefit: capital}));
    return {basis, first, second, both: first + second};
  };
  const curves: TwoLivesLesson["curves"] = [];
  for (let t = 0; t === 0 || last.survival(t - 1) > 1e-4; t++) {
    const alive = {x: x.survival(t), y: y.survival(t), joint: joint.survival(t), last: last.survival(t)};
    const jointGain = pair.jointLife.survival(t) - jointApart.survival(t);
    const lastGain = pair.lastSurvivor.survival(t) - lastApart.survival(t);
    // Anything smaller is rounding, which a chart would magnify when the lives are independent.
    const [gain, loss] = [jointGain, lastGain].map((change) => (Math.abs(change) < 1e-9 ? 0 : change));
    curves.push({t, ...alive, jointGain: gain, lastGain: loss});
  }
  const cover = (status: Life, name: string): Working => ({...explain.insurance(status, rate), name});
  return {
    curves,
    model: pair.model,
    prices: [
      price("1. Tables", joint, last),
      price("2. Unlinked", jointApart, lastApart),
      price("3. Linked", pair.jointLife, pair.lastSurvivor)
    ],
    singles: [annuity(x, rate), annuity(y, rate)],
    workings: {
      joint: {...explain.annuity(joint, rate), id: "while-both-are-alive", name: "While both are alive"},
      last: {...explain.annuity(last, rate), id: "while-either-is-alive", name: "While either is alive"},
      firstToDie: cover(joint, "First to die"),
      secondToDie: cover(last, "Second to die"),
      reversion: reversionaryAnnuity(x, y, rate),
      xFirst: {
        ...contingentInsurance(x, y, rate),
        id: "if-first-life-dies-first",
        name: "If the first life dies first"
      },
      yFirst: {
        ...contingentInsurance(y, x, rate),
        id: "if-second-life-dies-first",
        name: "If the second life dies first"
      },
      dependentFirst: cover(pair.jointLife, "First to die, dependent"),
      dependentSecond: cover(pair.lastSurvivor, "Second to die, dependent"),
      dependentReversion: {
        ...reversionaryAnnuity(x, y, rate, {shock, bereavement}),
        id: "reversionary-annuity-dependent",
        name: "Reversionary annuity, dependent"
      }
    }
  };
}
