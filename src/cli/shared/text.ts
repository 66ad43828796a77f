// Results set as plain text.
import {formatNumber} from "../../lib/notation/format.js";
import {cellOf, type Column} from "../../views/table.js";

const WIDTH = 80;

/** Blocks of text with an empty line between them. Minus signs are hyphens, which other programs can read. */
export function page(...blocks: string[]): string {
  return `${blocks.join("\n\n").replaceAll("−", "-")}\n`;
}

export function paragraph(words: string): string {
  return words.replace(new RegExp(`(.{1,${WIDTH}})(?: |$)`, "g"), "$1\n").trimEnd();
}

export function list(items: readonly {label: string; value: string}[]): string {
  const width = Math.max(...items.map(({label}) => label.length));
  return items.map(({label, value}) => `${label.padEnd(width)}  ${value}`).join("\n");
}

export function table(rows: readonly object[], columns: readonly Column[]): string {
  const padded = columns.map(({key, label = key, unit, decimals}) => {
    const show = (value: unknown) =>
      typeof value === "number" && unit !== "text" ? formatNumber(value, unit, decimals) : String(value ?? "");
    const cells = [label, ...rows.map((row) => show(cellOf(row, key)))];
    const width = cells.reduce((most, cell) => Math.max(most, cell.length), 0);
    return cells.map((cell) => (unit === "text" ? cell.padEnd(width) : cell.padStart(width)));
  });
  return padded[0].map((_, line) => padded.map((cells) => cells[line]).join("  ")).join("\n");
}

/** Text from a file, without the control characters that could make a terminal do something other than show it. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, " ");
}

/** Results as JSON, under the version of their layout. */
export function json(results: object): string {
  return `${JSON.stringify({version: 1, ...results}, null, 2)}\n`;
}
