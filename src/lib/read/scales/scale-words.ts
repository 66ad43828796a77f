// What the headings of an improvement scale say.
import {CALENDAR_YEARS} from "../../mortality/improvement-scale.js";
import {anyWord, plainWords} from "../file/plain-words.js";
import {FEMALE_WORDS, MALE_WORDS} from "../file/sex-words.js";
import type {Cell, Sheet} from "../file/sheet.js";
import type {Per} from "../file/table-reading.js";
import {fold, IMPROVEMENT, perOf} from "../grid/table-words.js";

const PUBLISHED_SCALES = anyWord("aa[xy]?", "bb", "g2", "mp ?\\d*", "mi", "cmi");

export const namesImprovement = (text: string): boolean =>
  IMPROVEMENT.test(fold(text)) || PUBLISHED_SCALES.test(plainWords(text));

export const unitIn = (text: string): Per | undefined =>
  perOf(text) ?? (/\bfractions?\b/.test(fold(text)) ? 1 : undefined);

const UP_TO = /^(?:ages? )?(?:(?:<=|=<|≤|up to|0 ?[-–]) ?(\d+)|(\d+) (?:and|or|&) (?:under|below|younger|less))$/;
const BELOW = /^(?:ages? )?(?:<|under|below) ?(\d+)$/;
const ONWARDS = /^(?:>=|≥|from)? ?(\d{4}) ?(?:\+|(?:and|or|&) (?:later|after|beyond|over)|onwards?|on)?\**$/;
const AFTER = /^(?:>|after) ?(\d{4})$/;

/** The sheet with "≤ 20" as 20, "2036+" as 2036 and "(0.5%)" as −0.5%. A scale goes on past its edges in any case. */
export function withPlainLabels(sheet: Sheet): Sheet {
  return {...sheet, rows: sheet.rows.map((row) => row.map(plainLabel))};
}

function plainLabel(cell: Cell): Cell {
  if (typeof cell !== "string" || cell.length > 30 || /^-?[\d.,]+%?$/.test(cell)) return cell;
  const text = fold(cell);
  const [upTo, below, after] = [UP_TO, BELOW, AFTER].map((pattern) => pattern.exec(text));
  if (upTo) return text.startsWith("0") && upTo[1] === "1" ? cell : (upTo[1] ?? upTo[2]);
  if (below) return String(Number(below[1]) - 1);
  if (after) return String(Number(after[1]) + 1);
  return ONWARDS.exec(text)?.[1] ?? cell.replace(/^\((\d*[.,]\d+) ?(%?)\)(%?)$/, "-$1$2$3");
}

const YEAR_WORDS = "calendar|projection|years?|yr|cy|x|y|anos?|annees?|anno|jahr|kalenderjahr";
const ONLY_YEAR_WORDS = new RegExp(`^((${YEAR_WORDS})( |$))+$`);
const BESIDE_A_YEAR = new RegExp(`^(${YEAR_WORDS}|${MALE_WORDS}|${FEMALE_WORDS}|[mf%]|rates?|improvements?|in|mi)$`);

/** Whether a heading says only that years follow. */
export const headsYears = (text: string): boolean => ONLY_YEAR_WORDS.test(plainWords(text));

export const isUltimate = (text: string): boolean =>
  /^(ult|ultimate|long term|thereafter)( rates?)?$/.test(plainWords(text));

/**
 * The calendar year that a heading stands for, and its other words. "Male 2020" has one, and so has "2019–20", which is
 * the step to 2020. "MP-2020" is a name.
 */
export function yearIn(text: string): {year: number; rest: string} | undefined {
  const plain = text.replace(/^(\d)[,. ']?(\d{3})([.,]0+)?$/, "$1$2");
  const [, before, from, to, after] = /^(\D*)(\d{4})(?: ?[-–/] ?(\d{4}|\d\d))?(\D*)$/.exec(plain) ?? [];
  const year = Number(from) + Number(to !== undefined);
  if (!(year >= CALENDAR_YEARS.min && year <= CALENDAR_YEARS.max) || !String(year).endsWith(to ?? "")) return undefined;
  const words = plainWords(`${before} ${after}`).split(" ").filter(Boolean);
  if (!words.every((word) => BESIDE_A_YEAR.test(word))) return undefined;
  return {year, rest: words.filter((word) => !headsYears(word)).join(" ")};
}
