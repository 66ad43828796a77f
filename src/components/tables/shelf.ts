// The reader's own tables and curves, as kinds of record.
import {curveFingerprint} from "../../lib/interest/fingerprint.js";
import type {SpotCurve} from "../../lib/interest/spot-curve.js";
import {fingerprint} from "../../lib/mortality/fingerprint.js";
import type {LifeTable} from "../../lib/mortality/mortality.js";
import {decodeCurve, decodeTable, encodeCurve, encodeTable} from "../../lib/stored/records.js";
import {pageAddress} from "../elements/page-address.js";
import type {RecordKind} from "../store/kind.js";
import {type Kept, shelf, type Shelf} from "../store/shelf.js";
import {curveExtent, mortalityExtent} from "./extent.js";

export type RatesKind = "table" | "curve";

export const OWN = "own-";

/** Its name in a link. */
export const tableKey = (table: LifeTable): string => OWN + fingerprint(table).slice(0, 12);
export const curveKey = (curve: SpotCurve): string => OWN + curveFingerprint(curve).slice(0, 12);

interface Rates<Value> {
  encode(value: Value): object;
  decode(record: unknown): Value;
  keyOf(value: Value): string;
  extent(value: Value): string;
}

/** Rates that are picked in a form, under the name `id`. */
export function ratesKind<Value extends {name: string}>(
  id: string,
  {encode, decode, keyOf, extent}: Rates<Value>
): RecordKind<Value> {
  return {
    id,
    noun: id,
    encode: (value) => JSON.stringify(encode(value)),
    decode,
    nameOf: ({name}) => name,
    about: (value) => `${extent(value)}. In links it is ${keyOf(value)}`,
    page: (key) => pageAddress(`calculator.html?${id}=${key}`),
    fingerprinted: {keyOf, renamed: (value, name) => decode(encode({...value, name}))}
  };
}

/** Version 0.1 kept these two kinds in Web Storage. */
function ratesShelf<Value extends {name: string}>(id: RatesKind, rates: Rates<Value>): Shelf<Value> {
  return shelf({...ratesKind(id, rates), released: {key: `life-contingencies:${id}:`}});
}

export const tableShelf = ratesShelf<LifeTable>("table", {
  encode: encodeTable,
  decode: decodeTable,
  keyOf: tableKey,
  extent: mortalityExtent
});

export const curveShelf = ratesShelf<SpotCurve>("curve", {
  encode: encodeCurve,
  decode: decodeCurve,
  keyOf: curveKey,
  extent: curveExtent
});

export function byName<Value>(kept: readonly Kept<Value>[]): Kept<Value>[] {
  const {compare} = new Intl.Collator("en-GB", {numeric: true});
  return kept.toSorted((a, b) => compare(a.name, b.name) || compare(a.key, b.key));
}
