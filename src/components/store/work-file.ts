// The reader's work as one file, and back. docs/stored-formats.md describes it.
import {type ErrorCode, InputError} from "../../lib/input/input-error.js";
import {digest} from "../../lib/numeric/digest.js";
import {bodyOf, VERSION} from "../../lib/stored/versioned.js";
import {attempt} from "../elements/attempt.js";
import {decoded, readRecord, workOf} from "./kind.js";
import type {Contents, Shelf} from "./shelf.js";

export const WORK_FORMAT = "life-contingencies/work";

/** The last date that JavaScript can write. */
const END_OF_TIME = 8.64e15;

interface Entry {
  readonly kind: string;
  readonly key: string;
  readonly name?: string;
  readonly changed?: number;
  readonly record?: unknown;
  /** In place of `record`, the text of one that could not be read. */
  readonly unreadable?: string;
}

export interface Restored {
  /** What was not here, and what was put beside a different version of itself. */
  readonly added: {shelf: Shelf<unknown>; key: string; isBeside: boolean}[];
  /** How many were here already. */
  same: number;
  /** How many this release cannot read. */
  skipped: number;
}

/** The text of a file that holds these records. */
export function workFile(parts: readonly {shelf: Shelf<unknown>; contents: Contents<unknown>}[]): string {
  const records = parts.flatMap(({shelf: {kind}, contents: {kept, unreadable}}): Entry[] => [
    ...kept.map(({key, row}) => ({
      kind: kind.id,
      key,
      name: row.name,
      changed: row.changed,
      record: JSON.parse(row.text!)
    })),
    ...unreadable.map(({key, text}) => ({kind: kind.id, key, unreadable: text}))
  ]);
  return `${JSON.stringify({format: WORK_FORMAT, version: VERSION, checksum: digest(records), records})}\n`;
}

function isEntry(entry: unknown): entry is Entry {
  const {kind, key, name = "", changed = 0, record, unreadable} = Object(entry);
  return (
    [kind, key, name].every((word) => typeof word === "string") &&
    Number.isInteger(changed) &&
    Math.abs(changed) <= END_OF_TIME &&
    (typeof unreadable === "string" || (record !== undefined && /^[\w-]+$/.test(key)))
  );
}

function refuse(message: string, code: ErrorCode = "unreadable"): never {
  throw new InputError("file", message, code);
}

function entriesIn(given: string): Entry[] {
  const text = given.replace(/^\uFEFF/, "");
  const file = attempt(() => JSON.parse(text));
  if (!text.trim()) refuse("The file is empty.");
  if (file === undefined && text.includes(WORK_FORMAT)) refuse("The file is damaged or cut short.");
  if (file?.format !== WORK_FORMAT) {
    const isBasis = file?.format === "life-contingencies/basis";
    refuse(
      isBasis ? "It is a basis, which opens on the report page." : "It is not a file that was saved from My work."
    );
  }
  const found = decoded(text, (record) => bodyOf(record, WORK_FORMAT, ["checksum", "records"], []));
  if (!("value" in found)) refuse(found.reason, found.newer ? "newer-version" : "unreadable");
  const {checksum, records} = found.value;
  if (!Array.isArray(records) || checksum !== digest(records) || !records.every(isEntry)) {
    refuse("The file is damaged: what it holds is not what was saved.");
  }
  return records;
}

/** Adds what a file holds to the shelves, and writes over nothing. A damaged file is an InputError, and adds nothing. */
export function restoreWork(text: string, shelves: readonly Shelf<unknown>[]): Restored {
  const result: Restored = {added: [], same: 0, skipped: 0};
  const checked = entriesIn(text).flatMap((entry, index) => {
    const shelf = shelves.find(({kind}) => kind.id === entry.kind);
    const found = shelf && readRecord(shelf.kind, entry.key, entry.unreadable ?? JSON.stringify(entry.record));
    if (found && "value" in found) return {entry, shelf: shelf!, value: found.value};
    if (found && !found.newer && entry.unreadable === undefined) {
      refuse(`Record ${index + 1} of the file cannot be read. ${found.reason}`);
    }
    result.skipped++;
    return [];
  });

  // Two drafts in the file may be alike, so each is compared only with what was here before.
  const before = new Map(shelves.map((shelf) => [shelf, shelf.contents().kept]));
  for (const {entry, shelf, value} of checked) {
    const {kind} = shelf;
    const work = workOf(kind, value);
    const isHere = before
      .get(shelf)!
      .some((kept) => (kind.fingerprinted ? kept.key === entry.key : workOf(kind, kept.value) === work));
    if (isHere) {
      result.same++;
      continue;
    }
    const isBeside = shelf.find(entry.key) !== undefined;
    const name = isBeside ? `${entry.name ?? kind.nameOf(value)} (restored)` : entry.name;
    const changed = Math.min(entry.changed ?? Infinity, Date.now());
    const key = shelf.put(kind.restored?.(value) ?? value, {key: entry.record ? entry.key : undefined, name, changed});
    result.added.push({shelf, key, isBeside});
  }
  return result;
}
