import {checkNumber, checkOptions, listOf, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {checkFraction} from "../interest/interest.js";
import {capitalised, formatRate, plural} from "../notation/format.js";

/** A change to one or more assumptions. It is plain data, so it can be kept as JSON. Rates are fractions. */
export interface Shock {
  /** By default, the change in words. */
  readonly name?: string;
  /** A flat rate of interest, in place of the rate or the curve. */
  readonly rate?: number;
  /** Added to the rate of interest, or to each spot rate of a curve. */
  readonly rateShift?: number;
  /** Multiplies every death rate, up to 1. */
  readonly mortalityMultiple?: number;
  /** A further yearly fall in death rates, from the second year on. A rating's added rate does not improve. */
  readonly improvement?: number;
  /** Multiplies every lapse rate, up to 1. */
  readonly lapseMultiple?: number;
  /** Multiplies every expense, both amounts and shares of the premium, but not the profit share. */
  readonly expenseMultiple?: number;
}

/**
 * The usual first questions about a basis: interest at 2%, mortality improving 1% a year, lapses doubled and halved,
 * and expenses up 10%.
 *
 * @example standardShocks[2] // {lapseMultiple: 2}
 */
export const standardShocks: readonly Shock[] = Object.freeze(
  [{rate: 0.02}, {improvement: 0.01}, {lapseMultiple: 2}, {lapseMultiple: 0.5}, {expenseMultiple: 1.1}].map((shock) =>
    Object.freeze(shock)
  )
);

function multiplied(noun: string, multiple: number): string {
  const word = {0.5: "halved", 1: "unchanged", 2: "doubled"}[multiple];
  if (multiple === 0) return `no ${noun}`;
  return `${noun} ${word ?? `${multiple > 1 ? "up" : "down"} ${formatRate(Math.abs(multiple - 1))}`}`;
}

const WORDS: Record<Exclude<keyof Shock, "name">, (size: number) => string> = {
  rate: (rate) => `interest at ${formatRate(rate)}`,
  rateShift: (shift) => `interest ${shift < 0 ? "down" : "up"} ${plural(Math.abs(shift * 100), "point")}`,
  mortalityMultiple: (multiple) => multiplied("mortality", multiple),
  improvement: (rate) => `mortality ${rate < 0 ? "worsening" : "improving"} ${formatRate(Math.abs(rate))} a year`,
  lapseMultiple: (multiple) => multiplied("lapses", multiple),
  expenseMultiple: (multiple) => multiplied("expenses", multiple)
};

const CHANGES = Object.keys(WORDS) as (keyof typeof WORDS)[];

/** The kinds of change that a shock makes. */
export function changesIn(shock: Shock): (keyof typeof WORDS)[] {
  return CHANGES.filter((key) => shock[key] !== undefined);
}

export function nameOf(shock: Shock): string {
  const changes = changesIn(shock).map((key) => WORDS[key](shock[key]!));
  return shock.name || capitalised(listOf(changes, "and") || "no change");
}

export function checkShock(shock: Shock): Shock {
  const {name = "", rate, rateShift} = checkOptions("A shock", shock, ["name", ...CHANGES]);
  if (typeof name !== "string")
    throw new InputError("name", `A shock's name must be text, not ${quote(name)}.`, "wrong-type");
  if (rate !== undefined && rateShift !== undefined) {
    throw new InputError("rateShift", "A shock can set the rate or shift it, but not both.", "conflict");
  }
  for (const key of changesIn(shock)) {
    if (key.endsWith("Multiple")) checkNumber(key, shock[key], {min: 0});
    else checkFraction(key, checkNumber(key, shock[key], {above: -1}, `${key}, as a fraction,`));
  }
  return shock;
}
