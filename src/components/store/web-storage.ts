// What waits in localStorage and sessionStorage for the database to take it.
import {attempt} from "../elements/attempt.js";
import type {Fault} from "./kind.js";
import type {StoredRow, StoredRows} from "./stored-rows.js";

/**
 * Where a record is held, which is how long it lasts: in the database, in localStorage for want of it, until the tab
 * closes, or until the page is left.
 */
export type StoragePlace = "browser" | "reserve" | "tab" | "page";

/** Changes that the database has yet to take. */
export interface Waiting {
  readonly place: StoragePlace;
  /** The changes, given the rows that they are to be made to. Undefined if they cannot be made to those. */
  changes(rows: StoredRows): readonly StoredRow[] | undefined;
  /** Called once they are safely held elsewhere. */
  clear(): void;
}

/** A record that is damaged, or from a newer release. It stays as it is until the reader discards it. */
export interface Unreadable extends Fault {
  readonly key: string;
  readonly text: string;
  discard(): void;
}

export interface StorageItem {
  readonly key: string;
  readonly text: string;
  readonly place: StoragePlace;
  /** Removes it, unless it has been written again since. */
  clear(): void;
}

/** Even naming a storage area throws where the browser blocks it, so it is looked up at each use. */
const AREAS = [
  {place: "reserve", area: () => localStorage},
  {place: "tab", area: () => sessionStorage}
] as const;

function itemIn({place, area}: (typeof AREAS)[number], key: string, text: string): StorageItem {
  return {key, text, place, clear: () => void attempt(() => area().getItem(key) === text && area().removeItem(key))};
}

/** Every item whose key starts so, the more lasting first. */
export function itemsUnder(prefix: string): StorageItem[] {
  return AREAS.flatMap((one) =>
    (attempt(() => Object.keys(one.area())) ?? [])
      .filter((key) => key.startsWith(prefix))
      .flatMap((key) => {
        const text = one.area().getItem(key);
        return text === null ? [] : itemIn(one, key, text);
      })
  );
}

/** Writes to the most lasting area that will take it, if any will. */
export function setItem(key: string, text: string): StorageItem | undefined {
  const taker = AREAS.find(({area}) => attempt(() => (area().setItem(key, text), true)));
  return taker && itemIn(taker, key, text);
}
