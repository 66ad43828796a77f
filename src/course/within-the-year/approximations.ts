import {uniformDeathsFactors} from "../../lib/valuation/classical/uniform-deaths.js";
import {claimsAcceleration} from "../../lib/valuation/classical/claims-acceleration.js";
import {woolhouse} from "../../lib/valuation/classical/woolhouse.js";
import type {Life} from "../../lib/life/status.js";
import {operand} from "../../lib/notation/equation.js";
import {texNumber} from "../../lib/notation/format.js";
import type {Frequency} from "../../lib/payments/payments.js";
import {annuity} from "../../lib/valuation/annuity.js";
import {insurance} from "../../lib/valuation/insurance.js";
import {approximately, PIECE_COLUMNS} from "../../lib/explain/classical.js";
import {texFactor} from "../../lib/explain/premiums.js";
import type {Working} from "../../lib/explain/working.js";

/** An error this small, in parts per million, is the rounding of the arithmetic. */
const ROUNDING = 1e-5;

/** How far an approximation is above the exact value, in parts per million. */
export function errorOf(approximate: number, exact: number): number {
  const error = 1e6 * (approximate / exact - 1);
  return Math.abs(error) < ROUNDING ? 0 : error;
}

export type Errors = Record<"two" | "three" | "uniformAnnuity" | "accelerated" | "uniformInsurance", number>;

/** The error of each approximation to the whole-life annuity-due and insurance. */
export function errorsAt(x: Life, rate: number, frequency: Frequency): Errors {
  const {claims, alpha, beta} = uniformDeathsFactors(rate, frequency);
  const [a, A] = [annuity(x, rate, {frequency}), insurance(x, rate, {frequency})];
  return {
    two: errorOf(woolhouse(x, rate, {frequency, terms: 2}), a),
    three: errorOf(woolhouse(x, rate, {frequency, terms: 3}), a),
    uniformAnnuity: errorOf(alpha * annuity(x, rate) - beta, a),
    accelerated: errorOf(claimsAcceleration(x, rate, {frequency}), A),
    uniformInsurance: errorOf(claims * insurance(x, rate), A)
  };
}

/** A whole-life value paid yearly, and the same paid more often. */
export interface ApproximationPair {
  readonly yearly: Working;
  readonly exact: Working;
}

const UNIFORM = {
  id: "uniform-deaths-formula",
  name: "Uniform-deaths formula",
  unit: "factor",
  columns: PIECE_COLUMNS
} as const;

export function uniformAnnuity({yearly, exact}: ApproximationPair, rate: number, frequency: Frequency): Working {
  const {alpha, beta} = uniformDeathsFactors(rate, frequency);
  const value = alpha * yearly.value - beta;
  const [left, m] = frequency === "continuous" ? ["\\bar{a}_x", "\\infty"] : ["\\ddot{a}^{(m)}_x", "m"];
  const sum = `${texFactor({value: alpha})} \\times ${texFactor(yearly)} - ${operand(texFactor({value: beta}))}`;
  return {
    ...UNIFORM,
    value,
    symbol: exact.symbol,
    formula: approximately(left, `\\alpha(${m})\\,\\ddot{a}_x - \\beta(${m})`),
    substituted: approximately(exact.symbol, sum, texNumber(value, "factor")),
    rowNote:
      "Scale the yearly annuity by α, which is close to 1, and take off β for paying later in the year. This assumes uniform deaths.",
    rows: [
      {piece: "α times the yearly annuity-due", value: alpha * yearly.value},
      {piece: "Less β", value: -beta}
    ],
    parts: [yearly]
  };
}

export function uniformInsurance({yearly, exact}: ApproximationPair, rate: number, frequency: Frequency): Working {
  const {claims} = uniformDeathsFactors(rate, frequency);
  const value = claims * yearly.value;
  const [left, nominal] = frequency === "continuous" ? ["\\bar{A}_x", "\\delta"] : ["A^{(m)}_x", "i^{(m)}"];
  const product = `${texFactor({value: claims})} \\times ${texFactor(yearly)}`;
  return {
    ...UNIFORM,
    value,
    symbol: exact.symbol,
    formula: approximately(left, `\\frac{i}{${nominal}}\\,A_x`),
    substituted: approximately(exact.symbol, product, texNumber(value, "factor")),
    rowNote: "Start from claims paid at the end of the year, and add the interest lost if deaths are uniform over it.",
    rows: [
      {piece: "Claims at the end of the year", value: yearly.value},
      {piece: "Interest lost by paying sooner", value: value - yearly.value}
    ],
    parts: [yearly]
  };
}
