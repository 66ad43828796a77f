import {sampleCurve} from "../../lib/interest/sample-curve.js";
import type {SpotCurve} from "../../lib/interest/spot-curve.js";
import {choice, type Choice} from "../form/choice.js";
import type {Field} from "../form/field.js";
import {withOwn} from "./own-choices.js";
import {curveShelf} from "./shelf.js";

interface CurveFieldOptions {
  readonly label?: string;
  /** The choice that delivers no curve. */
  readonly none?: {readonly key: string; readonly label: string};
}

/** A picker that delivers the sample curve or one of the reader's own, or nothing where the reader wants a flat rate. */
export function curveField(
  value = "flat",
  {label = "Yield curve", none = {key: "flat", label: "None: a flat rate"}}: CurveFieldOptions = {}
): Field<SpotCurve | undefined> {
  const builtIn: Choice<SpotCurve | undefined>[] = [
    {...none, value: undefined},
    {key: "sample", label: sampleCurve.name, value: sampleCurve, note: sampleCurve.notes.join(" ")}
  ];
  return choice<SpotCurve | undefined>({label, choices: withOwn(builtIn, curveShelf, ({name}) => name), value});
}
