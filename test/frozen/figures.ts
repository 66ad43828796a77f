export type Figures = number | string | boolean | null | Figures[] | {[key: string]: Figures};

/** Calls to make, by public name and then by a description. */
export type Cases = Record<string, Record<string, () => unknown>>;

/** The fields whose text is data. All other text is prose, which is free to change. */
const CODES = new Set([
  "id",
  "state",
  "states",
  "cause",
  "sex",
  "product",
  "kind",
  "ending",
  "field",
  "timing",
  "type"
]);
const SHORT_LIST = 6;

/** Figures that must all appear in this order, with any others between them. */
export const inOrder = (values: readonly number[]) => ({inOrder: values});

/** The numbers in a text that has commas between its thousands. */
export function numbersIn(text: string): number[] {
  const numbers = text.replace(/[€$£]/g, "").match(/[−-]?\d+(,\d{3})*(\.\d+)?/g) ?? [];
  return numbers.map((number) => Number(number.replace("−", "-").replaceAll(",", "")));
}

/** What is frozen of a result. Rows become columns, and a long list is sampled. */
export function figuresOf(value: unknown, key = ""): Figures | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? Number(value.toPrecision(12)) : String(value);
  if (typeof value === "string") return CODES.has(key) ? value : undefined;
  if (typeof value === "boolean") return value;
  if (Array.isArray(value) || value instanceof Float64Array) return listed([...value], key);
  if (!isRecord(value)) return undefined;
  const fields = Object.entries(value).flatMap(([name, field]) => {
    const figures = figuresOf(field, name);
    return figures === undefined ? [] : [[name, figures] as const];
  });
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

function listed(list: unknown[], key: string): Figures | undefined {
  if (list.length > 0 && list.every(isRecord)) {
    const names = [...new Set(list.flatMap(Object.keys))];
    return figuresOf(Object.fromEntries(names.map((name) => [name, list.map((row) => row[name])])));
  }
  const entries = list.map((entry) => figuresOf(entry, key) ?? null);
  if (entries.every((entry) => entry === null)) return undefined;
  const {length} = entries;
  if (length <= SHORT_LIST || key === "inOrder") return entries;
  // The weights differ, so the mean also moves when entries change places.
  const total = list.reduce<number>((sum, entry, i) => sum + (Number(entry) || 0) * (1 + (i % 7) / 7), 0);
  return [length, ...[0, 1, length >> 1, length - 1].map((i) => entries[i]), figuresOf(total / length) ?? null];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function largest(figures: Figures): number {
  if (typeof figures === "number") return Math.abs(figures);
  return figures && typeof figures === "object" ? Math.max(0, ...Object.values(figures).map(largest)) : 0;
}

/** Each frozen figure that has gone or moved, in words. */
export function changes(frozen: Figures, now: Figures | undefined): string[] {
  // A difference of two amounts has their rounding error. The cap stops a variance from passing for an amount.
  const amounts = Math.min(Math.max(1, largest(frozen)), 1e6);
  const same = (a: Figures, b: unknown, size: number) =>
    typeof a === "number" && typeof b === "number" ? Math.abs(a - b) <= 1e-9 * Math.abs(a) + 1e-12 * size : a === b;

  function compare(was: Figures, is: unknown, path: string, size: number): string[] {
    const changed = () => [`${path || "The result"} was ${JSON.stringify(was)}, and is ${JSON.stringify(is)}`];
    if (was === null) return [];
    if (typeof was !== "object") return same(was, is, size) ? [] : changed();
    if (!Array.isArray(was)) {
      return isRecord(is) ? Object.keys(was).flatMap((k) => compare(was[k], is[k], `${path}.${k}`, size)) : changed();
    }
    if (!Array.isArray(is)) return changed();
    const listSize = Math.max(size, largest(was));
    if (!path.endsWith(".inOrder")) {
      return was.length === is.length ? was.flatMap((a, i) => compare(a, is[i], `${path}[${i}]`, listSize)) : changed();
    }
    let next = 0;
    return was.flatMap((a, i) => {
      const found = is.findIndex((b, j) => j >= next && same(a, b, listSize));
      if (found < 0) return [`${path}[${i}] was ${JSON.stringify(a)}, and has gone`];
      next = found + 1;
      return [];
    });
  }
  return compare(frozen, now, "", amounts);
}

export function titled(cases: Cases): [string, () => unknown][] {
  return Object.entries(cases).flatMap(([name, calls]) =>
    Object.entries(calls).map(([about, call]): [string, () => unknown] => [`${name}: ${about}`, call])
  );
}

/** A call for each of several inputs, under the input's name. */
export function each<T>(inputs: Record<string, T>, call: (input: T) => unknown): Cases[string] {
  return Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, () => call(input)]));
}
