import type {Cell} from "../file/sheet.js";
import {MAX_YEARS} from "../../input/check.js";
import {fold} from "./table-words.js";

/** What a cell of the age column says. */
export interface AgeLabel {
  readonly age: number;
  /** Whether it takes in later ages too, as "110+" and "95–99" do. */
  readonly open: boolean;
}

const YEARS = "(?: ?(?:years?|yrs?|y|jahren?|jahr|ans?|anos?|ann[io])\\.?(?: old)?)?";
const ONWARDS =
  "\\+|(?:and|or|&|ou|e|y|o|et|und|oder|u\\.) ?(?:over|older|above|more|up|mais|mas|plus|piu|oltre|mehr|alter|\\+)|plus";
const FIRST_YEAR = new RegExp(
  `^(?:<|under|less than|menos de|menor(?:es)? de|moins d(?:e|')|unter|meno di|y lt) ?(?:1|one|un|um)${YEARS}$`
);
const LABEL = new RegExp(
  `^(>= ?|≥ ?|y ge|y|x ?= ?|(?:age|alter|idade|edad|eta) ?|de )?\\[?(\\d{1,3})(?:[.,]0+)?\\]?${YEARS}` +
    `(?: ?(?:[-–—]|to|a|bis(?: unter)?) ?(\\d{1,3})${YEARS})?(?: ?(${ONWARDS})${YEARS})?(?: ?(?:\\*+|\\(?[a-z1-9]\\)))?$`
);

export function ageOf(cell: Cell): AgeLabel | undefined {
  if (typeof cell === "number") return labelled(cell, false);
  if (typeof cell !== "string" || cell.length > 100) return undefined;
  if (/^\d{1,3}$/.test(cell)) return labelled(Number(cell), false);
  if (/^\d([.,]\d+)?e\+?\d+$/i.test(cell)) return labelled(Number(cell.replace(",", ".")), false);
  if (/^\d*[.,]\d*[1-9]/.test(cell) || /^[1-9]\d*[.,]000$/.test(cell)) return undefined;
  // Printed tables lead from the age to its values with a row of dots.
  const text = fold(cell.replace(/^'|^="|"$|[⁰¹²³⁴-⁹]+⁾?$/g, "")).replace(/(?: ?\.){2,}$|:$/, "");
  if (FIRST_YEAR.test(text)) return {age: 0, open: false};
  const [, before = "", age, upTo, onwards] = LABEL.exec(text) ?? [];
  if (age === undefined || Number(upTo) < Number(age)) return undefined;
  return labelled(Number(age), /^(>|≥|y ge)/.test(before) || onwards !== undefined || Number(upTo) > Number(age) + 1);
}

function labelled(age: number, open: boolean): AgeLabel | undefined {
  return Number.isInteger(age) && age >= 0 && age <= MAX_YEARS ? {age, open} : undefined;
}
