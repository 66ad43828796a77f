// Notes on what a file leaves open, where only the likelier reading is given.
import {columnPlace, textOf} from "../file/sheet.js";
import {MEASURE_NAMES} from "./found.js";
import type {MeasuredSeries} from "./measures.js";
import type {Series} from "./series.js";
import {titlesOf} from "./stated.js";
import {titleKindOf} from "./table-words.js";

export function doubtsAbout(measured: MeasuredSeries): string[] {
  return [measureDoubt(measured), ageDoubt(measured.series)].filter((note) => note !== undefined);
}

function measureDoubt({series, measure, kind}: MeasuredSeries): string | undefined {
  if ((kind ?? "rate") !== "rate") return undefined;
  if (measure === "qx" && titlesOf(series).some((title) => titleKindOf(title) === "qx")) return undefined;
  return kind
    ? "The death rates were taken as probabilities (qx). Some publishers use the same words for central rates (mx)."
    : `No header says what the values are. From their shape, they were taken as ${MEASURE_NAMES[measure]}.`;
}

/** R and pandas write row numbers, from 1 and from 0, in a first column with no header. */
function ageDoubt({sheet, ageHeader, labels, points: [{row, ageColumn}]}: Series): string | undefined {
  const couldCount = /^[01]$/.test(textOf(sheet.rows[row][ageColumn]));
  if (ageHeader || labels.length === 0 || !couldCount || ageColumn > 0 || sheet.transposed) return undefined;
  return `The ages were taken from ${columnPlace(sheet, ageColumn)}, which has no header. Check that it does not just number the rows.`;
}
