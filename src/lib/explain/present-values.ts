import type {Rate} from "../interest/interest.js";
import {checkOptions} from "../input/check.js";
import type {Life} from "../life/status.js";
import {checkPayments} from "../payments/build.js";
import type {Payment, Payments} from "../payments/payments.js";
import {type AnnuityOptions, annuityPayments} from "../valuation/annuity.js";
import {type InsuranceOptions, insurancePayments} from "../valuation/insurance.js";
import {type PureEndowmentOptions, pureEndowmentPayments} from "../valuation/insurance.js";
import {type ValueOptions, viewpoint} from "../valuation/present-value.js";
import {sumWorking} from "./sum-working.js";
import {unitFor, type Working} from "./working.js";

export function insurance(x: Life, rate: Rate, options: InsuranceOptions = {}): Working {
  return sumWorking(viewpoint(x, rate), insurancePayments(options), {moment: options.moment});
}

export function pureEndowment(x: Life, rate: Rate, options: PureEndowmentOptions): Working {
  return sumWorking(viewpoint(x, rate), pureEndowmentPayments(options), {moment: options.moment});
}

export function annuity(x: Life, rate: Rate, options: AnnuityOptions = {}): Working {
  return sumWorking(viewpoint(x, rate), annuityPayments(options));
}

export function presentValue(x: Life, rate: Rate, payments: Payment | Payments, options: ValueOptions = {}): Working {
  const {at = 0} = checkOptions("presentValue", options, ["at"]);
  const checked = checkPayments("payments", payments);
  return sumWorking(viewpoint(x, rate, at), checked, {unit: unitFor(checked)});
}
