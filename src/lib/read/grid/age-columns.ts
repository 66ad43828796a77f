// Step 1: find the columns of ages, turning the sheet if they run across.
import {numberOf} from "../file/numbers.js";
import {type Cell, type Sheet, textOf, transposed} from "../file/sheet.js";
import {ageOf} from "./ages.js";
import {deniesAge, isAgeHeader, kindOf} from "./table-words.js";

/** What one pass down a column has seen. */
interface Tally {
  readonly column: number;
  /** The last few texts above its first age. */
  headers: string[];
  readonly distinct: Set<number>;
  labels: number;
  otherNumbers: number;
  first?: number;
  previous?: number;
  /** Steps from one label to the next: of +1, and of any size that a column of ages can have. */
  ones: number;
  regular: number;
}

export interface AgeColumns {
  readonly sheet: Sheet;
  /** Each starts a block of columns, up to the next. There are none if the sheet has no ages. */
  readonly columns: readonly number[];
  /** How many different ages the longest of them has. */
  readonly ages: number;
  /** A header that shows the sheet to run by something other than age, such as "Duration". */
  readonly otherAxis?: string;
}

/** More named ages than any select period has durations. */
const SURELY_AGES = 31;

export function findAgeColumns(sheet: Sheet): AgeColumns {
  const down = ageColumnsDown(sheet);
  if (down.named && down.ages >= SURELY_AGES) return down;
  const across = ageColumnsDown(transposed(sheet));
  const better = across.named === down.named ? across.ages > down.ages : across.named && across.ages > 1;
  // A header row of durations or column numbers must not stand in for ages that the sheet does not have.
  return better && (across.named || !down.otherAxis || across.ages >= SURELY_AGES) ? across : down;
}

function ageColumnsDown(sheet: Sheet): AgeColumns & {named: boolean} {
  const tallies = tally(sheet);
  const nearest = ({headers}: Tally): string => headers.at(-1) ?? "";
  const mostlyLabels = tallies.filter(({labels, otherNumbers}) => labels > otherNumbers);
  const possible = mostlyLabels.filter((column) => !deniesAge(nearest(column)) || isUnitUnderAge(column));
  const named = possible.filter(({headers}) => headers.some(isAgeHeader));
  const chosen = startingBlocks(
    named.length > 0 ? withUnnamed(named, possible, tallies) : unnamedAges(possible),
    tallies
  );
  return {
    sheet,
    columns: chosen.map(({column}) => column),
    named: named.length > 0,
    ages: chosen.reduce((most, {distinct}) => Math.max(most, distinct.size), 0),
    otherAxis: mostlyLabels.filter(isSequence).map(nearest).find(deniesAge)
  };
}

/** "Age", with "(years)" on the line below. */
function isUnitUnderAge({headers}: Tally): boolean {
  return /^\(?(in )?years\)?$/i.test(headers.at(-1)!) && isAgeHeader(headers.at(-2) ?? "");
}

function tally({rows}: Sheet): Tally[] {
  const tallies: Tally[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      if (cell === undefined) return;
      const seen = (tallies[column] ??= {
        column,
        headers: [],
        distinct: new Set(),
        labels: 0,
        otherNumbers: 0,
        ones: 0,
        regular: 0
      });
      const age = ageOf(cell)?.age;
      if (age === undefined) {
        if (numberOf(cell) !== undefined) seen.otherNumbers++;
        else if (seen.labels === 0 && !headsYears(row, column) && !isUnderHeader(row, column, seen))
          seen.headers = [...seen.headers.slice(-2), String(cell)];
        return;
      }
      const step = age - (seen.previous ?? NaN);
      if (step === 1) seen.ones++;
      if ([-1, 0, 1, 4, 5, 10].includes(step)) seen.regular++;
      seen.labels++;
      seen.distinct.add(age);
      seen.first ??= age;
      seen.previous = age;
    });
  }
  return tallies.filter(Boolean);
}

/** Below "Age" there may be a caption such as "Year of birth 1950", or rates for the first weeks of life. */
function isUnderHeader(row: readonly Cell[], column: number, {headers}: Tally): boolean {
  if (!/\d/.test(textOf(row[column])) || !headers.some(isAgeHeader)) return false;
  return row[column + 1] === undefined || !Number.isInteger(numberOf(row[column + 1]) ?? 0);
}

/** "Year" in the corner of a table, followed by 2023, 2024, …, heads those and not the ages below it. */
function headsYears(row: readonly Cell[], column: number): boolean {
  return /^(1[6-9]|2[01])\d\d\b/.test(textOf(row[column + 1])) && deniesAge(textOf(row[column]));
}

function isSequence({labels, ones, regular, distinct}: Tally): boolean {
  const steps = labels - 1;
  return steps > 0 && (ones >= steps / 2 || (distinct.size >= 5 && regular >= 0.7 * steps));
}

/** With no header to go by: the first column that counts like ages, unless it only numbers the rows of the next. */
function unnamedAges(tallies: readonly Tally[]): Tally[] {
  const sequences = tallies.filter(isSequence);
  const counts = ({labels, ones}: Tally): boolean => ones >= 0.9 * (labels - 1);
  const [first, second] = sequences;
  const numbersRows = second?.column === first?.column + 1 && first.first! <= 1 && counts(first) && counts(second);
  const ages = numbersRows ? sequences.slice(1) : sequences;
  return ages.filter((column, k) => k === 0 || (counts(column) && column.labels >= 5));
}

/** Beside a table whose ages are headed as such, another may have its own under a header that is not known. */
function withUnnamed(named: readonly Tally[], possible: readonly Tally[], tallies: readonly Tally[]): Tally[] {
  const rates = tallies.filter(({otherNumbers}) => otherNumbers > 0).map(({column}) => column);
  const ratesAfter = ({column}: Tally, end = Infinity): boolean => rates.some((other) => other > column && other < end);
  if (!ratesAfter(named.at(-1)!)) return [...named];
  return possible.filter((tally) => {
    if (named.includes(tally)) return true;
    const {column, labels, ones, first, previous, headers} = tally;
    if (labels < 5 || ones < labels - 1 || !ratesAfter(tally, named.find((next) => next.column > column)?.column))
      return false;
    const header = headers.at(-1) ?? "";
    if (/^(\p{L}|row|obs|line|rank|seq|num)$/iu.test(header) || kindOf(header)) return false;
    const alike = named.some((other) => other.first === first && other.previous === previous);
    return alike || (column < named[0].column && header !== "");
  });
}

/** A second column of ages starts a new block only if there are rates between the two. "Age from, Age to" is one. */
function startingBlocks(ages: readonly Tally[], tallies: readonly Tally[]): Tally[] {
  const isAge = new Set(ages);
  const starts: Tally[] = [];
  let ratesSeen = true;
  for (const column of tallies) {
    if (isAge.has(column) && ratesSeen) {
      starts.push(column);
      ratesSeen = false;
    } else if (!isAge.has(column) && column.otherNumbers > 0) ratesSeen = true;
  }
  return starts;
}
