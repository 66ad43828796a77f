import {checkOptions} from "../input/check.js";
import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {INSTALMENT_OPTIONS, type InstalmentOptions, whileAlive} from "../payments/build.js";
import type {Payments} from "../payments/payments.js";
import {valueOf, viewpoint} from "./present-value.js";

export type AnnuityOptions = InstalmentOptions;

/**
 * ä: the expected present value of 1 a year while the life is alive, Σ v^k · kpx over the years of payment.
 *
 * @example annuity(life(grm95, 30), 0.03, {term: 3}) // 2.909734
 */
export function annuity(x: Life, rate: Rate, options: AnnuityOptions = {}): number {
  return valueOf(viewpoint(x, rate), annuityPayments(options));
}

export function annuityPayments(options: AnnuityOptions): Payments {
  return [whileAlive(1, checkOptions("annuity", options, INSTALMENT_OPTIONS))];
}
