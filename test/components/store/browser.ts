// As much of a browser as the store needs. Timers stand still, so a tab that is not settled is one that was closed.
import * as fake from "fake-indexeddb";
import {onTestFinished, vi} from "vitest";
import {newId} from "../../../src/components/store/stored-rows.js";
import {shelf} from "../../../src/components/store/shelf.js";

function webStorage(room: number) {
  const items = {};
  const methods = {
    getItem: (key) => (Object.hasOwn(items, key) ? items[key] : null),
    removeItem: (key) => delete items[key],
    setItem(key, text) {
      if (Object.values({...items, [key]: text}).join("").length > room) refuse();
      items[key] = text;
    }
  };
  return Object.setPrototypeOf(items, methods);
}

function refuse(): never {
  throw new DOMException("Full", "QuotaExceededError");
}

/** An empty browser, with room for so many characters in localStorage and in sessionStorage. */
export function browser({local = 5e6, session = 5e6} = {}) {
  vi.useFakeTimers({toFake: ["setTimeout", "clearTimeout"]});
  onTestFinished(() => void (vi.useRealTimers(), vi.restoreAllMocks()));
  const leaving = [];
  const globals = {
    ...Object.fromEntries(Object.entries(fake).filter(([name]) => /^(IDB|indexedDB)/.test(name))),
    localStorage: webStorage(local),
    sessionStorage: webStorage(session),
    BroadcastChannel: undefined,
    document: {addEventListener() {}},
    addEventListener: (type, listener) => type === "beforeunload" && leaving.push(listener)
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  // Tests share one database, so each browser has its own names for the kinds.
  const suffix = newId();
  return {
    /** The shelf of one kind, as a page that has just opened finds it. */
    async tab(kind) {
      const opened = shelf({...kind, id: kind.id + suffix});
      await opened.load();
      return opened;
    },
    block: () => vi.spyOn(fake.IDBDatabase.prototype, "transaction").mockImplementation(refuse),
    fill(longest = 0) {
      const {put} = fake.IDBObjectStore.prototype;
      return vi.spyOn(fake.IDBObjectStore.prototype, "put").mockImplementation(function (value, key) {
        return typeof value === "string" && value.length > longest ? refuse() : put.call(this, value, key);
      });
    },
    asksBeforeLeaving() {
      const preventDefault = vi.fn();
      for (const listener of leaving) listener({preventDefault});
      return preventDefault.mock.calls.length > 0;
    }
  };
}

export const cells = (...cells: string[]) => ({cells, finished: false});
export const names = (opened) => opened.contents().kept.map(({name}) => name);
export const written = (opened) =>
  opened
    .contents()
    .kept.map(({value}) => value.cells.join())
    .sort();
