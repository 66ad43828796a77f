// A long select table may give both the age at selection and the age attained on each row.
import {ageOf} from "./ages.js";
import type {AgeHeader} from "./headers.js";
import {cellsOf, type GridSection} from "./sections.js";
import {AT_SELECTION, ATTAINED_AGE, fold, isAgeHeader} from "./table-words.js";

export interface SecondAge {
  readonly column: number;
  /** For each row of the section, the years between its two ages. */
  readonly years: readonly number[];
  /** What the section's own ages are, since the age attained is the greater. */
  readonly ageHeader: string;
}

export function secondAgeIn(section: GridSection, header: AgeHeader): SecondAge | undefined {
  const {sheet, rows, ageColumn} = section;
  for (const [column] of cellsOf(section, rows[0]).slice(0, 30)) {
    const label = header.labelsOf(column).at(-1) ?? "";
    const both = fold(`${label} ${header.ageHeader}`);
    if (!isAgeHeader(label) || !(AT_SELECTION.test(both) || ATTAINED_AGE.test(both))) continue;
    const gaps = rows.map(
      (row) => (ageOf(sheet.rows[row][column])?.age ?? NaN) - ageOf(sheet.rows[row][ageColumn])!.age
    );
    if (new Set(gaps).size === 1) continue;
    if (gaps.every((gap) => gap >= 0)) return {column, years: gaps, ageHeader: "Age at selection"};
    if (gaps.every((gap) => gap <= 0)) return {column, years: gaps.map(Math.abs), ageHeader: "Attained age"};
  }
  return undefined;
}
