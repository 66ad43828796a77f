// Tables and curves as plain data, to keep or to embed. docs/stored-formats.md describes each field.
import {type SpotCurve, spotCurve, type SpotRate} from "../interest/spot-curve.js";
import {describe} from "../mortality/description.js";
import {lifeTable} from "../mortality/life-table.js";
import type {Description, LifeTable, SelectRates} from "../mortality/mortality.js";
import {bodyOf, VERSION} from "./versioned.js";

const TABLE = "life-contingencies/table";
const CURVE = "life-contingencies/curve";

export interface TableRecord extends Description {
  readonly format: typeof TABLE;
  readonly version: typeof VERSION;
  readonly firstAge: number;
  readonly qx: readonly number[];
  readonly select?: SelectRates;
}

export interface CurveRecord extends CurveData {
  readonly format: typeof CURVE;
  readonly version: typeof VERSION;
}

/** What a curve is made from. */
export type CurveData = Pick<SpotCurve, "name" | "notes"> & {readonly rates: readonly SpotRate[]};

export function encodeTable({name, source, sex, notes, firstAge, qx, select}: LifeTable): TableRecord {
  return {
    format: TABLE,
    version: VERSION,
    name,
    ...(source !== undefined && {source}),
    ...(sex !== undefined && {sex}),
    notes: without(notes, lifeTable({firstAge, qx}).notes),
    firstAge,
    qx,
    ...(select && {select: {firstAge: select.firstAge, qx: select.qx}})
  };
}

/** The table in a record. One that is newer, incomplete or out of range is an InputError, and none of it is used. */
export function decodeTable(record: unknown): LifeTable {
  const needed = ["name", "notes", "firstAge", "qx"];
  return lifeTable(bodyOf(record, TABLE, needed, ["source", "sex", "select"]));
}

export function encodeCurve({name, notes, rates}: CurveData): CurveRecord {
  const curve = spotCurve(rates);
  return {format: CURVE, version: VERSION, name, notes: without(notes, curve.notes), rates: curve.rates};
}

export function decodeCurve(record: unknown): SpotCurve {
  const {rates, ...words} = bodyOf(record, CURVE, ["name", "notes", "rates"], []);
  const curve = spotCurve(rates as SpotRate[]);
  return {...curve, ...describe(words, curve.name, curve.notes)};
}

/** The notes that follow from the rates are written afresh on reading, so they are not stored. */
function without(notes: readonly string[], implied: readonly string[]): string[] {
  return notes.filter((note) => !implied.includes(note));
}
