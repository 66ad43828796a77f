import {normalCdf} from "../../numeric/normal.js";

export interface Put {
  readonly value: number;
  readonly d1: number;
  readonly d2: number;
  /** What to lend and what to sell short, in order to copy the put. The value is `bonds` − `shares`. */
  readonly bonds: number;
  readonly shares: number;
}

/**
 * The right to give up a lognormal asset for a fixed sum: K·Φ(−d₂) − S·Φ(−d₁), with d₁ = ln(S/K)/s + s/2 and
 * d₂ = d₁ − s. The asset S and the sum K are both at their values today, and the spread s is σ√t.
 */
export function put(asset: number, strike: number, spread: number): Put {
  const certain = spread === 0 || strike === 0;
  const d1 = certain ? (asset < strike ? -Infinity : Infinity) : Math.log(asset / strike) / spread + spread / 2;
  const d2 = d1 - spread;
  const [bonds, shares] = [strike * normalCdf(-d2), asset * normalCdf(-d1)];
  return {value: Math.max(0, bonds - shares), d1, d2, bonds, shares};
}
