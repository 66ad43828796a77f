import {workOf} from "./kind.js";
import {copyKey, includes, newId, revised, type StoredRow} from "./stored-rows.js";
import type {Kept, Shelf} from "./shelf.js";
import type {StoragePlace} from "./web-storage.js";

/**
 * What has happened to an open draft. Another tab has `changed` it, and the page must show the new value; or changed it
 * at the same moment, so that this one has been `copied` to a new key; or `deleted` it. Otherwise, only its name or
 * its place may differ.
 */
export type News = "changed" | "copied" | "deleted" | undefined;

/** The draft that a page has open. */
export interface Editing<Value> {
  value(): Value;
  /** Undefined until a new draft is first edited. */
  key(): string | undefined;
  /** Undefined while it is not among the reader's work. */
  kept(): Kept<Value> | undefined;
  place(): StoragePlace;
  open(kept: Kept<Value>): void;
  /** Starts on something that is kept only once it is edited. */
  start(value: Value): void;
  edit(value: Value): void;
}

/** Call `open` or `start` first. */
export function editing<Value>(shelf: Shelf<Value>, hear: (news: News) => void): Editing<Value> {
  const {kind} = shelf;
  let value: Value;
  /** The version that the page shows. */
  let base: StoredRow | undefined;
  let writer: string;
  let isDeleted = false;

  function begin(first: Value, row?: StoredRow): void {
    [value, base, writer, isDeleted] = [first, row, newId(), false];
  }

  function catchUp(mine: StoredRow): News {
    const copy = shelf.rows().get(copyKey({...mine, writer}));
    if (copy) {
      base = {...mine, key: copy.key, name: copy.name};
      return catchUp(base) ?? "copied";
    }
    const row = shelf.rows().get(mine.key);
    if (!row || includes(mine, row) || !includes(row, mine)) return undefined;
    const kept = shelf.find(row.key);
    const wasDeleted = isDeleted;
    isDeleted = row.text === null;
    if (!kept) return isDeleted && !wasDeleted ? "deleted" : undefined;
    const isSame = workOf(kind, kept.value) === workOf(kind, value);
    base = row;
    if (isSame) return undefined;
    value = kept.value;
    return "changed";
  }

  shelf.watch(() => writer && hear(base && catchUp(base)));

  const kept = () => base && shelf.find(base.key);
  return {
    value: () => value,
    key: () => base?.key,
    kept,
    place: () => kept()?.place ?? "browser",
    open: (one) => begin(one.value, one.row),
    start: begin,
    edit(edited) {
      const text = kind.encode(edited);
      const isSameWork =
        base && !isDeleted && (kind.work ? kind.work(edited) === kind.work(value) : text === base.text);
      value = edited;
      if (isSameWork && text === base!.text) return;
      base = revised(base ?? {key: newId()}, writer, {text, ...(isSameWork && {changed: base!.changed})});
      isDeleted = false;
      shelf.write(base, edited);
    }
  };
}
