// The table reader finds a sheet's ages and cuts it into series. This says which of them are scales.
import {quote} from "../../input/check.js";
import type {Sex} from "../../mortality/mortality.js";
import {fileError} from "../file/file-error.js";
import {decimalOf, hasUnit} from "../file/numbers.js";
import {columnPlace, place, type Sheet} from "../file/sheet.js";
import {findAgeColumns} from "../grid/age-columns.js";
import {joinFolded} from "../grid/folded.js";
import {bandsOf, checkedPoints} from "../grid/rates.js";
import {risesWithAge, type Sample} from "../grid/shape.js";
import {allSeries, cellsIn} from "../grid/sheet-tables.js";
import {withHeaderAligned} from "../grid/short-header.js";
import {titlesOf} from "../grid/stated.js";
import {deniesAge, isAgeHeader, kindOf, kindOfKey, otherTopicOf, sexOf} from "../grid/table-words.js";
import type {ScaleDraft, Finding, NoScale, WrittenRate} from "./draft.js";
import {whyNotImprovement} from "./scale-units.js";
import {namesImprovement, unitIn, withPlainLabels} from "./scale-words.js";
import {type DatedSeries, groupedByYear, refuseEmptyLastYear} from "./year-groups.js";

type Group = readonly DatedSeries[];

export function scalesInSheet(given: Sheet, oneOfSeveral: boolean): Finding[] {
  const {sheet, columns} = findAgeColumns(withHeaderAligned(withPlainLabels(given)));
  if (columns.length === 0) return [];
  // No improvement is in the thousands, so the mark in "1,250" is a decimal comma.
  const commas =
    decimalOf(cellsIn(sheet)) !== "." && [...cellsIn(sheet)].some((cell) => /^-?\d+,\d/.test(String(cell)));
  const series = joinFolded(allSeries(sheet, columns, commas ? "," : ".", () => true));
  const groups = groupedByYear(series.filter(({labels, points}) => !countsRows(labels.at(-1) ?? "", points)));
  const tables = new Set(groups.filter(isTable));
  const sectionsWithTables = new Set([...tables].map(([{series}]) => series.section));
  const mIsForMale = !groups.some(([{words}]) => words.some((word) => /^h$/i.test(word)));
  return groups.map((group) => {
    const [{series, words}] = group;
    const where = `${placeOf(group)}${words.length > 0 ? `, headed ${quote(words.at(-1))},` : ""}`;
    if (tables.has(group)) return {reason: `${where} holds a mortality table`, isTable: true};
    const unfit = whyNot(group, sectionsWithTables.has(series.section));
    return unfit ? ({reason: `${where} ${unfit}`} satisfies NoScale) : draftOf(group, oneOfSeveral, mIsForMale);
  });
}

/** A row number, a second age or a year that is the same on every row. */
function countsRows(label: string, points: DatedSeries["series"]["points"]): boolean {
  const counts = isAgeHeader(label) || (deniesAge(label) && !/\d/.test(label));
  return counts && !namesImprovement(label) && points.every(({value = 0}) => Number.isInteger(value));
}

function isTable(group: Group): boolean {
  const [{words, series}] = group;
  if (group.every(({series}) => climbs(series.points.map(({age, value = 0}) => [age, value])))) return true;
  if (words.some(namesImprovement)) return false;
  const kinds = words.map(kindOfKey);
  const titled = [series.ageHeader, ...titlesOf(series)].some(namesImprovement);
  return kinds.some((kind) => kind && kind !== "other" && (kind !== "rate" || !titled));
}

/** Death rates rise at nearly every adult age, and several times over. Improvement does not. */
function climbs(samples: readonly Sample[]): boolean {
  const adult = samples.filter(([age, value]) => age >= 30 && age <= 100 && value !== 0).map(([, value]) => value);
  const rises = adult.filter((value, k) => value > adult[k - 1]).length;
  const steep = adult.at(-1)! > 3 * adult[0] && rises > 0.8 * adult.length;
  return steep && samples.every(([, value]) => value >= 0) && risesWithAge(samples) === true;
}

function whyNot(group: Group, besideTable: boolean): string | undefined {
  const [{series, words}] = group;
  const around = [series.ageHeader, ...titlesOf(series)];
  if (!words.some(namesImprovement)) {
    const titled = around.some(namesImprovement);
    const topic = [...words, ...(titled ? [] : around)].map(otherTopicOf).find(Boolean);
    if (topic) return `holds ${topic}`;
    const isOther = !titled && group[0].year === undefined && kindOf(words.at(-1) ?? "") === "other";
    if (besideTable || isOther) return "is not headed as improvement";
    // A yield curve has the same shape, so headings must show in some way that these are ages.
    const byAge = titled || group[0].year !== undefined || isAgeHeader(series.ageHeader) || words.every(sexOf);
    if (!byAge) return "has no heading that names either ages or improvement";
  }
  const numbers = group.flatMap(({series}) =>
    series.points.map(({cell, value = 0}) => ({value, hasUnit: hasUnit(cell)}))
  );
  return bandsOf(series) ?? whyNotImprovement(numbers, [...words, ...around], statedUnit(group));
}

/** The nearest words that state a unit decide it. */
function statedUnit([{series, words}]: Group): ScaleDraft["per"] {
  const texts = [...words.toReversed(), series.ageHeader, ...titlesOf(series).toReversed(), ...series.footnotes];
  return texts.map(unitIn).find(Boolean);
}

function draftOf(group: Group, oneOfSeveral: boolean, mIsForMale: boolean): ScaleDraft {
  const [{series, words}] = group;
  const ultimate = group.find((dated) => dated.ultimate);
  const letters: Record<string, Sex | undefined> = {f: "female", m: mIsForMale ? "male" : "female", h: "male"};
  const sexes = [
    ...words.map((word) => sexOf(word) ?? letters[/(?:^|[ _.])([fmh])$/.exec(word.toLowerCase())?.[1] ?? ""]).reverse(),
    ...titlesOf(series).map(sexOf).reverse()
  ];
  const title = series.titles.find(namesImprovement) ?? series.titles[0];
  const caption = series.titles.findLast(sexOf);
  const telling = words.filter(
    (word) => !/^((mortality|annual|yearly|improvement|rates?|values?)\W*)+$/i.test(word.replaceAll("_", " "))
  );
  const names = [title, caption, oneOfSeveral ? series.sheet.name : undefined, ...telling];
  return {
    name: [...new Set(names.flatMap((name) => name?.slice(0, 120) || []))].join(", "),
    sex: sexes.find(Boolean),
    notes: [
      ...group.flatMap(({series}) => series.notes),
      ...(ultimate ? [`The ultimate rates were taken to apply from ${ultimate.year}.`] : [])
    ],
    per: statedUnit(group),
    place: placeOf(group),
    rates() {
      refuseEmptyLastYear(group);
      return group.flatMap(ratesOf);
    }
  };
}

function ratesOf({series, year}: DatedSeries): WrittenRate[] {
  const rates = checkedPoints(series);
  // An empty cell is not passed over even at the edge, where its neighbour's rate would stand in for it unseen.
  const empty = series.points.find(({value}) => value === undefined);
  if (empty) {
    const where = place(series.sheet, empty.row, empty.column);
    throw fileError(`The rate for age ${empty.age} is missing, at ${where}. Write 0 where there is no improvement.`);
  }
  return rates.map(({age, value, cell, row, column}) => ({
    age,
    year,
    value,
    hasUnit: hasUnit(cell),
    where: () => place(series.sheet, row, column)
  }));
}

function placeOf(group: Group): string {
  const {sheet} = group[0].series;
  const [first, last] = [group[0], group.at(-1)!].map(({series}) => columnPlace(sheet, series.points[0].column));
  return `${first === last ? first : `${first} to ${last}`}${sheet.name === undefined ? "" : ` of sheet ${quote(sheet.name)}`}`;
}
