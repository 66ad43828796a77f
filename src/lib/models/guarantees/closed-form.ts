import {checkOptions} from "../../input/check.js";
import type {Rate} from "../../interest/interest.js";
import type {Life} from "../../life/status.js";
import {type Put, put} from "./black-scholes.js";
import {
  type GuaranteeContract,
  CONTRACT_OPTIONS,
  guaranteeContractOf,
  type Expiry,
  type VariableAnnuity
} from "./variable-annuity.js";

export interface GuaranteeValues {
  /** The guarantee on death within the term. */
  readonly death: number;
  /** The guarantee on survival to its end. */
  readonly maturity: number;
  readonly total: number;
  /** The fees, which run to the end of the year of death or to maturity. */
  readonly fees: number;
}

export interface PricedYear extends Expiry {
  /** The guarantee, if it were certain to fall due at this date. */
  readonly put: Put;
  /** The chance that the policy is in force during the year, and the value today of the year's fees if it is. */
  readonly inForce: number;
  readonly fees: number;
}

export function pricedYears({expiries, volatility, fee}: GuaranteeContract): PricedYear[] {
  let inForce = 1;
  return expiries.map((expiry) => {
    const {asset, strike, time, dying} = expiry;
    const year = {...expiry, put: put(asset, strike, volatility * Math.sqrt(time)), inForce};
    inForce = Math.max(0, inForce - dying);
    return {...year, fees: asset * Math.expm1(fee)};
  });
}

export function valuesOf(contract: GuaranteeContract): GuaranteeValues {
  let [death, maturity, fees] = [0, 0, 0];
  for (const year of pricedYears(contract)) {
    death += year.dying * year.put.value;
    maturity += year.maturing * year.put.value;
    fees += year.inForce * year.fees;
  }
  return {death, maturity, total: death + maturity, fees};
}

/**
 * A variable annuity's guarantees, by Black–Scholes. A floor G at time t is a put on the account, worth
 * p(t) = G·v(t)·Φ(−d₂) − P·e^(−mt)·Φ(−d₁). The maturity guarantee is npx·p(n), and the death guarantee, paid at the
 * year's end, is Σ kpx·qx+k·p(k + 1). Deaths are independent of the fund, and nobody lapses.
 *
 * The rate is the risk-free one, annual effective as everywhere. For r compounded continuously, pass e^r − 1.
 *
 * @example
 * const contract = {premium: 100_000, term: 10, volatility: 0.25, fee: 0.01};
 * const values = guaranteeValues(life(standardUltimate, 60), Math.expm1(0.05), contract);
 * values.death // 634.15
 * values.maturity // 10395.82
 */
export function guaranteeValues(x: Life, rate: Rate, contract: VariableAnnuity): GuaranteeValues {
  return valuesOf(guaranteeContractOf(x, rate, checkOptions("guaranteeValues", contract, CONTRACT_OPTIONS)));
}
