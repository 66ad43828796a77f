import {type ImprovementScale, improvementScale} from "../mortality/improvement-scale.js";
import type {Description} from "../mortality/mortality.js";
import {bodyOf} from "./versioned.js";

const SCALE = "life-contingencies/scale";

/** An improvement scale as plain data, to keep or to embed. `source` and `sex` may be left out. */
export interface ScaleRecord extends Description {
  readonly format: typeof SCALE;
  readonly version: 1;
  /** The age of the first row. */
  readonly firstAge: number;
  /** The calendar year of the first rate in each row. A scale by age alone has none. */
  readonly firstYear?: number;
  /** A row for each age, with a fraction for each year. In a scale by age alone, each row has one. */
  readonly rates: ImprovementScale["rates"];
}

export function encodeScale({name, source, sex, notes, firstAge, firstYear, rates}: ImprovementScale): ScaleRecord {
  return {
    format: SCALE,
    version: 1,
    name,
    ...(source !== undefined && {source}),
    ...(sex !== undefined && {sex}),
    notes,
    firstAge,
    ...(firstYear !== undefined && {firstYear}),
    rates
  };
}

/** The scale in a record. One that is newer, incomplete or out of range is an InputError, and none of it is used. */
export function decodeScale(record: unknown): ImprovementScale {
  const body = bodyOf(record, SCALE, ["name", "notes", "firstAge", "rates"], ["source", "sex", "firstYear"]);
  return improvementScale({...body, rates: body.rates as ScaleRecord["rates"]});
}
