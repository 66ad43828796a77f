import {quote} from "../../input/check.js";
import {NothingToRead} from "../file/file-error.js";
import {visibleFirst} from "../file/hidden-sheets.js";
import {checkTableCount} from "../file/limits.js";
import {type FileContent, openFile, type Progress, sheetsOf, stemOf} from "../file/open.js";
import {plainWords} from "../file/plain-words.js";
import {place, type Sheet} from "../file/sheet.js";
import {type UsedColumns, withCalculatedCells} from "../file/uncalculated.js";
import {withoutAdjustments} from "./adjustments.js";
import {type MaturityAxis, findAxis} from "./axis.js";
import {curveAt} from "./by-hand.js";
import {yearsOf} from "./maturity.js";
import {neighboursOf, sizeOf, statedBy} from "./meaning.js";
import {type CurvePoint, pointsOf} from "./points.js";
import type {CurveReading, ReadCurveOptions} from "./reading.js";
import {choicesFor, readingOf, type Setting} from "./readings.js";
import {seriesOf} from "./curve-series.js";
import {MORTALITY, POLICIES, quantitiesIn} from "./curve-words.js";

const NO_CURVE =
  "No yield curve was found. A curve needs a column or a row of maturities (1, 2, 3, or 6M, 1Y, 10Y) with rates beside them.";

export async function curvesIn(
  content: FileContent,
  fileName: string | undefined,
  {layout, onProgress}: ReadCurveOptions
): Promise<CurveReading[]> {
  onProgress?.(0, "Opening the file");
  const opened = await openFile(content);
  if (opened.kind === "xml")
    throw new NothingToRead(
      "This is XML, as a mortality table may be, and not a yield curve. Give the curve as CSV or a workbook."
    );
  const [sheets, stem] = [sheetsOf(opened), stemOf(fileName, "Spot curve")];
  const find = (some: readonly Sheet[]): CurveReading[] =>
    withCalculatedCells(
      some,
      () => (layout === undefined ? curvesOn(some, stem, onProgress) : [curveAt(some, layout, stem)]),
      columnsOf
    );
  const curves = layout === undefined ? visibleFirst(sheets, find) : find(sheets);
  checkTableCount(curves.length, "curves");
  onProgress?.(1, "Done");
  return curves.map((curve) => ({...curve, notes: [...opened.notes, ...curve.notes]}));
}

const columnsOf = ({layout}: CurveReading): UsedColumns | undefined =>
  layout && {...layout, columns: [layout.yearColumn, layout.rateColumn]};

function curvesOn(sheets: readonly Sheet[], stem: string, onProgress?: Progress): CurveReading[] {
  const [found, refusals]: [CurveReading[], string[]] = [[], []];
  const axes = sheets.map(findAxis);
  const longest = Math.max(0, ...axes.map(lengthOf));
  const severalSheets = axes.filter(Boolean).length > 1;
  axes.forEach((axis, sheet) => {
    const {name, hidden, rows} = sheets[sheet];
    if (rows.length > 0 && !hidden) onProgress?.((1 + sheet / sheets.length) / 2, "Reading the curves");
    const other = otherKind(sheets[sheet], axis);
    if (other) refusals.push(other);
    else if (axis && isScratch(axis, longest))
      refusals.push(`The sheet ${quote(name)} has too few maturities to be more than working.`);
    else if (axis) found.push(...curvesBeside(axis, {sheet, stem, severalSheets}, refusals));
    checkTableCount(found.length, "curves");
  });
  if (found.length === 0) throw new NothingToRead(refusals[0] ?? NO_CURVE);
  const {curves, leftOut} = withoutAdjustments(found, sheets);
  const notes = [...leftOut, ...refusals].slice(0, 3).map((why) => `Part of the file was left out. ${why}`);
  return withDistinctNames(curves).map((curve) => ({...curve, notes: [...curve.notes, ...notes]}));
}

function lengthOf(axis: MaturityAxis | undefined): number {
  return axis?.sheet.rows.filter((row, r) => r >= axis.firstRow && yearsOf(row[axis.column]) !== undefined).length ?? 0;
}

/** A calculator has a few numbers that could pass for maturities, on a sheet beside a curve that has many more. */
function isScratch(axis: MaturityAxis, longest: number): boolean {
  return lengthOf(axis) <= Math.min(axis.headed || axis.labelled ? 1 : 4, longest / 3);
}

/** Why the sheet is a mortality table or a list of policies, if its headings show that it is. */
function otherKind(sheet: Sheet, axis: MaturityAxis | undefined): string | undefined {
  const top = sheet.rows.slice(0, axis && !axis.sheet.transposed ? axis.firstRow : 30);
  const cells = top.flatMap((row, r) => row.slice(0, 60).flatMap((cell, c) => ({cell, r, c, words: plainWords(cell)})));
  if (cells.some(({words}) => quantitiesIn(words).includes("spot"))) return undefined;
  for (const [pattern, kind] of [
    [POLICIES, "a file of policies"],
    [MORTALITY, "a mortality or lapse table"]
  ] as const) {
    const found = cells.find(({words}) => pattern.test(words) && words.split(" ").length <= 8);
    if (found)
      return `The heading ${quote(found.cell)}, in ${place(sheet, found.r, found.c)}, belongs to ${kind}, not a yield curve.`;
  }
  return undefined;
}

/** Death rates without a heading: a long run that ends many times higher than it stood halfway. */
function risesLikeMortality(points: readonly CurvePoint[]): boolean {
  const [middle, last] = [points[points.length >> 1], points.at(-1)!];
  return points.length > 40 && last.year > 60 && middle.value > 0 && last.value > 8 * middle.value;
}

/** Spot rates come first, then the curves that were converted from something else. */
function curvesBeside(axis: MaturityAxis, setting: Setting, refusals: string[]): CurveReading[] {
  const all = seriesOf(axis);
  const read = all
    .map((series) => ({
      series,
      found: pointsOf(series, all.length === 1 && !axis.labelled),
      quantity: statedBy(series).quantity ?? "spot"
    }))
    .filter(({found}) => found.points.length > 0)
    .sort((a, b) => Number(a.quantity !== "spot") - Number(b.quantity !== "spot"));
  if (read.some(({series, found}) => !statedBy(series).quantity && risesLikeMortality(found.points))) {
    refusals.push("The numbers rise as death rates do with age. This looks like a mortality table, not a yield curve.");
    return [];
  }
  const neighbours = neighboursOf(
    read.filter(({quantity}) => quantity !== "discount").map(({found}) => sizeOf(found.points))
  );
  return read.flatMap(({series, found}) =>
    choicesFor(series, found, neighbours).flatMap((choice) => {
      try {
        return readingOf(series, found, choice, setting);
      } catch (error) {
        if (!(error instanceof NothingToRead)) throw error;
        refusals.push(error.message);
        return [];
      }
    })
  );
}

function withDistinctNames(curves: readonly CurveReading[]): CurveReading[] {
  const uses = new Map<string, number>();
  return curves.map((curve) => {
    const use = (uses.get(curve.name) ?? 0) + 1;
    uses.set(curve.name, use);
    return use === 1 ? curve : {...curve, name: `${curve.name} (${use})`};
  });
}
