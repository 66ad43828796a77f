// Columns that are durations since selection make one select table, not a table each.
import {fileError} from "../file/file-error.js";
import {columnPlace, type Sheet} from "../file/sheet.js";
import {samplesOf} from "./measures.js";
import {isDuration} from "./row-keys.js";
import type {Series} from "./series.js";
import {DURATION, fold, isUltimateHeader, otherTopicOf} from "./table-words.js";

/** What the age of a row is. */
export type RowAges = "selection" | "attained";

/** What a label says about a column's place in a select table. */
interface Duration {
  /** As the file counts, from 0 or from 1. */
  readonly year?: number;
  readonly ultimate?: boolean;
  /** For an ultimate column such as q(x+2): how much older than the row's age it is. */
  readonly older?: number;
  readonly rows?: RowAges;
  /** False for a label such as "3" or "qx", which is a duration only among others. */
  readonly certain: boolean;
}

function durationOf(label: string, underDuration: boolean): Duration | undefined {
  const text = fold(label)
    .replace(/[{}()$]|1[, ]?000 ?(?=q)/g, "")
    .trim();
  const [bracketed, back, ahead] = /^[ql] ?\[x(?: ?[-−–] ?(\d+))?\](?: ?\+ ?(\d+))?/.exec(text) ?? [];
  if (bracketed)
    return {year: Number(ahead ?? 0), rows: back ? "attained" : ahead ? "selection" : undefined, certain: true};
  const [plain, older] = /^[ql] ?x(?: ?\+ ?(\d+))?$/.exec(text) ?? [];
  if (plain) return {ultimate: true, older: Number(older ?? 0), rows: older ? "selection" : undefined, certain: false};
  if (/^(q ?x? ?)?(ult|ultimate|ultim[oae])\b/.test(text)) return {ultimate: true, certain: false};
  if (/^select(ion)?( rates?| q ?x?)?$/.test(text)) return {year: 0, certain: true};
  const [, word, year, onwards] =
    /^(\D{0,20}?) ?(\d{1,2}|1[0-4]\d) ?(\+|(?:and|or|&) (?:over|more|later))?$/.exec(text) ?? [];
  if (year === undefined || (word && !DURATION.test(word) && !/^(years?|yr|select|sel|[dt] ?=?)$/.test(word)))
    return undefined;
  return {year: Number(year), ultimate: onwards !== undefined, certain: underDuration || Boolean(word)};
}

type Column = Duration & {readonly series: Series};

export interface SelectGroup {
  /** In order of duration. */
  readonly select: readonly Column[];
  readonly ultimate: Column;
  /** Whether the ultimate rates have a column of ages of their own. */
  readonly apart: boolean;
  readonly path: readonly string[];
}

/** The sheet named "Male ultimate", for one named "Male select". */
export function ultimateSheetOf({name = ""}: Sheet, sheets: readonly Sheet[]): Sheet | undefined {
  const [select, ultimate] = [/\bsel(ect)?\b/, /\bult(imate)?\b/];
  if (!select.test(fold(name)) || ultimate.test(fold(name))) return undefined;
  const wanted = fold(name).replace(select, "ult");
  return sheets.find((other) => fold(other.name ?? "").replace(ultimate, "ult") === wanted);
}

/**
 * Takes the select tables out of a sheet's series, and returns them with the series that are left. `elsewhere` are the
 * series on its sheet of ultimate rates, if it has one.
 */
export function selectGroups(all: readonly Series[], elsewhere: readonly Series[]): [SelectGroup[], Series[]] {
  const candidates = new Map<string, {path: string[]; columns: Column[]}>();
  for (const series of all) {
    const key = series.keys.find(isDuration);
    const labels = key ? series.labels : series.labels.slice(0, -1);
    const under = Boolean(key) || [...labels, series.ageHeader].some((label) => DURATION.test(fold(label)));
    const duration = durationOf(key?.text.replace(/(?<=^\d+)[.,]0+$/, "") ?? series.labels.at(-1) ?? "", under);
    if (!duration || [...labels, ...series.titles].some((text) => otherTopicOf(text) === "lapse rates")) continue;
    // Whole numbers are counts, unless the last duration has nothing but the rate of 1 that ends the table.
    const values = samplesOf(series).map(([, value]) => value);
    if (key && values.every(Number.isInteger) && values.join() !== "1") continue;
    const others = series.keys.filter((other) => other !== key).map(({text}) => text);
    const path = [
      ...others,
      ...labels.filter((label) => !DURATION.test(fold(label)) && !/^(select|ult)/.test(fold(label)))
    ];
    const name = JSON.stringify([series.section, path]);
    if (!candidates.has(name)) candidates.set(name, {path, columns: []});
    candidates.get(name)!.columns.push({...duration, series});
  }
  const lone = all.filter((series) => [...series.labels, ...series.titles.slice(-1)].some(isUltimateHeader));
  const groups = [...candidates.values()].flatMap(({path, columns}) => {
    const beside = lone.filter(({section}) => section === columns[0].series.section + 1);
    return groupOf(path, columns, beside.length === 0 && candidates.size === 1 ? elsewhere : beside);
  });
  const used = new Set(groups.flatMap(({select, ultimate}) => [...select, ultimate].map(({series}) => series)));
  return [groups, all.filter((series) => !used.has(series))];
}

function groupOf(path: string[], columns: readonly Column[], beside: readonly Series[]): SelectGroup[] {
  const years = columns.filter(({year, ultimate}) => year !== undefined && !ultimate).sort((a, b) => a.year! - b.year!);
  const named = columns.findLast(({ultimate}) => ultimate);
  const hasUltimate = named ? named.older !== 0 : beside.length === 1;
  const believable = years.length >= 3 || years.some(({certain}) => certain) || (years.length > 0 && hasUltimate);
  if (!believable || years[0].year! > 1) return [];
  const skipped = years.find(({year}, k) => year !== years[0].year! + k);
  if (skipped && !skipped.certain) return [];
  if (skipped) {
    const {sheet, points} = skipped.series;
    throw fileError(
      `The durations must go up one year at a time, but ${columnPlace(sheet, points[0].column)} has ${skipped.year}.`
    );
  }
  if (named) return [{select: years, ultimate: named, apart: false, path}];
  if (hasUltimate) return [{select: years, ultimate: {series: beside[0], certain: true}, apart: true, path}];
  return years.length < 2 ? [] : [{select: years.slice(0, -1), ultimate: years.at(-1)!, apart: false, path}];
}
