// The units, decimal mark and order of dates of each column that is used.
import {listOf, quote} from "../../input/check.js";
import {formatNumber} from "../../notation/format.js";
import type {Decimal} from "../file/numbers.js";
import {amountOf, currencyOfHeading, distinctCurrencies} from "./amounts.js";
import {kindOf} from "./fields.js";
import {type FileColumn, type Findings, type Settings, withField} from "./file-column.js";
import {describeColumn} from "./header.js";
import {DATE_ORDERS, type DateOrder, settingsOf} from "./layout.js";
import {inMonths} from "./name-columns.js";
import type {Scan} from "./scan.js";
import {orderIn, perBenefitIn, perYearIn, scaleIn, scaleInTitles} from "./stated-units.js";

interface Evidence {
  readonly columns: readonly FileColumn[];
  readonly titles: readonly string[];
  readonly delimiter?: string;
  readonly findings: Findings;
}

type Guess = {[K in keyof Settings]?: (column: FileColumn, evidence: Evidence) => Settings[K]};

const GUESSES: Guess = {
  unit: (column, evidence) =>
    kindOf(column.field) === "rate" ? rateUnit(column, evidence) : inMonths(column) ? "months" : "years",
  scale: scaleOf,
  perBenefit: ({heading}) => perBenefitIn(heading),
  perYear: ({heading, field}) =>
    perYearIn(heading) ?? (field === "annuity" && /instal|payment/i.test(heading) ? "instalment" : undefined),
  current: ({heading}) => /current/i.test(heading) || undefined,
  decimal: decimalOf,
  order: orderOf
};

/** Whatever the user's layout states is kept, and only the rest is worked out. */
export function setColumns(evidence: Evidence): void {
  for (const column of evidence.columns) {
    for (const key of settingsOf(column.field) as (keyof Settings)[]) {
      const value = column.given?.[key] ?? GUESSES[key]?.(column, evidence);
      if (value !== undefined) Object.assign(column.settings, {[key]: value});
    }
  }
}

function rateUnit({heading, field, seen}: FileColumn, {findings}: Evidence): Settings["unit"] {
  // No yearly rate is 25% or more, and no share is above 1.
  const isLarge = field === "reversion" ? seen.largest > 1 : seen.largest >= 0.25;
  if (/%|pct|percent/i.test(heading)) {
    if (seen.largest === 0 || isLarge) return "percent";
    findings.problems.push(
      `${quote(heading)} is headed per cent, but its figures are as small as fractions. In the layout, give its unit as "percent" or "fraction".`
    );
    return undefined;
  }
  if (isLarge)
    findings.assumptions.push(`${quote(heading)} reaches ${quote(seen.largest)}, so it was read as per cent.`);
  return isLarge ? "percent" : seen.largest > 0 ? "fraction" : undefined;
}

function scaleOf({heading, field, given}: FileColumn, {titles, findings}: Evidence): number | undefined {
  const own = scaleIn(heading);
  if (own || (given?.perBenefit ?? perBenefitIn(heading))) return own;
  const [scale, title] = scaleInTitles(titles, field !== "benefit" && field !== "annuity") ?? [];
  if (!scale) return undefined;
  if (currencyOfHeading(heading)) {
    findings.problems.push(
      `The file says ${quote(title)}, but ${quote(heading)} has a unit of its own. In the layout, give its scale as 1 or ${scale}.`
    );
    return undefined;
  }
  findings.notes.push(
    `${quote(heading)} was multiplied by ${formatNumber(scale)}, since the file says ${quote(title)}.`
  );
  return scale;
}

/** Whether "100,000" is a hundred or a hundred thousand: by its column, else by the file, else by the delimiter. */
function decimalOf(column: FileColumn, {columns, delimiter, findings}: Evidence): Decimal | undefined {
  const own = column.seen.shown;
  if (!own.either) return undefined;
  const say = (list: string[], decimal: Decimal, reason: string): Decimal => {
    list.push(
      `In ${quote(column.heading)}, ${quote(own.either)} was read as ${amountOf(own.either, decimal)}, ${reason}.`
    );
    return decimal;
  };
  const {notes, assumptions, problems} = findings;
  if (own["."] && own[","]) {
    const mixed = `${quote(own["."])} has a decimal point and ${quote(own[","])} a decimal comma`;
    problems.push(
      `In ${describeColumn(column)}, ${mixed}, so ${quote(own.either)} could be either. Write them all one way.`
    );
    return undefined;
  }
  if (own["."] || own[","]) return say(notes, own["."] ? "." : ",", "as the rest of its column shows");
  const [point, comma] = ([".", ","] as const).map((mark) => columns.some(({seen}) => seen.shown[mark]));
  if (point !== comma) return say(notes, point ? "." : ",", "as the other columns show");
  if (delimiter === ",") return say(assumptions, ".", "since commas separate the cells");
  if (delimiter === ";") return say(assumptions, ",", "since semicolons separate the cells");
  return say(assumptions, /\d,\d/.test(own.either) ? "." : ",", "since money seldom has three decimals");
}

function orderOf(column: FileColumn, {columns, titles, findings}: Evidence): DateOrder | undefined {
  const shownBy = ({seen, given}: FileColumn) => given?.order ?? DATE_ORDERS.find((order) => seen.shown[order]);
  const own = orderIn(column.heading) ?? shownBy(column) ?? orderIn(titles.join(" "));
  if (own || !column.seen.shown.either) return own;
  const others = new Set(columns.map(shownBy).filter(Boolean));
  if (others.size !== 1) return undefined;
  const [order] = others;
  findings.assumptions.push(
    `The dates in ${quote(column.heading)} could be read either way, and were read ${order}, as the file's other dates are.`
  );
  return order;
}

/** Currencies are never added together. A column of currencies is settled by its codes. */
export function checkCurrencies(columns: readonly FileColumn[], {currencies}: Scan, {problems}: Findings): void {
  if (withField(columns, "currency").some(({seen}) => seen.counts?.size !== 1)) return;
  const written = new Map(currencies);
  for (const {heading, field} of columns) {
    const code = kindOf(field) === "money" && currencyOfHeading(heading);
    if (code && !written.has(code)) written.set(code, heading);
  }
  const distinct = distinctCurrencies(written.keys());
  if (distinct.length < 2) return;
  const examples = listOf(
    distinct.map((code) => quote(written.get(code))),
    "and"
  );
  problems.push(
    `The amounts are in more than one currency, as in ${examples}. Convert them to one, or value each currency in a file of its own.`
  );
}
