// In a long table, the columns that say which table a row belongs to.
import {quote} from "../../input/check.js";
import {fileError} from "../file/file-error.js";
import {checkTableCount} from "../file/limits.js";
import {numberOf} from "../file/numbers.js";
import {type Cell, place, type Sheet, textOf} from "../file/sheet.js";
import {ageOf} from "./ages.js";
import type {AgeHeader} from "./headers.js";
import {cellsOf, type GridSection} from "./sections.js";
import {DURATION, fold, isKeyHeader, kindOf, kindOfKey, perOf, sexOf} from "./table-words.js";
import type {SecondAge} from "./two-ages.js";

/** The text in a column that tells apart tables which share their columns, such as the year. */
export interface Key {
  readonly column: number;
  readonly header: string;
  readonly text: string;
}

export const isDuration = ({header}: Pick<Key, "header">): boolean => DURATION.test(fold(header));

/** A full life table has about this many columns for each table in it. */
export const COLUMNS_A_TABLE = 16;

/** A column's text in each of the rows. An empty cell repeats the one above, as under a merged cell. */
export function filledDown({rows: cells}: Sheet, rows: readonly number[], column: number): string[] {
  let text = "";
  return rows.map((row) => (text = textOf(cells[row][column]) || text));
}

/** The fewest columns that, with the age, tell every row from every other. */
export function groupsOf(section: GridSection, header: AgeHeader, second?: SecondAge): {keys: Key[]; rows: number[]}[] {
  const {sheet, ageColumn, rows} = section;
  const ages = rows.map((row) => ageOf(sheet.rows[row][ageColumn])!).map(({age, open}) => (open ? `${age}+` : age));
  const repeats = rows.length / new Set(ages).size;
  if (repeats < 1.25) return [{keys: [], rows}];

  let keys = candidateKeys(section, header, repeats);
  if (second) {
    // The two ages fix the duration, whatever another column calls it and wherever that counts from.
    const texts = second.years.map(String);
    const restates = ({ids}: {ids: string[]}): boolean =>
      new Set(ids.map((id, k) => Number(id) - second.years[k])).size === 1 && !Number.isNaN(Number(ids[0]));
    const stated = keys.find((key) => isDuration(key) && !restates(key));
    if (stated) refuseWrongDuration(section, stated, second);
    keys = keys.filter((key) => key.column !== second.column && !isDuration(key) && !restates(key));
    keys.push({column: second.column, header: "Duration", texts, ids: texts, clarity: 4});
  }
  const nameOf = (columns: typeof keys, k: number): string => columns.map(({ids}) => ids[k]).join("\n");
  const distinctRows = (columns: typeof keys): number =>
    new Set(ages.map((age, k) => `${age}\n${nameOf(columns, k)}`)).size;
  const most = distinctRows(keys);
  for (const key of keys.toReversed().sort((a, b) => a.clarity - b.clarity)) {
    const without = keys.filter((other) => other !== key);
    if (distinctRows(without) === most) keys = without;
  }
  const groups = new Map<string, {keys: Key[]; rows: number[]}>();
  rows.forEach((row, k) => {
    const name = nameOf(keys, k);
    if (!groups.has(name))
      groups.set(name, {keys: keys.map(({column, header, texts}) => ({column, header, text: texts[k]})), rows: []});
    groups.get(name)!.rows.push(row);
  });
  checkTableCount(groups.size / COLUMNS_A_TABLE);
  // Where a select table stops at one attained age, its last duration has a single row.
  const tableOf = (group: {keys: Key[]}): string =>
    group.keys.flatMap((key) => (isDuration(key) ? [] : fold(key.text))).join("\n");
  const lone = [...groups.values()].filter((group) => group.rows.length === 1 && rows.length > 4 * groups.size);
  const tables = new Set([...groups.values()].filter((group) => group.rows.length > 1).map(tableOf));
  const stray = lone.find((group) => !tables.has(tableOf(group)));
  if (stray) {
    const [where, texts] = [
      place(sheet, stray.rows[0], stray.keys[0].column),
      stray.keys.map(({text}) => text).join(", ")
    ];
    throw fileError(`Only one row belongs to ${quote(texts)}, at ${where}. Is it a slip for one of the others?`);
  }
  return [...groups.values()];
}

/** A duration may count from 0 or 1, and may stop counting once the rates are ultimate. It must otherwise fit the ages. */
function refuseWrongDuration(
  {sheet, rows}: GridSection,
  {column, texts}: {column: number; texts: string[]},
  {years}: SecondAge
): void {
  const durations = texts.map(Number);
  const from = durations[years.indexOf(0)];
  const last = durations.reduce((most, duration) => (duration > most ? duration : most), 0);
  const wrong = durations.findIndex((duration, k) => Math.abs(duration - Math.min(last, years[k] + from)) > 0);
  if (wrong < 0) return;
  throw fileError(
    `The duration ${texts[wrong]}, at ${place(sheet, rows[wrong], column)}, does not fit the two ages in its row.`
  );
}

/** What must match for two rows to be of one table: "Male" and "male." do. */
export function keyIds(texts: readonly string[]): string[] {
  const ids = new Map([...new Set(texts)].map((text) => [text, fold(text).replace(/\.$/, "")]));
  return texts.map((text) => ids.get(text)!);
}

const MOST_KEYS = 12;

/** Columns of words or whole numbers, with about as few values as there are repeats of each age. */
function candidateKeys(
  section: GridSection,
  header: AgeHeader,
  repeats: number
): {column: number; header: string; texts: string[]; ids: string[]; clarity: number}[] {
  const isKey = (cell: Cell): boolean => Number.isInteger(numberOf(cell) ?? 0);
  return cellsOf(section, section.rows[0])
    .filter(([column, cell]) => isKey(cell) && !header.labelsOf(column).slice(-1).some(kindOf))
    .slice(0, MOST_KEYS)
    .map(([column]) => ({
      column,
      header: header.labelsOf(column).at(-1) ?? "",
      texts: filledDown(section.sheet, section.rows, column)
    }))
    .map((key) => ({...key, ids: keyIds(key.texts)}))
    .filter((key) => {
      const values = [...new Set(key.ids)];
      const most = Math.min(isDuration(key) ? Infinity : 2 * repeats, key.ids.length / 2);
      return values.length > 1 && values.length <= most && values.every(isKey);
    })
    .map((key) => ({...key, clarity: clarityOf(key.texts)}));
}

/** A lone letter is more often a flag, such as "p" for provisional, than a symbol. */
function namesAMeasure(text: string): boolean {
  return Boolean((text.length > 1 && kindOfKey(text)) || sexOf(text) || perOf(text));
}

/** Of two columns that say the same, such as a code and its label, the clearer is kept. */
function clarityOf(texts: readonly string[]): number {
  const values = [...new Set(texts)].slice(0, 50);
  return 2 * Number(values.some(namesAMeasure)) + Number(values.some((text) => /\p{Ll}{4}/u.test(text)));
}

/** Columns that give the same sex, measure or unit on every row, as in an extract from a long table. */
export function constantKeys(section: GridSection, header: AgeHeader): Key[] {
  const {sheet, rows} = section;
  return cellsOf(section, rows[0])
    .slice(0, 3 * MOST_KEYS)
    .flatMap(([column, cell]) => {
      const key = {column, header: header.labelsOf(column).at(-1) ?? "", text: textOf(cell)};
      const telling = isKeyHeader(key.header) || (namesAMeasure(key.text) && kindOfKey(key.text) !== "other");
      const constant = telling && rows.length > 1 && rows.every((row) => sheet.rows[row][column] === cell);
      return constant && numberOf(cell) === undefined ? key : [];
    });
}
