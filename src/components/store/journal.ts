// IndexedDB writes later, and a tab may be closed first. So each change is noted at once in Web Storage, and the note
// is removed when the database has it. Whichever page next finds a note finishes the job.
import {InputError} from "../../lib/input/input-error.js";
import {bodyOf} from "../../lib/stored/versioned.js";
import {decoded, type Fault} from "./kind.js";
import {includes, type StoredRow, stampOf} from "./stored-rows.js";
import {type StorageItem, setItem, type Waiting} from "./web-storage.js";

const FORMAT = "life-contingencies/change";

/** Web Storage is small, so a text longer than this is noted as its difference from the one in the database. */
const LONG = 100_000;
const STRIDE = 4096;

/** Keep so many characters from the start, put this after them, and keep so many from the end. */
type Patch = readonly [start: number, middle: string, end: number];

/** A row with either its text, or a patch for each row that it may find in the database, by that row's stamp. */
type Note = Omit<StoredRow, "text"> & {
  readonly text?: string | null;
  readonly patches?: Readonly<Record<string, Patch>>;
};

export const journalPrefix = (kind: string): string => `life-contingencies:change:${kind}:`;

export function patchBetween(before: string, after: string): Patch {
  function common(most: number, part: (text: string, from: number, to: number) => string): number {
    let count = 0;
    for (const step of [STRIDE, 1]) {
      while (count + step <= most && part(before, count, count + step) === part(after, count, count + step)) {
        count += step;
      }
    }
    return count;
  }
  const shorter = Math.min(before.length, after.length);
  const start = common(shorter, (text, from, to) => text.slice(from, to));
  const end = common(shorter - start, (text, from, to) => text.slice(text.length - to, text.length - from));
  return [start, after.slice(start, after.length - end), end];
}

export function patched(before: string, [start, middle, end]: Patch): string {
  return before.slice(0, start) + middle + before.slice(before.length - end);
}

/** Notes a change. `saved` is the row in the database, and `saving` one that is on its way there. */
export function note(kind: string, change: StoredRow, saved?: StoredRow, saving?: StoredRow): StorageItem | undefined {
  const {text, ...head} = change;
  let body: Note = change;
  if (text !== null && text.length > LONG && saved?.text) {
    const patches = [saved, saving].flatMap((row) => (row?.text ? [[stampOf(row), patchBetween(row.text, text)]] : []));
    body = {...head, patches: Object.fromEntries(patches)};
  }
  // No key is used twice, so a tab that clears a note cannot clear a later one with it.
  const key = `${journalPrefix(kind)}${head.key}:${head.writer}:${head.versions[head.writer]}`;
  return setItem(key, JSON.stringify({format: FORMAT, version: 1, ...body}));
}

function decodeNote(record: unknown): Note {
  const body = bodyOf(record, FORMAT, ["key", "changed", "writer", "versions"], ["text", "patches", "name"]);
  const {key, changed, writer, versions, text, patches, name = ""} = body;
  const isSound =
    [key, writer, name].every((word) => typeof word === "string") &&
    Object.values(versions as object).every(Number.isInteger) &&
    Number.isInteger(changed) &&
    (patches ? Object.values(patches).every(Array.isArray) : text === null || typeof text === "string");
  if (!isSound) throw new InputError("record", "It does not describe a change.", "unreadable");
  return body as unknown as Note;
}

export function readNote({text, place, clear}: StorageItem): Waiting | Fault {
  const found = decoded(text, decodeNote);
  if (!("value" in found)) return found;
  const {patches, ...head} = found.value;
  return {
    place,
    clear,
    changes(rows) {
      if (!patches) return [head as StoredRow];
      const held = rows.get(head.key);
      if (held && includes(held, head)) return [];
      const patch = held && patches[stampOf(held)];
      return patch && [{...head, text: patched(held.text!, patch)}];
    }
  };
}
