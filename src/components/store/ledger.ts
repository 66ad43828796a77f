// The rows of one kind as this page knows them: those in the database, with the changes that are waiting to join them.
import {attempt} from "../elements/attempt.js";
import {transact} from "./database.js";
import {journalPrefix, note, readNote} from "./journal.js";
import type {Fault, RecordKind} from "./kind.js";
import {readReleased} from "./released.js";
import {apply, includes, type StoredRow, type StoredRows, type Rules} from "./stored-rows.js";
import {type StorageItem, itemsUnder, type StoragePlace, type Unreadable, type Waiting} from "./web-storage.js";

const PLACES_BY_DURABILITY: readonly StoragePlace[] = ["page", "tab", "reserve"];

export interface LedgerView {
  readonly rows: StoredRows;
  /** Where each row is held that the database has refused. */
  readonly places: ReadonlyMap<string, StoragePlace>;
  /** What is in Web Storage and cannot be read. */
  readonly unreadable: readonly Unreadable[];
  /** Whether the database cannot even be read, so that it may hold more than this. */
  readonly isBlocked: boolean;
}

export interface Ledger {
  view(): LedgerView;
  /** Takes effect at once, and outlives the tab if Web Storage has room. */
  write(change: StoredRow): void;
  /** Gives the database whatever is waiting, and reads what others have written. True if it took anything. */
  exchange(): Promise<boolean>;
  /** Whether closing the tab now would lose a change that was made in it. */
  atRisk(): boolean;
}

export function ledger<Value>(kind: RecordKind<Value>, rules: Rules): Ledger {
  let saved: StoredRows = new Map();
  let saving: StoredRows = new Map();
  /** What has been found in Web Storage, by place and key. */
  let found = new Map<string, {item: StorageItem; read: Waiting | Fault}>();
  /** What this page has written, with the place and key of its note. */
  const own = new Map<Waiting, string | undefined>();
  let [failing, isBlocked] = [false, false];
  let taken = 0;
  let view: LedgerView | undefined;

  const idOf = ({place, key}: StorageItem) => `${place} ${key}`;

  function waiting(): Waiting[] {
    return [...[...found.values()].flatMap(({read}) => ("changes" in read ? read : [])), ...own.keys()];
  }

  function forget(done: Waiting): void {
    done.clear();
    if (!own.delete(done)) for (const [id, {read}] of found) if (read === done) found.delete(id);
  }

  function look(): void {
    const [before, mine] = [found, new Set(own.values())];
    found = new Map();
    const take = (item: StorageItem, read: (item: StorageItem) => Waiting | Fault) => {
      const known = before.get(idOf(item));
      if (!mine.has(idOf(item)))
        found.set(idOf(item), known?.item.text === item.text ? known : {item, read: read(item)});
    };
    for (const item of kind.released ? itemsUnder(kind.released.key) : []) take(item, () => readReleased(kind, item));
    // Web Storage lists its keys in no set order.
    const notes = itemsUnder(journalPrefix(kind.id)).sort((a, b) => (a.key < b.key ? -1 : 1));
    for (const item of notes) take(item, readNote);
  }

  /** Applies those that can be applied, and lists them. */
  function applyAll(
    rows: Map<string, StoredRow>,
    all: readonly Waiting[],
    places?: Map<string, StoragePlace>
  ): Waiting[] {
    const before = new Map(rows);
    return all.filter((one) => {
      const [changes, earlier] = [one.changes(before), places && new Map(rows)];
      for (const change of changes ?? []) apply(rows, change, rules);
      if (places) for (const [key, row] of rows) if (row !== earlier!.get(key)) places.set(key, one.place);
      return changes;
    });
  }

  async function commit(all: readonly Waiting[]): Promise<boolean> {
    let applied: Waiting[] = [];
    try {
      saved = await transact(
        kind.id,
        saved,
        all.length ? (rows) => (applied = applyAll((saving = rows), all)) : undefined
      );
      applied.forEach(forget);
      taken += applied.length;
      return true;
    } catch {
      return false;
    } finally {
      saving = new Map();
      view = undefined;
    }
  }

  function makeView(): LedgerView {
    const [rows, places] = [new Map(saved), new Map<string, StoragePlace>()];
    applyAll(rows, waiting(), failing ? places : undefined);
    const unreadable = [...found.values()].flatMap(({item: {key, text, clear}, read}) => {
      const shortKey = (kind.fingerprinted && kind.released && key.split(kind.released.key)[1]) || key;
      return "reason" in read ? {...read, key: shortKey, text, discard: clear} : [];
    });
    return {rows, places, unreadable, isBlocked};
  }

  return {
    view: () => (view ??= makeView()),
    write(change) {
      const item = attempt(() => note(kind.id, change, saved.get(change.key), saving.get(change.key)));
      const place = item?.place ?? "page";
      for (const other of waiting()) {
        const isCovered = other.changes(saved)?.every((row) => row.key === change.key && includes(change, row));
        const isOutlasted =
          change.text === null || PLACES_BY_DURABILITY.indexOf(place) >= PLACES_BY_DURABILITY.indexOf(other.place);
        if (isCovered && isOutlasted) forget(other);
      }
      own.set({place, changes: () => [change], clear: () => item?.clear()}, item && idOf(item));
      view = undefined;
    },
    async exchange() {
      look();
      const all = waiting();
      taken = 0;
      failing = !(await commit(all));
      isBlocked = failing && !(await commit([]));
      if (failing && !isBlocked) {
        // It is full, and one large change must not hold up the rest, least of all a deletion that makes room.
        const isDeletion = (one: Waiting) => Number(Boolean(one.changes(saved)?.every(({text}) => text === null)));
        let refused = 0;
        for (const one of all.sort((a, b) => isDeletion(b) - isDeletion(a))) if (!(await commit([one]))) refused++;
        failing = refused > 0;
      }
      view = undefined;
      return taken > 0;
    },
    atRisk: () => [...own.keys()].some(({place}) => place !== "reserve")
  };
}
