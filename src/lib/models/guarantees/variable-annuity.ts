import {checkAmount, checkNumber, fixedLabel, MAX_AMOUNT, MAX_YEARS} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {type Rate, interestOf} from "../../interest/interest.js";
import {checkLife, type Life} from "../../life/status.js";

/** A single premium, invested in a fund, with a floor under what is paid on death or at maturity. */
export interface VariableAnnuity {
  readonly premium: number;
  /** Whole years to maturity. */
  readonly term: number;
  /** The yearly standard deviation of the fund's log return, as a fraction. */
  readonly volatility: number;
  /** The yearly rate at which the fee is taken from the account, continuously. The default is 0. */
  readonly fee?: number;
  /** The least that is paid, at the end of the year of death or at maturity. The default is the premium. */
  readonly guarantee?: number;
}

export const CONTRACT_OPTIONS = ["premium", "term", "volatility", "fee", "guarantee"] as const;

/** A year's end, at which the guarantee may be called on. */
export interface Expiry {
  readonly time: number;
  /** The chance of dying in the year, and of reaching maturity at its end. */
  readonly dying: number;
  readonly maturing: number;
  /** What the account at that date is worth today: P·e^(−mt). */
  readonly asset: number;
  /** What the guaranteed sum is worth today: G·v(t). */
  readonly strike: number;
}

export interface GuaranteeContract extends Required<VariableAnnuity> {
  /** One for each year of the term, as long as anyone is left. */
  readonly expiries: readonly Expiry[];
  readonly discount: (t: number) => number;
}

function checkPremium(premium: unknown): number {
  return checkNumber("premium", premium, {above: 0, max: MAX_AMOUNT});
}

export function checkVolatility(volatility: unknown): number {
  return checkNumber("volatility", volatility, {min: 0, max: 1}, fixedLabel("volatility (0.25 means 25%)"));
}

/** The discount factors of a rate, refusing any too far from 1 for a fund's path to be followed. */
export function discounting(rate: Rate): (t: number) => number {
  const interest = interestOf(rate);
  return (t) => {
    const v = interest.discount(t);
    if (v > 1e-50 && v < 1e50) return v;
    throw new InputError("rate", `The rate is too extreme to follow a fund for ${Math.ceil(t)} years.`, "out-of-range");
  };
}

export function guaranteeContractOf(x: Life, rate: Rate, terms: VariableAnnuity): GuaranteeContract {
  const {premium, term, volatility, fee = 0, guarantee = premium} = terms;
  checkLife(x);
  checkPremium(premium);
  checkNumber("term", term, {min: 1, max: MAX_YEARS, whole: true});
  checkVolatility(volatility);
  checkNumber("fee", fee, {min: 0, below: 1}, fixedLabel("fee (0.01 means 1% a year)"));
  checkAmount("guarantee", guarantee);
  const discount = discounting(rate);
  const expiries: Expiry[] = [];
  for (let time = 1; time <= term && x.survival(time - 1) > 0; time++) {
    expiries.push({
      time,
      dying: x.survival(time - 1) - x.survival(time),
      maturing: time === term ? x.survival(term) : 0,
      asset: premium * Math.exp(-fee * time),
      strike: guarantee * discount(time)
    });
  }
  return {premium, term, volatility, fee, guarantee, expiries, discount};
}
