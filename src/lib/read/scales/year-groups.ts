// A sheet's series are one column of ages each. Those that differ only in their year make one scale.
import {quote} from "../../input/check.js";
import {fileError} from "../file/file-error.js";
import {isMissing} from "../file/numbers.js";
import {place, textOf} from "../file/sheet.js";
import {keyIds} from "../grid/row-keys.js";
import type {Series} from "../grid/series.js";
import {wordsOf} from "../grid/stated.js";
import {sexOf} from "../grid/table-words.js";
import {headsYears, isUltimate, yearIn} from "./scale-words.js";

export interface DatedSeries {
  readonly series: Series;
  readonly year?: number;
  /** Its keys and labels, without the year. */
  readonly words: readonly string[];
  /** Whether it is headed "Ultimate", and so takes the year after the one before it. */
  readonly ultimate?: boolean;
}

export function groupedByYear(all: readonly Series[]): DatedSeries[][] {
  const groups: DatedSeries[][] = [];
  const open = new Map<string, DatedSeries[]>();
  for (const dated of withSharedWords(datedSeries(all))) {
    const {series, year, words} = dated;
    const name = JSON.stringify([keyIds(words), series.titles.map(sexOf).findLast(Boolean)]);
    const group = year === undefined ? undefined : open.get(name);
    const twin = group?.find((other) => other.year === year);
    if (twin?.series.section === series.section) {
      const [{row, column}] = series.points;
      throw fileError(`The year ${year} is repeated: its rates start again at ${place(series.sheet, row, column)}.`);
    }
    if (group && !twin) group.push(dated);
    else {
      groups.push([dated]);
      if (year !== undefined) open.set(name, groups.at(-1)!);
    }
  }
  return groups;
}

/** A last year that has a heading and no rates would leave the year before it to go on for ever. */
export function refuseEmptyLastYear(group: readonly DatedSeries[]): void {
  const {series, year} = group.at(-1)!;
  if (year === undefined) return;
  const {sheet, points} = series;
  const {row, column} = points[0];
  const headed = sheet.rows
    .slice(Math.max(0, row - 3), row)
    .some((cells) => yearIn(textOf(cells[column + 1]))?.year === year + 1);
  if (!headed || !points.every((point) => isMissing(sheet.rows[point.row][column + 1]))) return;
  throw fileError(`The year ${year + 1} has a heading but no rates, from ${place(sheet, row, column + 1)} on.`);
}

function datedSeries(all: readonly Series[]): DatedSeries[] {
  const dated: DatedSeries[] = [];
  for (const series of all) {
    const words = wordsOf(series).filter((word) => !headsYears(word));
    const at = words.findLastIndex(yearIn);
    const before = dated.at(-1);
    if (at >= 0) {
      const {year, rest} = yearIn(words[at])!;
      dated.push({series, year, words: words.with(at, rest).filter(Boolean)});
    } else if (before?.year && before.series.section === series.section && isUltimate(words.at(-1) ?? "")) {
      dated.push({...before, series, year: before.year + 1, ultimate: true});
    } else dated.push({series, words});
  }
  dated.forEach(refuseStrayYear);
  return dated;
}

/** A slip in one year's heading would otherwise make a scale of that column, and cut the real one short. */
function refuseStrayYear({series, year}: DatedSeries, k: number, all: readonly DatedSeries[]): void {
  const label = wordsOf(series).findLast((word) => /\d/.test(word));
  const isYear = (other?: DatedSeries): boolean => other?.year !== undefined && other.series.section === series.section;
  const besideYears = [-1, 1].some((step) => isYear(all[k + step]) && isYear(all[k + 2 * step]));
  if (year !== undefined || !besideYears || !label || /\p{L}{2}/u.test(label)) return;
  const [{row, column}] = series.points;
  throw fileError(`The heading ${quote(label)}, for ${place(series.sheet, row, column)}, is not a calendar year.`);
}

/** A label that is centred over one run of years stands over only some of them, but speaks for them all. */
function withSharedWords(all: readonly DatedSeries[]): DatedSeries[] {
  const sections = new Map<number, DatedSeries[]>();
  for (const dated of all) {
    if (dated.year === undefined || dated.series.keys.length > 0) continue;
    if (!sections.get(dated.series.section)?.push(dated)) sections.set(dated.series.section, [dated]);
  }
  const shared = new Map<DatedSeries, string[]>();
  for (const run of sections.values()) {
    if (!run.every(({year}, k) => k === 0 || year! > run[k - 1].year!)) continue;
    const words = [...new Set(run.flatMap((dated) => dated.words))];
    for (const dated of run) shared.set(dated, words);
  }
  return all.map((dated) => ({...dated, words: shared.get(dated) ?? dated.words}));
}
