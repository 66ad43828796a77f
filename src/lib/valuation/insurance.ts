import {checkChoice, checkFlag, checkOptions, checkYears} from "../input/check.js";
import {type Rate, squared} from "../interest/interest.js";
import {type Life, LONGEST_LIFETIME} from "../life/status.js";
import {endowmentOf, onDeath, onSurvival, PAYMENT_OPTIONS, type PaymentOptions} from "../payments/build.js";
import {amountIn, type Payment, type Payments} from "../payments/payments.js";
import {valueOf, viewpoint} from "./present-value.js";
import type {Viewpoint} from "./terms.js";

export interface InsuranceOptions extends PaymentOptions {
  /** Also pay the last year's amount to a life that survives the term. */
  readonly endowment?: boolean;
  /** 2 gives the second moment of the present value. */
  readonly moment?: 1 | 2;
}

export interface PureEndowmentOptions extends Pick<InsuranceOptions, "moment"> {
  readonly term: number;
}

/**
 * A: the expected present value of 1 paid on death, Σ v^(k+1) · kpx · qx+k over the years of cover.
 *
 * @example insurance(life(grm95, 30), 0.03, {term: 10}) // 0.012302
 */
export function insurance(x: Life, rate: Rate, options: InsuranceOptions = {}): number {
  const payments = insurancePayments(options);
  return valueOf(...forMoment(viewpoint(x, rate), payments, options.moment));
}

/**
 * nEx = v^n · npx: the expected present value of 1 paid in n years if the life is then alive.
 *
 * @example pureEndowment(life(grm95, 30), 0.03, {term: 10}) // 0.733280
 */
export function pureEndowment(x: Life, rate: Rate, options: PureEndowmentOptions): number {
  const payments = pureEndowmentPayments(options);
  return valueOf(...forMoment(viewpoint(x, rate), payments, options.moment));
}

export function insurancePayments(options: InsuranceOptions): Payments {
  checkOptions("insurance", options, [...PAYMENT_OPTIONS, "moment", "endowment"]);
  const {term, defer, frequency, growth, escalation, endowment = false} = options;
  const cover = onDeath(1, {term, defer, frequency, growth, escalation});
  return checkFlag("endowment", endowment) ? [cover, endowmentOf(cover)] : [cover];
}

export function pureEndowmentPayments(options: PureEndowmentOptions): Payments {
  return [onSurvival(1, checkYears("term", checkOptions("pureEndowment", options, ["term", "moment"]).term))];
}

/** An insurance pays at most once, so its second moment is the value of the squared amounts at twice the force. */
export function forMoment(view: Viewpoint, payments: Payments, moment: unknown = 1): [Viewpoint, Payments] {
  if (checkChoice("moment", moment, [1, 2]) === 1) return [view, payments];
  return [{...view, interest: squared(view.interest)}, payments.map(squaredAmounts)];
}

function squaredAmounts(payment: Payment): Payment {
  if (payment.kind === "maturity") return {...payment, amount: payment.amount ** 2};
  const escalation = payment.escalation && (1 + payment.escalation) ** 2 - 1;
  if (payment.growth === "level") return {...payment, amount: payment.amount ** 2, escalation};
  const length = Math.min(Math.ceil(payment.term), LONGEST_LIFETIME + 1);
  const growth = Array.from({length}, (_, year) => amountIn({...payment, escalation: 0}, year) ** 2);
  return {...payment, amount: 1, growth, escalation};
}
