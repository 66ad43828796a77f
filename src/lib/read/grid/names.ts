// Step 8: give each table a name that a person would recognise, from what sets it apart from the others in its file.
import {lifeTable} from "../../mortality/life-table.js";
import {distinctNames} from "../file/distinct-names.js";
import {columnPlace, rowPlace, type Sheet} from "../file/sheet.js";
import type {TableReading} from "../file/table-reading.js";
import type {Found} from "./found.js";
import {sexesOf} from "./sexes.js";
import {fold, kindOf, mentionsMortality, perOf, sexOf} from "./table-words.js";

const DEFAULT_SHEET = /^(sheet|tabelle|feuil|feuille|hoja|folha|planilha|plan|foglio|table|data) ?\d*$/;
const LONGEST = 90;

/** A title up to its first wide gap, after which a publisher puts dates and versions. */
function shortened(text: string): string {
  const start = text
    .replace(/^#+\s*/, "")
    .split(/ {3}|[\t\n]/)[0]
    .replace(/[\s.,:;]+$/, "");
  return start.length > LONGEST ? `${start.slice(0, LONGEST - 1)}…` : start;
}

/** The title that says the most: one about mortality, or else a phrase, before a line such as "Table: 12621-0001". */
function mainTitle({series}: Found): string | undefined {
  const phrases = series.titles.filter((title) => /\p{L}{3,}\P{L}+\p{L}{3,}/u.test(title.slice(0, 200)));
  return phrases.find(mentionsMortality) ?? phrases[0] ?? series.titles[0];
}

function partsOf(found: Found): string[] {
  const {series, words, reading} = found;
  const titles = [mainTitle(found) ?? "", ...series.titles.slice(-1)];
  return [...new Set([series.sheet.name ?? "", ...titles, ...words].map(shortened).filter(Boolean)), ...reading];
}

export function named(
  all: readonly Found[],
  sheets: readonly Sheet[],
  fileStem: string,
  notes: readonly string[]
): TableReading[] {
  const parts = all.map(partsOf);
  const uses = new Map<string, number>();
  for (const part of parts.flatMap((own) => [...new Set(own)])) uses.set(part, (uses.get(part) ?? 0) + 1);
  const shared = (part: string): boolean => uses.get(part) === all.length;

  const names = all.map((found, k) => {
    const own = parts[k].filter((part) => !shared(part)).join(", ");
    const title = shortened(mainTitle(found) ?? "");
    if (own && title) return shared(title) ? `${title}: ${own}` : own;
    const telling = (part: string): boolean =>
      !kindOf(part) &&
      !perOf(part) &&
      !/^(rates?|(obs )?values?|valor|total)$/.test(fold(part)) &&
      !DEFAULT_SHEET.test(fold(part));
    const common = title || parts[k].filter(shared).filter(telling).join(", ");
    // A name such as "GKM_95" stands alone, but "male" or "2025" needs something before it.
    const complete = /\p{L}/u.test(own) && /\d/.test(own) && found.reading.length === 0;
    return [common || (!complete && fileStem), own].filter(Boolean).join(": ");
  });
  const sexes = sexesOf(all);
  const differences = [
    (k: number): string => (sexes[k].sex && !sexOf(names[k]) ? `, ${sexes[k].sex}` : ""),
    (k: number): string => `, ${columnPlace(all[k].series.sheet, all[k].series.points[0].column)}`,
    (k: number): string => `, ${rowPlace(all[k].series.sheet, all[k].series.points[0].row)}`
  ];
  const distinct = differences.reduce(distinctNames, names);
  return all.map((found, k) => {
    const {rates, taken, layout, series} = found;
    const {sex, note} = sexes[k];
    const table = lifeTable({
      ...rates,
      name: distinct[k],
      sex,
      notes: [...found.notes, ...(note ? [note] : []), ...notes]
    });
    const sheet = sheets.findIndex(({name}) => name === series.sheet.name);
    return Object.freeze({...table, taken, ...(layout && {layout: {sheet, ...layout}})});
  });
}
