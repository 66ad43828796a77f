import {MAX_AMOUNT} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {formatRate} from "../../notation/format.js";
import {bisect} from "../../numeric/root.js";
import {sumOf} from "../../numeric/sum.js";
import {grossPremium} from "../../valuation/gross-premium.js";
import {contractOf} from "../../contracts/contract.js";
import type {Policy} from "../../contracts/policy.js";
import {checkProfitOptions, type ProfitOptions} from "./bases.js";
import {type ProfitRow, projector} from "./accounts.js";
import {internalRates} from "./signature.js";
import {verdictOn} from "./verdict.js";

export interface ProfitTest {
  /** The yearly premium that was tested. */
  readonly premium: number;
  readonly hurdle: number;
  /** The projection, from time 0. */
  readonly rows: ProfitRow[];
  /** The profit at times 0, 1, 2, …, for a policy in force at the start of each year. */
  readonly vector: number[];
  /** The same for a policy sold. */
  readonly signature: number[];
  /** New business strain: the most that the owners are out of pocket, at issue or at the end of the first year. */
  readonly strain: number;
  readonly netPresentValue: number;
  /** The expected present value of the premiums, at the hurdle. */
  readonly premiumsValue: number;
  /** The net present value as a share of that. It is undefined if there are no premiums. */
  readonly margin: number | undefined;
  /** The time from which the discounted profit so far is never again negative. It is undefined if there is none. */
  readonly payback: number | undefined;
  /** Every internal rate of return: none, one or several. */
  readonly internalRates: number[];
  /** Whether the net present value is 0 or more. */
  readonly meetsHurdle: boolean;
  /** What the rates of return say against the hurdle, in words. */
  readonly verdict: string;
}

/**
 * Follows one policy a year at a time, and measures the profit that emerges at the end of each:
 * Prt = (t−1V + P − E)(1 + i) − q · S − p · w · C − p · (1 − w) · tV, for lapse rate w and surrender value C.
 * Payments within a year earn interest from their own dates.
 *
 * @example
 * const life30 = life(lifeTable({firstAge: 30, qx: [0.00142, 0.00153, 0.00166]}), 30);
 * const experience = {life: life30, rate: 0.06, expenses: {acquisition: 15, maintenance: 10, premiumShare: 0.05}};
 * const test = profitTest({benefit: 50000, term: 3, premium: 95}, {experience, reserves: [0, 5.66, 6.17, 0]});
 * test.vector[1] // 8.413037
 * test.strain // 15
 * test.payback // 3
 */
export function profitTest(policy: Policy, options: ProfitOptions): ProfitTest {
  const checked = checkProfitOptions(options);
  const project = projector(contractOf(policy), checked);
  const premium = premiumCharged(policy, options);
  const {rows, premiumsValue} = project(premium);
  const signature = rows.map((row) => row.signature);
  const [netPresentValue, rates] = [rows.at(-1)!.cumulative, internalRates(signature)];
  return {
    premium,
    hurdle: checked.hurdle,
    rows,
    vector: rows.map((row) => row.profit),
    signature,
    strain: Math.max(0, -signature[0], -signature[0] - signature[1]),
    netPresentValue,
    premiumsValue,
    margin: premiumsValue > 0 ? netPresentValue / premiumsValue : undefined,
    payback: netPresentValue < 0 ? undefined : rows.findLastIndex((row) => row.cumulative < 0) + 1,
    internalRates: rates,
    meetsHurdle: netPresentValue >= 0,
    verdict: verdictOn(signature, rates, checked.hurdle, netPresentValue)
  };
}

function premiumCharged(policy: Policy, {pricing}: ProfitOptions): number {
  if (policy.premium !== undefined) return policy.premium;
  if (pricing) return grossPremium(pricing.life, pricing.rate, policy, pricing.expenses ?? {});
  throw new InputError(
    "premium",
    "A profit test needs a premium. Give the policy one, or give a pricing basis.",
    "missing"
  );
}

/**
 * The yearly premium at which the net present value at the hurdle rises to zero, whatever premium the policy has.
 * Gross reserves, and surrender values that are a share of them, move with the premium, and a floor bends that
 * dependence. So it is found by search, with the reserves worked out again for each premium tried.
 *
 * @example
 * const experience = {life: life(grm95, 30), rate: 0.03};
 * hurdlePremium({benefit: 1000, term: 10, premiumTerm: 3}, {experience, hurdle: 0.03}) // 4.227728
 */
export function hurdlePremium(policy: Policy, options: ProfitOptions): number {
  const [contract, checked] = [contractOf(policy), checkProfitOptions(options)];
  const project = projector(contract, checked);
  const enough = (premium: number): boolean => {
    const {rows} = project(premium);
    return sumOf(rows, (row) => row.presentValue) >= 0;
  };
  if (enough(0)) return 0;
  for (let [low, high] = [0, 1e-3 * (contract.benefit || 1)]; low < MAX_AMOUNT; [low, high] = [high, 2 * high]) {
    if (enough(high)) return bisect(enough, low, high);
  }
  const cause = "a higher one costs more in commission and reserves than it brings in";
  throw new InputError("hurdle", `No premium meets a hurdle of ${formatRate(checked.hurdle)}: ${cause}.`, "no-answer");
}
