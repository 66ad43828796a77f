// Step 3: read the text above a section as titles, and as a stack of labels over each column.
import {numberOf} from "../file/numbers.js";
import {type Cell, type Sheet, textOf} from "../file/sheet.js";
import {labelStacks} from "./labels.js";
import {cellsOf, type GridSection} from "./sections.js";
import {isAgeHeader, perOf, sexOf} from "./table-words.js";

export interface AgeHeader {
  /** From the top down. */
  readonly titles: readonly string[];
  /** What stands over the ages. */
  readonly ageHeader: string;
  /** The labels over a column, from the top down. */
  labelsOf(column: number): string[];
}

const MOST_HEADER_ROWS = 6;
const MOST_TITLES = 12;

/** A section with no labels of its own, only a caption, keeps the labels and the main titles of the one `before`. */
export function headerOf(section: GridSection, before?: AgeHeader): AgeHeader {
  const {sheet, ageColumn} = section;
  const labelRows: number[] = [];
  const titles = sheet.transposed ? titlesAcross(section) : [];
  let closed = false;
  for (const row of section.above.slice(-MOST_HEADER_ROWS - MOST_TITLES).reverse()) {
    const corner = sheet.rows[row][ageColumn];
    const cells = cellsOf(section, row).map(([, cell]) => cell);
    if (isColumnNumbers([corner, ...cells]) || isRuledLine([corner, ...cells])) continue;
    const underAge =
      cells.length === 0 && labelRows.length < 2 && isAgeHeader(textOf(corner)) && wordCount(corner) <= 3;
    if (!closed && (underAge || isLabelRow(corner, cells, labelRows.length === 0))) labelRows.unshift(row);
    else {
      titles.unshift(titleIn(sheet.rows[row].slice(section.from, section.to)) || titleIn(sheet.rows[row]));
      closed = labelRows.length > 0;
    }
    closed ||= labelRows.length === MOST_HEADER_ROWS;
  }
  if (labelRows.length === 0 && before)
    return {...before, titles: [...before.titles.slice(0, -titles.length), ...titles]};
  // The unit is often given once, above the first table.
  if (before && !titles.some(perOf)) titles.unshift(...before.titles.filter((title) => perOf(title) && !sexOf(title)));
  const ageHeader = labelRows
    .map((row) => textOf(sheet.rows[row][ageColumn]))
    .join(" ")
    .trim();
  const stacks = labelStacks(
    section,
    labelRows.map((row) => sheet.rows[row])
  );
  return {titles, ageHeader, labelsOf: (column) => stacks[column] ?? []};
}

/** A title without quotes is split at its commas, even the one in "per 1,000". */
function titleIn(cells: readonly Cell[]): string {
  return cells
    .map(textOf)
    .filter(Boolean)
    .join(", ")
    .replace(":, ", ": ")
    .replace(/(?<=\d), (?=000\b)/g, ",");
}

const wordCount = (cell: Cell): number => textOf(cell).split(/\s+/).length;

function isColumnNumbers(cells: readonly Cell[]): boolean {
  return cells.length > 1 && cells.every((cell) => /^\(?\d{1,2}\)?$/.test(textOf(cell)));
}

function isRuledLine(cells: readonly Cell[]): boolean {
  return cells.some(Boolean) && cells.every((cell) => /^[-=_:+| ]*$/.test(textOf(cell)));
}

/** Labels stand over the rates. A title may spill there too, if it has commas or is centred, but it reads as prose. */
function isLabelRow(corner: Cell, cells: readonly Cell[], lowest: boolean): boolean {
  if (cells.length === 0) return false;
  if (isAgeHeader(textOf(corner)) && wordCount(corner) <= 4) return true;
  if (textOf(corner).endsWith(":")) return false;
  return lowest || (wordCount(corner) < 2 && (cells.length > 1 || wordCount(cells[0]) < 6));
}

/** Where the ages run across, the titles are the lines above them, which turning the sheet has put to their left. */
function titlesAcross({sheet, ageColumn, rows}: GridSection): string[] {
  const titles: string[] = [];
  for (let column = ageColumn - 1; column >= Math.max(0, ageColumn - MOST_TITLES); column--) {
    if (numberOf(sheet.rows[rows.at(-1)!][column]) !== undefined) break;
    titles.unshift(textOf(sheet.rows.find((row) => row[column] !== undefined)?.[column]));
  }
  return titles.filter(Boolean);
}

/** The lines of prose at the foot of a sheet. */
export function footnotesOf({rows, transposed}: Sheet): string[] {
  if (transposed) return [];
  const lines = rows.filter((row) => row.length > 0).slice(-20);
  return lines.flatMap((row) =>
    row.filter(Boolean).length === 1 ? row.map(textOf).filter((text) => text.length > 8) : []
  );
}
