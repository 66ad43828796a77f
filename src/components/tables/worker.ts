// Reads files away from the page, so that a large one cannot freeze it.
import {InputError} from "../../lib/input/input-error.js";
import {failureOf} from "../../lib/input/refusal.js";
import {openFile, sheetsOf, type FileContent} from "../../lib/read/file/open.js";
import type {Sheet} from "../../lib/read/file/sheet.js";
import {readCurves} from "../../lib/read/read-curves.js";
import {readTables} from "../../lib/read/read-tables.js";
import {excerptOf, rowsTaken} from "./excerpt.js";
import {FIRST_TWO_COLUMNS, type FoundRates, type Given, type ReadOutcome} from "./reader-messages.js";
import type {ReaderReply, ReaderRequest, Selection} from "./reader-messages.js";
import {scaleOutcome} from "./scale-outcome.js";
import type {RatesKind} from "./shelf.js";

const say = (reply: ReaderReply) => postMessage(reply);
const onProgress = (fraction: number, doing: string) => say({fraction, doing});

let current: {id: number; content: FileContent; sheets?: Promise<readonly Sheet[]>} | undefined;

async function load({id, content}: Given) {
  if (current?.id !== id) current = {id, content: typeof content === "string" ? content : await content.arrayBuffer()};
  return current;
}

/** The file's cells. There are none if it is XML, or cannot be opened, which the reading itself will explain. */
async function sheetsIn(given: Given): Promise<readonly Sheet[]> {
  const file = await load(given);
  return (file.sheets ??= openFile(file.content)
    .then((opened) => (opened.kind === "xml" ? [] : sheetsOf(opened)))
    .catch((error) => (error instanceof InputError ? [] : Promise.reject(error))));
}

async function placeOf(given: Given, selection: Selection) {
  const {sheet, across, rateColumn, decimal} = selection;
  const rows = rowsTaken(await sheetsIn(given), selection);
  const {firstRow = rows[0] ?? 0, lastRow = rows.at(-1) ?? firstRow} = selection;
  return {sheet, across, rateColumn, firstRow, lastRow, ...(decimal && {decimal})};
}

async function tables(given: Given, chosen?: Selection): Promise<FoundRates[]> {
  const layout = chosen && {
    ...(await placeOf(given, chosen)),
    ageColumn: chosen.keyColumn,
    measure: chosen.measure,
    per: chosen.per,
    ...(chosen.only?.length ? {only: chosen.only} : {})
  };
  const readings = await readTables((await load(given)).content, given.name, {layout, onProgress});
  return readings.map((reading) => ({
    kind: "table",
    reading,
    selection: reading.layout && {...FIRST_TWO_COLUMNS, ...reading.layout, keyColumn: reading.layout.ageColumn}
  }));
}

async function curves(given: Given, chosen?: Selection): Promise<FoundRates[]> {
  const layout = chosen && {
    ...(await placeOf(given, chosen)),
    yearColumn: chosen.keyColumn,
    per: chosen.per as 1 | 100 | 10_000,
    yearShift: chosen.yearShift
  };
  const readings = await readCurves((await load(given)).content, given.name, {layout, onProgress});
  return readings.map((reading) => ({
    kind: "curve",
    reading,
    selection: reading.layout && {...FIRST_TWO_COLUMNS, ...reading.layout, keyColumn: reading.layout.yearColumn}
  }));
}

/** Tries each kind in turn, and stops at the first that the file holds. */
async function read(given: Given, kinds: readonly RatesKind[], selection?: Selection): Promise<ReadOutcome> {
  const refusals: ReadOutcome["refusals"][number][] = [];
  for (const kind of kinds) {
    try {
      return {found: await (kind === "table" ? tables : curves)(given, selection), refusals};
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push({kind, code: error.code, message: error.details.forReader ?? error.message});
    }
  }
  return {found: [], refusals, isScale: kinds.length > 1 && (await seemsScale(given))};
}

async function seemsScale(given: Given): Promise<boolean> {
  const {holdsScale} = await import("../../lib/read/scales/scales-in.js");
  return openFile((await load(given)).content).then(holdsScale, (error) =>
    error instanceof InputError ? false : Promise.reject(error)
  );
}

async function answer(request: ReaderRequest): Promise<unknown> {
  if (request.question === "read") return read(request.given, request.kinds, request.selection);
  if (request.question === "scales") {
    return scaleOutcome((await load(request.given)).content, request.given.name, {per: request.per, onProgress});
  }
  const sheets = await sheetsIn(request.given);
  return sheets.length ? excerptOf(sheets, request.selection) : undefined;
}

addEventListener("message", ({data}: MessageEvent<ReaderRequest>) => {
  answer(data).then(
    (answer) => say({answer}),
    (error) => say(failureOf(error, "The file could not be read."))
  );
});
