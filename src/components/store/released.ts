// What version 0.1 kept in Web Storage. A tab that is still open on it may write there again at any time.
import {digest} from "../../lib/numeric/digest.js";
import {decoded, type Fault, type RecordKind, readRecord, workOf} from "./kind.js";
import {newId, revised, type StoredRow} from "./stored-rows.js";
import type {StorageItem, Waiting} from "./web-storage.js";

let latest = 0;

/** Those records have no dates. Each is dated when it is found, in their order. */
const nextMoment = (): number => (latest = Math.max(latest + 1, Date.now()));

/** The changes that bring such a record into the database, or why it must be left. */
export function readReleased<Value>(kind: RecordKind<Value>, {key, text, place, clear}: StorageItem): Waiting | Fault {
  const {key: prefix, decode = (record) => [kind.decode(record)]} = kind.released!;
  let changes: StoredRow[];
  if (kind.fingerprinted) {
    const found = readRecord(kind, key.slice(prefix.length), text);
    if (!("value" in found)) return found;
    changes = [revised({key: kind.fingerprinted.keyOf(found.value)}, newId(), {text, changed: nextMoment()})];
  } else {
    const found = decoded(text, decode);
    if (!("value" in found)) return found;
    // The same draft always makes the same change, so finding it again neither doubles it nor undoes what came after.
    const keyed = new Map<string, StoredRow>();
    for (const value of found.value) {
      const key = digest(workOf(kind, value)).slice(0, 12);
      keyed.set(key, revised({key}, "released", {text: kind.encode(value), changed: nextMoment()}));
    }
    changes = [...keyed.values()];
  }
  return {place, clear, changes: () => changes};
}
