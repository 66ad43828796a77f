import type {Improvement} from "../../lib/life/adjustment.js";
import type {ImprovementScale} from "../../lib/mortality/improvement-scale.js";
import {formatRate} from "../../lib/notation/format.js";

/** The inputs of a page on which mortality may improve. */
export interface ChosenImprovement {
  /** A yearly rate, which a scale replaces. */
  readonly improvement?: number;
  readonly scale?: ImprovementScale;
  readonly baseYear?: number;
  readonly valuationYear?: number;
}

/** The option of `life`. A rate needs its years only if they differ. */
export function chosenImprovement(inputs: ChosenImprovement): number | Improvement {
  const {improvement: rate = 0, scale, baseYear, valuationYear} = inputs;
  if (scale) return {scale, baseYear, valuationYear};
  return rate === 0 || baseYear === valuationYear ? rate : {rate, baseYear, valuationYear};
}

/** In a sentence, or nothing if death rates stay as they are. */
export function describeImprovement(improvement: number | Improvement): string {
  const given: Improvement = typeof improvement === "number" ? {rate: improvement} : improvement;
  const {rate = 0, scale, baseYear, valuationYear} = given;
  if (!scale && rate === 0) return "";
  const change = scale
    ? `follow the scale “${scale.name}”`
    : `${rate > 0 ? "fall" : "rise"} by ${formatRate(Math.abs(rate))} a year`;
  return baseYear === undefined
    ? `Death rates ${change}, from the second policy year on.`
    : `Death rates ${change} from the table’s year, ${baseYear}, and the first policy year is ${valuationYear}.`;
}
