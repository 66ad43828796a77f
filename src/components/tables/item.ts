// A table, a curve or a scale, so that the page can treat them alike.
import {sampleScale} from "../../course/shared/sample-scale.js";
import {curveChart, mortalityChart, scaleChart} from "../../views/charts/rate-charts.js";
import {sampleCurve} from "../../lib/interest/sample-curve.js";
import type {SpotCurve} from "../../lib/interest/spot-curve.js";
import {builtInTable} from "../../lib/mortality/built-in.js";
import type {ImprovementScale} from "../../lib/mortality/improvement-scale.js";
import type {LifeTable, Mortality} from "../../lib/mortality/mortality.js";
import {decodeCurve, decodeTable, encodeCurve, encodeTable, type CurveData} from "../../lib/stored/records.js";
import {decodeScale, encodeScale} from "../../lib/stored/scale-record.js";
import {csvBlob} from "../../views/csv.js";
import {curveCsv, curveSheet, mortalityCsv, mortalitySheet} from "../../views/rate-tables.js";
import {scaleCsv, scaleSheet} from "../../views/scale-tables.js";
import {downloadButton} from "../elements/download.js";
import {figure} from "../elements/figure.js";
import {html} from "../elements/html.js";
import type {Shelf} from "../store/shelf.js";
import {table} from "../elements/table.js";
import {curveExtent, mortalityExtent, scaleExtent} from "./extent.js";
import type {Naming} from "./naming.js";
import {scaleKey, scaleShelf} from "./scale-shelf.js";
import {curveKey, curveShelf, tableKey, tableShelf} from "./shelf.js";

export type Item = Mortality | SpotCurve | ImprovementScale;
export type OwnItem = LifeTable | SpotCurve | ImprovementScale;

export const isScale = (item: object): item is ImprovementScale => "kind" in item && item.kind === "scale";
export const isCurve = <T extends object>(item: T): item is Extract<T, CurveData> => "rates" in item && !isScale(item);

export const shelfOf = (item: OwnItem): Shelf<OwnItem> =>
  isCurve(item) ? curveShelf : isScale(item) ? scaleShelf : tableShelf;

export const keyOf = (item: OwnItem): string =>
  isCurve(item) ? curveKey(item) : isScale(item) ? scaleKey(item) : tableKey(item);

/** A reading or an item as it would be stored, under a new name if one is given. */
export function named(data: LifeTable | CurveData | ImprovementScale, naming?: Naming): OwnItem {
  if (isScale(data)) return decodeScale(encodeScale({...data, ...naming}));
  if (isCurve(data)) return decodeCurve(encodeCurve({...data, ...naming}));
  return decodeTable(encodeTable({...data, ...naming}));
}

/** What it covers, in a few words. */
export const extentOf = (item: Item): string =>
  isCurve(item) ? curveExtent(item) : isScale(item) ? scaleExtent(item) : mortalityExtent(item);

export function notesOf(item: Item): HTMLElement | false {
  const notes = [...("source" in item && item.source ? [`Source: ${item.source}`] : []), ...item.notes];
  const lines = notes.map((note) => html("li", {}, note));
  return notes.length > 0 && html("ul", {class: "item-notes"}, lines);
}

export function ratesOf(item: Item): HTMLElement {
  const {rows, columns} = isCurve(item) ? curveSheet(item) : isScale(item) ? scaleSheet(item) : mortalitySheet(item);
  return table(rows, columns, {label: `The rates of ${item.name}`});
}

/** The name goes on the file and not in it, where a word such as "percent" would change how the rates are read. */
export function exportButton(item: Item): HTMLButtonElement {
  const stem = item.name.replace(/[^\p{L}\p{N}]+/gu, " ").trim();
  return downloadButton("Export as CSV", `${stem.slice(0, 80) || "rates"}.csv`, () =>
    csvBlob(isCurve(item) ? curveCsv(item) : isScale(item) ? scaleCsv(item) : mortalityCsv(item))
  );
}

/** Drawn beside something familiar, a wrong unit or a wrong column is plain to see. */
export function comparisonChart(item: OwnItem): HTMLElement {
  if (isCurve(item)) {
    const caption =
      "Beside the sample curve. Rates a hundred times too large or too small mean that the unit is wrong.";
    return figure(curveChart([item, sampleCurve]), caption);
  }
  if (isScale(item)) {
    const caption =
      "Beside the made-up sample. Real scales run at about 1% a year, so a hundred times more or less means that the unit is wrong.";
    return figure(scaleChart([item, sampleScale]), caption);
  }
  const familiar = builtInTable(item.sex === "female" ? "ssa2020-female" : "ssa2020-male");
  return figure(
    mortalityChart([item, familiar].map((value) => ({label: value.name, value}))),
    "Beside a national table. The two should have much the same shape. " +
      "A steady gap of a hundred or a thousand times means that the unit is wrong."
  );
}

export const EXPORT_IT = "Export it to be safe.";
