import {mustBe, quote} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import {equivalentRates} from "../../lib/interest/equivalent-rates.js";
import {life} from "../../lib/life/life.js";
import type {Life} from "../../lib/life/status.js";
import {operand} from "../../lib/notation/equation.js";
import {plural, texMoney, texNumber} from "../../lib/notation/format.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {reserve, type ReserveOptions, reserves} from "../../lib/valuation/reserve.js";
import {thiele, type ThieleRow} from "../../lib/valuation/thiele.js";
import {partsWorking} from "../../lib/explain/named-parts.js";
import {premium, texFactor} from "../../lib/explain/premiums.js";
import * as explain from "../../lib/explain/reserves.js";
import {assumptionOf} from "../../lib/explain/within-year.js";
import type {Working} from "../../lib/explain/working.js";
import {type ChosenPolicy, chosenPolicy} from "../shared/chosen-policy.js";

export interface MoreReserveInputs extends ChosenPolicy {
  readonly t: number;
  /** Euler steps a year: one of `STEPS`. */
  readonly steps: number;
  readonly acquisition: number;
  /** The surrender value, as a share of the net reserve. */
  readonly surrender: number;
}

export interface MoreReserveLesson {
  readonly policy: Policy;
  readonly workings: Record<
    "premium" | "exact" | "interpolated" | "slope" | "alpha" | "beta" | "preliminary" | "atZero" | "atSurrender",
    Working
  >;
  /** The reserve month by month for a few years around t, with a second row at each premium, and the plain line. */
  readonly withinYears: {t: number; exact: number; line: number}[];
  /** The line between the two anniversary reserves at t, with no allowance for the premium. */
  readonly plainLine: number;
  readonly continuousPremium: number;
  /** The terms of Thiele's equation, with the cost of cover as a negative amount. */
  readonly terms: (ThieleRow & {cover: number})[];
  readonly euler: ThieleRow[];
  /** The largest error of Euler's method for each length of step, and its ratio to the one before. */
  readonly errors: {steps: number; error: number; ratio?: number}[];
  /** β − α: what full preliminary term frees in the first year. */
  readonly allowance: number;
  readonly path: {t: number; net: number; preliminary: number; gross: number; atZero: number; atSurrender: number}[];
}

export const STEPS = [1, 2, 4, 8, 16];
const PRELIMINARY = {method: "full-preliminary-term"} as const;

export function moreReserveLesson(inputs: MoreReserveInputs): MoreReserveLesson {
  const {table, age, rate, capital, t, steps, acquisition, surrender} = inputs;
  const [x, policy] = [life(table, age), chosenPolicy(inputs)];
  const level = premium(x, rate, policy);
  const netPath = reserves(x, rate, policy);
  const net = netPath.filter(({survival}) => survival > 0).map((row) => row.reserve);
  checkDuration(t, net.length - 1);
  const [year, part] = [Math.floor(t), t % 1];

  const flowing: Policy = {...policy, frequency: "continuous", premiumFrequency: "continuous"};
  const flow = {...premium(x, rate, flowing), id: "continuous-premium", name: "Continuous premium"};
  const solved = STEPS.map((steps) => thiele(x, rate, policy, {steps}));
  const errors = solved.map((rows) => Math.max(...rows.map((row) => Math.abs(row.euler - row.reserve))));

  const gross = {expenses: {acquisition}};
  const floor = netPath.map((row) => surrender * Math.max(0, row.reserve));
  const pathOf = (options: ReserveOptions): number[] => reserves(x, rate, policy, options).map((row) => row.reserve);
  const paths = [PRELIMINARY, gross, {...gross, floor: 0}, {...gross, floor}].map(pathOf);
  const alpha = premium(x, rate, {benefit: capital, term: 1});
  const beta = premium(life(table, age + 1, {selectedAt: age}), rate, {
    ...policy,
    term: policy.term && policy.term - 1
  });
  return {
    policy,
    workings: {
      premium: level,
      exact: {...explain.reserve(x, rate, policy, t), id: "exact-reserve", name: "Exact reserve"},
      interpolated: interpolated(net[year], part > 0 ? level.value : 0, net[year + 1], t),
      slope: slopeAt(x, rate, flowing, flow, t),
      alpha: renamed(alpha, "First-year premium", "\\alpha"),
      beta: renamed(beta, "Later premium", "\\beta"),
      preliminary: explain.reserve(x, rate, policy, t, PRELIMINARY),
      atZero: {
        ...explain.reserve(x, rate, policy, 1, {...gross, floor: 0}),
        id: "after-year-floored-at-zero",
        name: "After a year, floored at zero"
      },
      atSurrender: {
        ...explain.reserve(x, rate, policy, 1, {...gross, floor}),
        id: "after-year-floored-at-surrender-value",
        name: "After a year, floored at the surrender value"
      }
    },
    withinYears: reservesBetweenAnniversaries(
      (t) => reserve(x, rate, {...policy, premium: level.value}, t),
      net,
      level.value,
      year
    ),
    plainLine: (1 - part) * net[year] + part * net[year + 1],
    continuousPremium: flow.value,
    terms: solved[STEPS.indexOf(4)].map((row) => ({...row, cover: -row.mortality})),
    euler: solved[STEPS.indexOf(steps)],
    errors: errors.map((error, k) => ({
      steps: STEPS[k],
      error,
      ratio: errors[k - 1] > 1e-9 * capital ? error / errors[k - 1] : undefined
    })),
    allowance: beta.value - alpha.value,
    path: net.map((net, t) => {
      const [preliminary, gross, atZero, atSurrender] = paths.map((path) => path[t]);
      return {t, net, preliminary, gross, atZero, atSurrender};
    })
  };
}

/** The chapter looks inside a policy year, so t needs an anniversary after it that somebody reaches. */
function checkDuration(t: number, last: number): void {
  if (last < 1)
    throw new InputError("age", "On this table nobody of that age lives to the first anniversary.", "beyond-table");
  if (t < last) return;
  throw mustBe("t", "time", `before the last anniversary, at ${plural(last, "year")}, not ${quote(t)}`, "out-of-range");
}

/** A premium's working, with another letter for P. */
function renamed(working: Working, name: string, symbol: string): Working {
  const [formula, substituted] = [working.formula, working.substituted].map((tex) => tex.replace(/\bP\b/, symbol));
  return {...working, name, symbol, formula, substituted};
}

function reservesBetweenAnniversaries(
  exact: (t: number) => number,
  net: number[],
  paid: number,
  year: number
): MoreReserveLesson["withinYears"] {
  const rows: MoreReserveLesson["withinYears"] = [];
  for (let k = Math.max(0, year - 2); k < Math.min(net.length - 1, year + 3); k++) {
    rows.push({t: k, exact: net[k], line: net[k]}, {t: k, exact: net[k] + paid, line: net[k]});
    for (let month = 1; month <= 12; month++) {
      const t = k + month / 12;
      rows.push({t, exact: exact(t), line: net[k] + (month / 12) * (net[k + 1] - net[k])});
    }
  }
  return rows;
}

const money = (amount: number): string => operand(texMoney(amount));

function interpolated(before: number, paid: number, after: number, t: number): Working {
  const s = t % 1;
  return partsWorking({
    id: "by-interpolation",
    name: "By interpolation",
    symbol: "V_{\\text{line}}",
    formula: "(1-s)({}_kV + P) + s \\cdot {}_{k+1}V",
    step: `${texNumber(1 - s)} \\times (${money(before)} + ${money(paid)}) \\\\ &\\quad + ${texNumber(s)} \\times ${money(after)}`,
    rowNote: "On an anniversary the reserve is taken before the premium, so none of it is unearned.",
    amounts: {
      "From the last anniversary": (1 - s) * before,
      "From the next anniversary": s * after,
      "Unearned premium": (1 - s) * paid
    }
  });
}

function slopeAt(x: Life, rate: number, policy: Policy, flow: Working, t: number): Working {
  const held = {
    ...explain.reserve(x, rate, policy, t),
    id: "continuous-reserve",
    name: "Reserve of the continuous policy"
  };
  const [{delta}, mu, benefit] = [equivalentRates(rate), x.force(t), policy.benefit ?? 1];
  const earning = `${texFactor({value: delta})} \\times ${money(held.value)} + ${money(flow.value)}`;
  return partsWorking({
    id: "reserve-growth",
    name: "Growth of the reserve, a year",
    symbol: "\\frac{dV}{dt}",
    formula: "\\delta \\cdot {}_tV + P - \\mu_{x+t}\\,(S - {}_tV)",
    step: `${earning} \\\\ &\\quad - ${texFactor({value: mu})} \\times ${money(benefit - held.value)}`,
    rowNote: `Each row is a rate at this instant, as an amount a year. ${assumptionOf(x)}`,
    amounts: {Interest: delta * held.value, Premium: flow.value, "Cost of cover": -mu * (benefit - held.value)},
    parts: [held, flow]
  });
}
