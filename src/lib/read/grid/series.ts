// Step 4: cut each section into series, one for each column and, where rows repeat the ages, for each year or sex.
import {quote} from "../../input/check.js";
import {fileError} from "../file/file-error.js";
import {checkTableCount} from "../file/limits.js";
import {type Decimal, decimalOf, isMissing, numberOf} from "../file/numbers.js";
import {type Cell, place, type Sheet, textOf} from "../file/sheet.js";
import {type AgeLabel, ageOf} from "./ages.js";
import type {Header} from "./headers.js";
import {cellsOf, type Section} from "./sections.js";
import {fold, isKeyHeader, kindOf, kindOfKey, perOf, sexOf} from "./table-words.js";

/** The text in a column that tells apart tables which share their columns, such as the year. */
export interface Key {
  readonly column: number;
  readonly header: string;
  readonly text: string;
}

export interface Point extends AgeLabel {
  readonly row: number;
  readonly ageColumn: number;
  readonly column: number;
  readonly cell: Cell;
  readonly value: number | undefined;
}

/** Values by age, with all that the sheet says about them. */
export interface Series extends Pick<Header, "titles" | "ageHeader"> {
  readonly sheet: Sheet;
  readonly labels: readonly string[];
  readonly keys: readonly Key[];
  /** In order of age. */
  readonly points: readonly Point[];
  readonly decimal: Decimal;
  readonly notes: readonly string[];
  /** Lines of text at the foot of the sheet, which may give the unit. */
  readonly footnotes: readonly string[];
  /** Counts the sections of the sheet: down each block, and then across. */
  readonly section: number;
}

/** A full life table has about this many columns for each table in it. */
const COLUMNS_A_TABLE = 16;

/** `namesValues` tells the labels of a column that is kept even if it is the same on every row. */
export function seriesOf(
  section: Section,
  header: Header,
  decimal: Decimal,
  namesValues: (label: string) => unknown = kindOf
): Omit<Series, "footnotes" | "section">[] {
  const {titles, ageHeader} = header;
  const constants = constantKeys(section, header);
  return groupsOf(section, header).flatMap(({keys: own, rows}) => {
    const keys = [...constants, ...own];
    const columns = new Set<number>();
    for (const row of rows)
      for (const [column, cell] of cellsOf(section, row)) if (numberOf(cell) !== undefined) columns.add(column);
    for (const {column} of keys) columns.delete(column);
    checkTableCount(columns.size / COLUMNS_A_TABLE);
    // A long table repeats its year, its unit's code and the like on every row.
    const isConstant = (column: number): boolean =>
      rows.length > 2 && new Set(rows.map((row) => textOf(section.sheet.rows[row][column]))).size === 1;
    return [...columns]
      .filter((column) => keys.length === 0 || header.labelsOf(column).some(namesValues) || !isConstant(column))
      .sort((a, b) => a - b)
      .map((column) => ({
        ...columnSeries(section, rows, column, decimal),
        titles,
        ageHeader,
        labels: header.labelsOf(column),
        keys,
        notes: section.notes
      }));
  });
}

/** The cells of one column. Their own decimal mark, where they show one, outranks the sheet's. */
export function columnSeries(
  {sheet, ageColumn}: Pick<Section, "sheet" | "ageColumn">,
  rows: readonly number[],
  column: number,
  otherwise: Decimal
): Pick<Series, "sheet" | "points" | "decimal"> {
  const shown = decimalOf(rows.map((row) => sheet.rows[row][column]));
  const decimal = shown === "." || shown === "," ? shown : otherwise;
  const points = rows.map((row) => {
    const cell = sheet.rows[row][column];
    const {age, open} = ageOf(sheet.rows[row][ageColumn])!;
    return {age, open, row, ageColumn, column, cell, value: numberOf(cell, decimal)};
  });
  return {sheet, decimal, points: withoutOverlaps(points.sort((a, b) => a.age - b.age))};
}

/** Where tables of different lengths share their rows, there is both an "85" and an "85 or over". Each has one of them. */
function withoutOverlaps(points: Point[]): Point[] {
  const lastGiven = points.findLast(({cell}) => !isMissing(cell))?.age;
  return points.filter((point, k) => {
    const twin = [points[k - 1], points[k + 1]].find((other) => other?.age === point.age && other.open !== point.open);
    if (!twin) return true;
    const [single, group] = point.open ? [twin, point] : [point, twin];
    if (isMissing(single.cell)) return point === group;
    return isMissing(group.cell) || lastGiven! > point.age ? point === single : true;
  });
}

/** A column's text in each of the rows. An empty cell repeats the one above, as under a merged cell. */
export function filledDown({rows: cells}: Sheet, rows: readonly number[], column: number): string[] {
  let text = "";
  return rows.map((row) => (text = textOf(cells[row][column]) || text));
}

/** The fewest columns that, with the age, tell every row from every other. */
function groupsOf(section: Section, header: Header): {keys: Key[]; rows: number[]}[] {
  const {sheet, ageColumn, rows} = section;
  const ages = rows.map((row) => ageOf(sheet.rows[row][ageColumn])!).map(({age, open}) => (open ? `${age}+` : age));
  const repeats = rows.length / new Set(ages).size;
  if (repeats < 1.25) return [{keys: [], rows}];

  let keys = candidateKeys(section, header, repeats);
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
  const stray = [...groups.values()].find((group) => group.rows.length === 1 && rows.length > 4 * groups.size);
  if (stray) {
    const [where, texts] = [
      place(sheet, stray.rows[0], stray.keys[0].column),
      stray.keys.map(({text}) => text).join(", ")
    ];
    throw fileError(`Only one row belongs to ${quote(texts)}, at ${where}. Is it a slip for one of the others?`);
  }
  return [...groups.values()];
}

/** What must match for two rows to be of one table: "Male" and "male." do. */
export function keyIds(texts: readonly string[]): string[] {
  const ids = new Map([...new Set(texts)].map((text) => [text, fold(text).replace(/\.$/, "")]));
  return texts.map((text) => ids.get(text)!);
}

const MOST_KEYS = 12;

/** Columns of words or whole numbers, with about as few values as there are repeats of each age. */
function candidateKeys(
  section: Section,
  header: Header,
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
    .filter(({texts, ids}) => {
      const values = [...new Set(ids)];
      return values.length > 1 && values.length <= Math.min(2 * repeats, texts.length / 2) && values.every(isKey);
    })
    .map((key) => ({...key, clarity: clarityOf(key.texts)}));
}

/** A lone letter is more often a flag, such as "p" for provisional, than a symbol. */
function saysWhat(text: string): boolean {
  return Boolean((text.length > 1 && kindOfKey(text)) || sexOf(text) || perOf(text));
}

/** Of two columns that say the same, such as a code and its label, the clearer is kept. */
function clarityOf(texts: readonly string[]): number {
  const values = [...new Set(texts)].slice(0, 50);
  return 2 * Number(values.some(saysWhat)) + Number(values.some((text) => /\p{Ll}{4}/u.test(text)));
}

/** Columns that give the same sex, measure or unit on every row, as in an extract from a long table. */
function constantKeys(section: Section, header: Header): Key[] {
  const {sheet, rows} = section;
  return cellsOf(section, rows[0])
    .slice(0, 3 * MOST_KEYS)
    .flatMap(([column, cell]) => {
      const key = {column, header: header.labelsOf(column).at(-1) ?? "", text: textOf(cell)};
      const telling = isKeyHeader(key.header) || (saysWhat(key.text) && kindOfKey(key.text) !== "other");
      const constant = telling && rows.length > 1 && rows.every((row) => sheet.rows[row][column] === cell);
      return constant && numberOf(cell) === undefined ? key : [];
    });
}
