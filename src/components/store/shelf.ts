import {attempt} from "../elements/attempt.js";
import {journalPrefix} from "./journal.js";
import {type Fault, type RecordKind, readRecord, workOf} from "./kind.js";
import {ledger, type LedgerView} from "./ledger.js";
import {askToPersist} from "./persistence.js";
import {copyKey, newId, revised, type StoredRow, type StoredRows, stampOf} from "./stored-rows.js";
import type {StoragePlace, Unreadable} from "./web-storage.js";

/** While typing goes on, the database is written at most once in this many milliseconds. */
const PAUSE = 250;

export interface Kept<Value> {
  /** Its name in a link. */
  readonly key: string;
  readonly name: string;
  readonly value: Value;
  readonly place: StoragePlace;
  readonly row: StoredRow;
}

export interface Contents<Value> {
  /** The one changed last comes first. */
  readonly kept: readonly Kept<Value>[];
  readonly unreadable: readonly Unreadable[];
}

/** The reader's records of one kind. Reading is immediate once it has loaded, and a change shows at once. */
export interface Shelf<Value> {
  readonly kind: RecordKind<Value>;
  /** Never rejects: without a database, the shelf holds what it can elsewhere. */
  load(): Promise<void>;
  contents(): Contents<Value>;
  /** Whether the database cannot be read, so that it may hold more than the contents show. */
  isBlocked(): boolean;
  find(key: string): Kept<Value> | undefined;
  /** Hears of changes made here, in another tab, or while this page waited behind the Back button. */
  watch(listener: () => void): void;
  /** Keeps it, and gives its key. A table takes the place of one with the same rates; a draft takes no other's. */
  put(value: Value, details?: Partial<Pick<StoredRow, "key" | "name" | "changed">>): string;
  /** A draft with a blank name is called after its content again. */
  rename(kept: Kept<Value>, name: string): void;
  /** A draft that has been written in since `kept` was read is not removed. */
  remove(kept: Kept<Value>): void;
  /** Resolves when the database has taken or refused every change so far, and the listeners have heard. */
  settled(): Promise<void>;
  /** For an editor: the rows themselves, and a change to one whose value is known. */
  rows(): StoredRows;
  write(change: StoredRow, value?: Value): void;
}

export function shelf<Value>(kind: RecordKind<Value>): Shelf<Value> {
  const {fingerprinted} = kind;
  const known = new Map<string, {text: string; found: {value: Value} | Fault}>();
  const listeners = new Set<() => void>();
  let [queue, next, loading]: (Promise<void> | undefined)[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let channel: BroadcastChannel | undefined;
  let listed: {view: LedgerView; contents: Contents<Value>} | undefined;
  let announced: string | undefined;
  let hasWritten = false;

  /** A record is decoded once, so its value stays the same object until it changes. */
  function read({key, text}: StoredRow): {value: Value} | Fault {
    if (known.get(key)?.text !== text) known.set(key, {text: text!, found: readRecord(kind, key, text!)});
    return known.get(key)!.found;
  }

  function valueOf({key, text}: StoredRow): Value | undefined {
    const found = known.get(key)?.text === text ? known.get(key)!.found : readRecord(kind, key, text!);
    return "value" in found ? found.value : undefined;
  }

  const book = ledger(kind, {
    replaces(change, held) {
      const [mine, theirs] = [change, held].map(valueOf);
      if (mine === undefined || theirs === undefined) return false;
      return fingerprinted !== undefined || workOf(kind, mine) === workOf(kind, theirs);
    },
    beside(change) {
      if (fingerprinted) return {...change, key: `${change.key}+`};
      const value = valueOf(change);
      const name = change.name ?? (value === undefined ? kind.noun : kind.nameOf(value));
      return {...change, key: copyKey(change), name: `${name} (second version)`};
    }
  });

  function list({rows, places, unreadable: left}: LedgerView): Contents<Value> {
    const kept: Kept<Value>[] = [];
    const unreadable: Unreadable[] = left.map((one) => ({...one, discard: () => (one.discard(), void settled())}));
    for (const row of rows.values()) {
      if (row.text === null) continue;
      const found = read(row);
      if ("value" in found) {
        const [key, name] = [row.key.replace(/\++$/, ""), row.name ?? kind.nameOf(found.value)];
        kept.push({key, name, value: found.value, place: places.get(row.key) ?? "browser", row});
      } else unreadable.push({...found, key: row.key, text: row.text, discard: () => change(row, {text: null})});
    }
    return {kept: kept.sort((a, b) => b.row.changed - a.row.changed), unreadable};
  }

  function contents(): Contents<Value> {
    const view = book.view();
    if (listed?.view !== view) listed = {view, contents: list(view)};
    return listed.contents;
  }

  function announce(): void {
    const {rows, places, unreadable, isBlocked} = book.view();
    const stamps = [...rows.values()].map((row) => `${row.key} ${stampOf(row)} ${places.get(row.key)}`);
    const state = [...stamps.sort(), ...unreadable.map(({key}) => key), isBlocked].join();
    if (state === announced) return;
    announced = state;
    for (const listener of listeners) queueMicrotask(listener);
  }

  async function exchange(): Promise<void> {
    const wrote = hasWritten;
    clearTimeout(timer);
    [next, timer, hasWritten] = [undefined, undefined, false];
    if ((await book.exchange()) || wrote) channel?.postMessage(null);
    announce();
  }

  function settled(): Promise<void> {
    return (next ??= queue =
      Promise.resolve(queue)
        .then(exchange)
        .catch((error) => reportError(error)));
  }

  function listen(): void {
    channel = attempt(() => new BroadcastChannel(`life-contingencies:${kind.id}`));
    channel?.addEventListener("message", settled);
    addEventListener("focus", settled);
    addEventListener("pageshow", ({persisted}) => persisted && void settled());
    document.addEventListener("visibilitychange", settled);
    addEventListener("storage", ({key, newValue}) => {
      if (!key || newValue === null) return;
      // An old tab writes its draft at every pause, and each state that is taken from it becomes a draft here.
      const isReleased = kind.released && key.startsWith(kind.released.key) && (fingerprinted || document.hasFocus());
      if (isReleased) void settled();
      // Its writer says when the database has it, unless it is closed first or there is no database.
      else if (key.startsWith(journalPrefix(kind.id))) timer ??= setTimeout(settled, 4 * PAUSE);
    });
    if (!fingerprinted) addEventListener("beforeunload", (event) => book.atRisk() && event.preventDefault());
  }

  function load(): Promise<void> {
    if (!loading) listen();
    return (loading ??= settled());
  }

  function write(row: StoredRow, value?: Value): void {
    if (value !== undefined) known.set(row.key, {text: row.text!, found: {value}});
    book.write(row);
    hasWritten = true;
    timer ??= setTimeout(settled, PAUSE);
    askToPersist();
  }

  function change(before: Parameters<typeof revised>[0], changes: Partial<StoredRow>, value?: Value): void {
    write(revised(before, newId(), changes), value);
    void settled();
  }

  const find = (key: string) => contents().kept.find((one) => one.key === key);

  function put(value: Value, {key: wanted, ...details}: Partial<StoredRow> = {}): string {
    const {rows} = book.view();
    const isFree = (key: string) => (rows.get(key)?.text ?? null) === null;
    const key = fingerprinted?.keyOf(value) ?? (wanted && isFree(wanted) ? wanted : newId());
    // A record that cannot be read keeps its place, and this one goes beside it.
    let slot = key;
    while (!isFree(slot) && valueOf(rows.get(slot)!) === undefined) slot += "+";
    change(rows.get(slot) ?? {key: slot}, {name: undefined, ...details, text: kind.encode(value)}, value);
    return key;
  }

  return {
    kind,
    load,
    contents,
    find,
    put,
    write,
    settled,
    isBlocked: () => book.view().isBlocked,
    rows: () => book.view().rows,
    watch(listener) {
      listeners.add(listener);
      void load();
    },
    rename({row, value}, name) {
      if (!fingerprinted) change(row, {name: name || undefined, changed: row.changed}, value);
      else if (name) put(fingerprinted.renamed(value, name), {changed: row.changed});
    },
    remove: ({row}) => change(row, {text: null, name: undefined})
  };
}
