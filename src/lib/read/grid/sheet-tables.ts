// The steps in order, for one sheet.
import {quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {checkTableCount} from "../file/limits.js";
import {type Decimal, decimalOf} from "../file/numbers.js";
import {columnPlace, type Sheet, textOf} from "../file/sheet.js";
import {findAgeColumns} from "./age-columns.js";
import {withoutColumnTypes} from "./column-types.js";
import {doubtsAbout} from "./doubts.js";
import {joinFolded} from "./folded.js";
import {type Found, foundIn} from "./found.js";
import {footnotesOf, type AgeHeader, headerOf} from "./headers.js";
import {type Dismissal, type MeasuredSeries, measureOf, samplesOf} from "./measures.js";
import {bandsOf} from "./rates.js";
import {withoutRepeats} from "./repeats.js";
import {blocksOf, sectionsOf} from "./sections.js";
import {selectGroups, ultimateSheetOf} from "./select.js";
import {selectTables} from "./select-tables.js";
import {type Series, seriesOf} from "./series.js";
import {risesWithAge} from "./shape.js";
import {withHeaderAligned} from "./short-header.js";
import {UNIT_NAMES, unitsOf} from "./units.js";
import {otherTopicOf} from "./table-words.js";

export interface GridFindings {
  readonly tables: Found[];
  /** Faults in what is plainly meant as a mortality table. */
  readonly faults: InputError[];
  /** Why other things are not mortality tables, as sentences, with how much each one tells. */
  readonly refusals: {readonly reason: string; readonly weight: number}[];
}

export interface SheetFindings extends GridFindings {
  /** How many different ages the sheet has. */
  readonly ages: number;
}

/** A sheet with no more ages than this may be a calculator, if another has twice as many. */
export const FEW_AGES = 25;

/** `sheets` is the whole workbook, in which a select table may have its ultimate rates on a sheet of their own. */
export function tablesInSheet(given: Sheet, sheets: readonly Sheet[]): SheetFindings {
  const {sheet, columns, ages, otherAxis} = findAgeColumns(withHeaderAligned(withoutColumnTypes(given)));
  if (columns.length === 0) return {ages, tables: [], faults: [], refusals: [noAges(given, otherAxis)]};
  try {
    return {ages, ...inEitherDecimal(sheet, columns, ultimateSheetOf(given, sheets))};
  } catch (error) {
    if (!(error instanceof InputError) || ages > FEW_AGES) throw error;
    return {ages, tables: [], faults: [error], refusals: []};
  }
}

function inEitherDecimal(sheet: Sheet, columns: readonly number[], ultimateSheet?: Sheet): GridFindings {
  const shown = decimalOf(cellsIn(sheet));
  const read = (decimal: Decimal): GridFindings => findingsIn(sheet, columns, decimal, ultimateSheet);
  if (shown !== "either") return read(shown ?? ".");

  // Every number with a mark is like "1,234". A file with commas between its cells is taken to have decimal points.
  const point = read(".");
  const sound = ({tables, faults}: GridFindings): boolean => tables.length > 0 && faults.length === 0;
  if (sound(point) && sheet.delimiter === ",") return point;
  const comma = read(",");
  if (!sound(point) || !sound(comma)) return sound(comma) ? comma : point;
  const rates = ({tables}: GridFindings): string =>
    tables.map(({rates}) => rates.qx.map((q) => q.toPrecision(9))).join(";");
  if (rates(point) === rates(comma)) return point;
  const marked = ({tables}: GridFindings, mark: string): Found[] =>
    tables.map((found) => ({...found, reading: [...found.reading, mark]}));
  return {...point, tables: [...marked(point, "with decimal points"), ...marked(comma, "with decimal commas")]};
}

export function* cellsIn({rows}: Sheet): Generator<Sheet["rows"][number][number]> {
  for (const row of rows) yield* row.filter((cell) => typeof cell === "string");
}

function findingsIn(
  sheet: Sheet,
  ageColumns: readonly number[],
  decimal: Decimal,
  ultimateSheet?: Sheet
): GridFindings {
  const findings: GridFindings = {tables: [], faults: [], refusals: []};
  const attempt = (read: () => Found[]): void => {
    try {
      findings.tables.push(...read());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      findings.faults.push(error);
    }
    checkTableCount(findings.tables.length + findings.faults.length);
  };
  const refuse = ({series, reason, weight}: Dismissal): void => {
    const headed = series.labels.length > 0 ? `, headed ${quote(series.labels.at(-1))},` : "";
    const where = `${sheet.name === undefined ? "" : `on sheet ${quote(sheet.name)}, `}${columnPlace(sheet, series.points[0].column)}`;
    findings.refusals.push({reason: `${where}${headed} ${reason}`, weight});
  };
  const yearly = (series: Series): boolean => {
    const bands = bandsOf(series);
    if (bands) refuse({series, reason: bands, weight: 5});
    return !bands;
  };

  const apart = ultimateSheet && findAgeColumns(ultimateSheet);
  const [groups, rest] = selectGroups(
    joinFolded(allSeries(sheet, ageColumns, decimal)),
    apart ? allSeries(apart.sheet, apart.columns, decimal).filter((series) => "measure" in measureOf(series)) : []
  );
  for (const group of groups) {
    const verdict = measureOf({...group.ultimate.series, labels: group.path, keys: []});
    // Without its label the column may have no telling shape, but selection factors plainly do not rise with age.
    const samples = samplesOf(group.ultimate.series);
    const likeFactors = risesWithAge(samples) === false && samples.every(([, value]) => value > 0.2 && value <= 120);
    if ("reason" in verdict && (verdict.weight >= 2 || likeFactors)) refuse(verdict);
    else if (yearly(group.select[0].series)) attempt(() => selectTables(group));
  }
  const bySection = new Map<number, MeasuredSeries[]>();
  for (const series of rest) {
    const verdict = measureOf(series);
    if ("reason" in verdict) refuse(verdict);
    else if (bySection.has(series.section)) bySection.get(series.section)!.push(verdict);
    else bySection.set(series.section, [verdict]);
  }
  for (const measured of [...bySection.values()].flatMap(withoutRepeats)) {
    const {series, measure} = measured;
    if (!yearly(series)) continue;
    const units = unitsOf(series, measure, samplesOf(series));
    attempt(() =>
      units.map((unit) => ({
        ...foundIn({...series, notes: [...series.notes, ...doubtsAbout(measured)]}, measure, unit),
        reading: units.length > 1 ? [UNIT_NAMES[unit.per]] : []
      }))
    );
  }
  // Bands can spoil the shape by which an unlabelled column is known, and are the better reason to give.
  if (findings.tables.length === 0 && rest.length > 0 && findings.refusals.every(({weight}) => weight < 2))
    yearly(rest[0]);
  return findings;
}

export function allSeries(
  sheet: Sheet,
  ageColumns: readonly number[],
  decimal: Decimal,
  namesValues?: (label: string) => unknown
): Series[] {
  checkTableCount(ageColumns.length);
  const footnotes = footnotesOf(sheet);
  const all: Series[] = [];
  let count = 0;
  for (const block of blocksOf(sheet, ageColumns)) {
    let header: AgeHeader | undefined;
    for (const section of sectionsOf(block)) {
      checkTableCount(++count);
      header = headerOf(section, header);
      for (const series of seriesOf(section, header, decimal, namesValues))
        all.push({...series, footnotes, section: count});
    }
  }
  return all;
}

function noAges(sheet: Sheet, otherAxis?: string): GridFindings["refusals"][number] {
  const topic = sheet.rows
    .slice(0, 30)
    .flatMap((row) => row.slice(0, 30).map((cell) => otherTopicOf(textOf(cell))))
    .find(Boolean);
  const axis = otherAxis
    ? `its rows go by ${quote(otherAxis)}, not by age`
    : "no column or row of whole ages, with numbers beside it, was found";
  return {reason: `${topic ? `it seems to hold ${topic}, and ` : ""}${axis}`, weight: otherAxis ? 0.5 : -1};
}
