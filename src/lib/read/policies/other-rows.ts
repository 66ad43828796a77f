// The rows of a file that are not policies: totals, repeats of the header, and remarks.
import {textOf} from "../file/sheet.js";
import {amountOf} from "./amounts.js";
import type {Header} from "./header.js";
import type {Row} from "./rows.js";
import type {Survey} from "./survey.js";
import {isLabelledTotal, TotalFinder} from "./total-rows.js";

export function repeatsHeader(row: Row, {cells}: Header): boolean {
  return cells.every((cell, c) => cell === row[c]);
}

/** Of a row with no age: it is a sentence, such as "Source: head office", with nothing that a policy would have. */
export function isRemark(row: Row, {cells}: Header, benefitIndex: number): boolean {
  const filled = row.filter((cell) => cell !== undefined);
  const start = textOf(filled[0]).slice(0, 200);
  if (/^[#*]\s|^[-=_`]{3,}$/.test(start)) return true;
  if (filled.length > 1 && !start.includes(":") && amountOf(row[benefitIndex], ".") !== undefined) return false;
  const isProse = /\p{L}:|\p{L}{2}[.,]? +\S*\p{L}{2}/u.test(start);
  return isProse && (filled.length <= 2 || filled.length < cells.length / 2 || start.includes(":"));
}

/**
 * The lines of totals that have an age, such as a mean, and so could pass for policies. They must be known before any
 * policy is handed on, which takes a pass of its own. Few files have an id that calls for one.
 */
export function totalsWithAges({header, columns, ids, hasAge}: Survey): Set<number> {
  if (!ids.hasUnlike) return new Set();
  const finder = new TotalFinder(columns);
  header.rows.each(header.index + 1, (row, line) => {
    if (!hasAge(row)) return void (isLabelledTotal(row) && finder.consider(row, line, true));
    if (ids.isUnlike(ids.kindOf(row)))
      finder.consider(row, line, isLabelledTotal(row), true, ids.kindOf(row) === "words");
    else finder.add(row);
  });
  return finder.totals();
}
