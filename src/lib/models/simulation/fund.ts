import type {SimulatedBook} from "./cohorts.js";

type Terms = Pick<SimulatedBook, "premiums" | "discount">;

/** Adding a million amounts can be out by this share of their sum, so a smaller surplus or deficit counts as 0. */
const ROUNDING = 1e-10;

/** What the claims are worth at the start, at the investment rate. `claims[k]` is paid at time k + 1. */
export function valueOfClaims({discount}: Terms, claims: Float64Array): number {
  let value = 0;
  for (let k = 0; k < claims.length; k++) value += claims[k] * discount[k + 1];
  return value;
}

/** The premiums less the value of the claims. The fund falls below 0 at some time if, and only if, this is negative. */
export function surplusOf({premiums}: Terms, value: number): number {
  return Math.abs(premiums - value) <= ROUNDING * premiums ? 0 : premiums - value;
}

/**
 * The fund at t = 0, 1, 2, …, just after that year's claims: F(t + 1) = F(t) + i·max(F(t), 0) − claims.
 *
 * Run forwards, that compounds its rounding errors, and could take a fund that ends at 0 below it. So a fund that
 * lasts is found from the other end, as the surplus plus the claims still to come, accumulated to t.
 */
export function fundPath(terms: Terms, claims: Float64Array): Float64Array {
  const {premiums, discount} = terms;
  const fund = new Float64Array(claims.length + 1);
  let held = surplusOf(terms, valueOfClaims(terms, claims));
  fund[0] = premiums;
  if (held >= 0) {
    for (let t = claims.length; t > 0; t--) {
      fund[t] = held / discount[t];
      held += claims[t - 1] * discount[t];
    }
  } else {
    for (let t = 0; t < claims.length; t++) fund[t + 1] = fund[t] + interestOn(terms, fund[t], t) - claims[t];
  }
  return fund;
}

/** What a fund held at t earns in the next year. An overdrawn one neither earns interest nor pays it. */
export function interestOn({discount}: Terms, fund: number, t: number): number {
  return fund > 0 ? fund * (discount[t] / discount[t + 1] - 1) : 0;
}
