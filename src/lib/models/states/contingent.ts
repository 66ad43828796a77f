import {checkChoice, checkOptions} from "../../input/check.js";
import type {Rate} from "../../interest/interest.js";
import type {Life} from "../../life/status.js";
import {coupleModel, type Dependence} from "./couple.js";
import type {MarkovModel} from "./model.js";
import type {StatePayment} from "./state-payments.js";
import {stateValue} from "./state-value.js";

export interface ContingentOptions extends Dependence, Pick<StatePayment, "term" | "frequency"> {
  /** 1, the default, pays if x dies first. 2 pays if x dies second. */
  readonly order?: 1 | 2;
}

export interface ReversionaryOptions
  extends Dependence, Pick<StatePayment, "term" | "frequency" | "timing" | "escalation"> {}

export function contingentCover(x: Life, y: Life, options: ContingentOptions): [MarkovModel, StatePayment] {
  checkOptions("contingentInsurance", options, ["order", "term", "frequency", "shock", "bereavement"]);
  const {order = 1, shock, bereavement, ...run} = options;
  const first = checkChoice("order", order, [1, 2]) === 1;
  const move = first ? {from: "both", to: "second"} : {from: "first", to: "neither"};
  return [coupleModel(x, y, {shock, bereavement}), {...move, ...run}];
}

export function reversion(x: Life, y: Life, options: ReversionaryOptions): [MarkovModel, StatePayment] {
  checkOptions("reversionaryAnnuity", options, ["term", "frequency", "timing", "escalation", "shock", "bereavement"]);
  const {shock, bereavement, ...run} = options;
  return [coupleModel(x, y, {shock, bereavement}), {in: "second", ...run}];
}

/**
 * The value of 1 paid on the death of x, provided that y is then alive: ∫ v^t · tpxy · μx+t dt if it is paid at once.
 * With `order: 2` it is paid only if y has already died. A death in a common shock is neither first nor second.
 *
 * @example
 * const x = life(standardUltimate, 60);
 * 2 * contingentInsurance(x, x, 0.05) // 0.36906
 */
export function contingentInsurance(x: Life, y: Life, rate: Rate, options: ContingentOptions = {}): number {
  const [model, payment] = contingentCover(x, y, options);
  return stateValue(model, rate, payment);
}

/**
 * äx|y = äy − äxy: the value of 1 a year paid to y after the death of x, as a widow's or widower's pension is.
 *
 * @example reversionaryAnnuity(life(standardUltimate, 65), life(standardUltimate, 60), 0.05) // 2.530262
 */
export function reversionaryAnnuity(x: Life, y: Life, rate: Rate, options: ReversionaryOptions = {}): number {
  const [model, payment] = reversion(x, y, options);
  return stateValue(model, rate, payment);
}
