// The inputs for mortality improvement. `chosenImprovement` turns their values into the option of `life`.
import {InputError} from "../../lib/input/input-error.js";
import {CALENDAR_YEARS} from "../../lib/mortality/improvement-scale.js";
import type {Field, FieldOptions, Values} from "../form/field.js";
import {number, percent} from "../form/number.js";
import {scaleField} from "../tables/scale-choices.js";

/** Both years start as this one, so the first policy year has the table's own rates. It never follows the clock. */
const USUAL_YEAR = "2026";

/** A calendar year, which is written with no separator. With `optional`, a blank is delivered as `undefined`. */
export function yearField(options: FieldOptions & {readonly optional?: string}): Field<number | undefined> {
  const {min, max} = CALENDAR_YEARS;
  return {
    ...number(options),
    initial: options.optional ? "" : USUAL_YEAR,
    read(typed) {
      const text = typed.trim();
      if (!text && options.optional) return {value: undefined, text, shown: options.optional};
      const value = Number(text);
      if (/^\d{4}$/.test(text) && value >= min && value <= max) return {value, text, shown: text};
      throw new InputError(
        options.label,
        `Type a calendar year from ${min} to ${max}, such as ${USUAL_YEAR}.`,
        "out-of-range"
      );
    }
  };
}

export const BASE_YEAR = {label: "Table’s base year", hint: "The year that the table’s rates are for."};
export const VALUATION_YEAR = {label: "Valuation year", hint: "The calendar year in which the valuation starts."};

type When = (values: Values) => boolean;

export const yearFields = (when: When) => ({
  baseYear: yearField({...BASE_YEAR, when}),
  valuationYear: yearField({...VALUATION_YEAR, when})
});

/** A rate or a scale, and its years once there is one. */
export function improvementFields(when: When = () => true) {
  return {
    scale: scaleField({when}),
    improvement: percent({
      label: "Yearly improvement",
      value: 0,
      slider: [0, 3],
      above: -100,
      below: 100,
      when: (values: Values) => when(values) && !values.scale
    }),
    ...yearFields((values) => when(values) && Boolean(values.scale || values.improvement))
  };
}
