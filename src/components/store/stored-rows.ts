// How two changes to one record are reconciled. A row counts the changes that each writer has made to it (a version
// vector), so a change can be applied late, twice or out of order, and one that did not see another is known for that.

export type Versions = Readonly<Record<string, number>>;

/** A record as it is stored, and also a change to it. */
export interface StoredRow {
  readonly key: string;
  /** The record as JSON, or null once it is deleted. The row stays, so that an older copy cannot bring it back. */
  readonly text: string | null;
  /** What the reader calls it, if not what its content does. */
  readonly name?: string;
  /** When, in milliseconds since 1970. */
  readonly changed: number;
  readonly writer: string;
  readonly versions: Versions;
}

export type StoredRows = ReadonlyMap<string, StoredRow>;

export interface Rules {
  /** Whether a change can take the place of a row that it did not see, with no loss. */
  replaces(change: StoredRow, held: StoredRow): boolean;
  /** Where a change goes that cannot. */
  beside(change: StoredRow): StoredRow;
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Whether the first has seen every change that the second has. */
export function includes(first: Pick<StoredRow, "versions">, second: Pick<StoredRow, "versions">): boolean {
  return Object.entries(second.versions).every(([writer, count]) => (first.versions[writer] ?? 0) >= count);
}

/** The same for two rows under one key only if they hold the same. */
export const stampOf = ({versions}: Pick<StoredRow, "versions">): string => Object.entries(versions).sort().join(";");

/** The row after one more change by this writer. */
export function revised(
  before: Partial<StoredRow> & Pick<StoredRow, "key">,
  writer: string,
  change: Partial<StoredRow>
): StoredRow {
  const versions = {...before.versions, [writer]: (before.versions?.[writer] ?? 0) + 1};
  return {text: null, ...before, changed: Date.now(), ...change, writer, versions};
}

/** The key under which a writer's version of a draft is kept when it clashes with another's. */
export const copyKey = ({key, writer}: StoredRow): string => `${key}-${writer}`;

/** Applies a change to the rows. Nothing is written over by a change that did not see it. */
export function apply(rows: Map<string, StoredRow>, change: StoredRow, rules: Rules): void {
  const held = rows.get(change.key);
  if (!held) return void rows.set(change.key, change);
  if (includes(held, change)) return;
  if (includes(change, held)) return void rows.set(change.key, change);
  if (change.text === null) return;
  if (held.text !== null && held.writer !== change.writer && !rules.replaces(change, held)) {
    return apply(rows, rules.beside(change), rules);
  }
  const versions = {...held.versions};
  for (const [writer, count] of Object.entries(change.versions)) {
    versions[writer] = Math.max(count, versions[writer] ?? 0);
  }
  rows.set(change.key, {...change, name: change.name ?? held.name, versions});
}
