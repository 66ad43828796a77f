import {layOut, propertyName} from "../lay-out.js";
import {LIMITS, type CellOutput} from "../sandbox-messages.js";
import {describeDrawing, isDrawing} from "./drawing.js";

const MOST_ITEMS = 200;

export function clip(text: string, length = LIMITS.text): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** A value much as it would be typed, down to a depth. */
export function inspect(value: unknown, depth = 3): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return `ƒ ${value.name}`.trim();
  if (typeof value !== "object" || value === null || value instanceof Error || value instanceof Date) {
    return String(value);
  }
  const isList = Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof Set || value instanceof Map;
  if (depth === 0) return isList ? "[…]" : "{…}";
  const some = <Item>(items: Item[], write: (item: Item) => string): string[] => [
    ...items.slice(0, MOST_ITEMS).map(write),
    ...(items.length > MOST_ITEMS ? [`… ${items.length - MOST_ITEMS} more`] : [])
  ];
  const inner = (item: unknown): string => inspect(item, depth - 1);
  if (isList) return layOut("[", some(Array.from(value as Iterable<unknown>), inner), "]");
  return layOut(
    "{",
    some(Object.entries(value), ([key, item]) => `${propertyName(key)}: ${inner(item)}`),
    "}"
  );
}

function isRows(value: unknown): value is Record<string, unknown>[] {
  const isRow = (row: unknown): boolean => Object(row) === row && Object.getPrototypeOf(row) === Object.prototype;
  return Array.isArray(value) && value.length > 0 && value.every(isRow);
}

function entry(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "number" && !Number.isInteger(value)) return String(Number(value.toPrecision(8)));
  return clip(typeof value === "string" ? value : inspect(value, 1), 200);
}

function table(all: readonly Record<string, unknown>[]): CellOutput[] {
  const shown = all.slice(0, LIMITS.rows);
  const keys = [...new Set(shown.flatMap(Object.keys))];
  const columns = keys.slice(0, LIMITS.columns);
  const rows = shown.map((row) => columns.map((key) => entry(row[key])));
  const cut: CellOutput = {kind: "caption", text: `The first ${columns.length} of ${keys.length} columns.`};
  return [{kind: "table", columns, rows, count: all.length}, ...(keys.length > columns.length ? [cut] : [])];
}

/** A value as plain data for the page to show: a chart, a table if it is a list of rows, or else text. */
export function describe(value: unknown): CellOutput[] {
  if (isDrawing(value)) return describeDrawing(value);
  if (isRows(value)) return table(value);
  return [{kind: "value", text: clip(typeof value === "string" ? value : inspect(value))}];
}
