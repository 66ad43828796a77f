// The site's one IndexedDB database. docs/stored-formats.md describes it.
import {type DBSchema, type IDBPDatabase, openDB} from "idb";
import {attempt} from "../elements/attempt.js";
import {type StoredRow, type StoredRows, stampOf} from "./stored-rows.js";

/** A browser may neither open the database nor refuse. After this many milliseconds, the page goes on without it. */
const OPEN_TIMEOUT = 8000;

/** Texts are held apart, so that finding what has changed does not read them all. */
interface Schema extends DBSchema {
  heads: {key: [string, string]; value: Omit<StoredRow, "text">};
  texts: {key: [string, string]; value: string | null};
}

let connection: {opened: Promise<IDBPDatabase<Schema>>; late: Promise<never>} | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  if (!connection) {
    const forget = () => void (connection = undefined);
    const opened = openDB<Schema>("life-contingencies", 1, {
      upgrade(made) {
        made.createObjectStore("heads");
        made.createObjectStore("texts");
      },
      // A later release wants to upgrade it, or the reader is clearing the site's data.
      blocking: () => void opened.then((open) => (open.close(), forget())),
      terminated: forget
    });
    opened.catch(forget);
    connection = {opened, late: new Promise((_, reject) => setTimeout(reject, OPEN_TIMEOUT, new Error("No answer.")))};
  }
  return Promise.race([connection.opened, connection.late]);
}

/**
 * The rows of one kind, after any `change` to them, all in one transaction. A row that is as it was in `known` is not
 * read again. It rejects if the database is blocked or full, and nothing has then been written.
 */
export async function transact(
  kind: string,
  known: StoredRows,
  change?: (rows: Map<string, StoredRow>) => void
): Promise<StoredRows> {
  const mode = (change ? "readwrite" : "readonly") as "readwrite";
  const transaction = (await database()).transaction(["heads", "texts"], mode, {durability: "strict"});
  const [heads, texts] = [transaction.objectStore("heads"), transaction.objectStore("texts")];

  async function whole(head: Omit<StoredRow, "text">): Promise<[string, StoredRow]> {
    const row = known.get(head.key);
    if (row && stampOf(row) === stampOf(head)) return [head.key, row];
    const text = await texts.get([kind, head.key]);
    return [head.key, {...head, text: text === undefined ? "" : text}];
  }

  async function work(): Promise<StoredRows> {
    const found = await heads.getAll(IDBKeyRange.bound([kind], [kind, []]));
    const before = new Map(await Promise.all(found.map(whole)));
    const rows = new Map(before);
    change?.(rows);
    const changed = [...rows.values()].filter((row) => row !== before.get(row.key));
    const writes = changed.flatMap(({text, ...head}) => [
      async () => heads.put(head, [kind, head.key]),
      async () => texts.put(text, [kind, head.key])
    ]);
    await Promise.all(writes.map((write) => write()));
    return rows;
  }

  try {
    return (await Promise.all([work(), transaction.done]))[0];
  } catch (error) {
    attempt(() => transaction.abort());
    throw error;
  }
}
