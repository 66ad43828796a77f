import {InputError} from "../../lib/input/input-error.js";
import {columnLetter} from "../../lib/read/file/sheet.js";
import {fill, labelled, menu, row, textBox} from "../elements/controls.js";
import {html} from "../elements/html.js";
import type {Selection} from "./reader-messages.js";
import type {RatesKind} from "./shelf.js";

const MEASURES = Object.entries({
  qx: "Probabilities of death, qx",
  px: "Probabilities of survival, px",
  lx: "Numbers alive, lx",
  mx: "Central death rates, mx"
});

const UNITS: Record<RatesKind, Record<number, string>> = {
  table: {1: "Fractions of 1", 100: "Percent", 1000: "Per thousand", 10000: "Per 10,000", 100000: "Per 100,000"},
  curve: {1: "Fractions of 1", 100: "Percent", 10000: "Basis points"}
};

const DECIMALS = Object.entries({"": "Tell from the cells", ".": "Point: 1,234.5", ",": "Comma: 1.234,5"});
const SHIFTS = Object.entries({0: "The maturities", 1: "One less than the maturities"});

/** A box for a row's number or a column's letter, which reads as a count from 0. A blank reads as nothing. */
function lineBox(label: string, index: number | undefined, isColumn: boolean, blank?: string) {
  const box = textBox(index === undefined ? "" : isColumn ? columnLetter(index) : String(index + 1), blank);
  function read(): number | undefined {
    const text = box.value.trim().toUpperCase();
    if (text === "" && blank) return undefined;
    if (/^[1-9]\d{0,7}$/.test(text)) return Number(text) - 1;
    if (isColumn && /^[A-Z]{1,3}$/.test(text)) return [...text].reduce((n, c) => n * 26 + c.charCodeAt(0) - 64, 0) - 1;
    const allowed = isColumn ? "a letter such as B, or a number from 1" : "a number from 1";
    throw new InputError(label, `“${label}” must be ${allowed}${text ? `, not “${box.value}”` : ""}.`, "wrong-type");
  }
  return {node: labelled(label, box), read};
}

function controls(kind: RatesKind, start: Selection, sheetNames: readonly string[]) {
  const [keys, {across}] = [kind === "table" ? "ages" : "years", start];
  const [Line, step] = across ? ["Row", "column"] : ["Column", "row"];
  const sheet = menu([...sheetNames.entries()], start.sheet);
  const direction = menu(Object.entries({down: "Down a column", across: "Across a row"}), across ? "across" : "down");
  const key = lineBox(`${Line} of ${keys}`, start.keyColumn, !across);
  const rate = lineBox(`${Line} of rates`, start.rateColumn, !across);
  const first = lineBox(`First ${step}`, start.firstRow, across, "The first number");
  const last = lineBox(`Last ${step}`, start.lastRow, across, "The last number");
  const measure = menu(MEASURES, start.measure);
  const per = menu(Object.entries(UNITS[kind]), String(start.per));
  const decimal = menu(DECIMALS, start.decimal ?? "");
  const shift = menu(SHIFTS, String(start.yearShift));
  const filters = (kind === "curve" ? [] : start.only?.length ? start.only : [undefined]).map((filter) => ({
    column: lineBox(`Only where ${Line.toLowerCase()}`, filter?.column, !across, `Take every ${step}`),
    text: textBox(filter?.text ?? "")
  }));
  return {
    sheet,
    direction,
    nodes: [
      sheetNames.length > 1 && html("div", {class: "whole-line"}, labelled("Sheet", sheet)),
      labelled(`The ${keys} run`, direction),
      labelled("Decimal mark", decimal),
      [key, rate, first, last].map(({node}) => node),
      kind === "table" ? labelled("The rates are", measure) : labelled("The years are", shift),
      labelled("Unit", per),
      filters.map(({column, text}) => [column.node, labelled("holds the text", text)])
    ],
    read: (): Selection => ({
      sheet: Number(sheet.value),
      across,
      keyColumn: key.read()!,
      rateColumn: rate.read()!,
      firstRow: first.read(),
      lastRow: last.read(),
      only: filters.flatMap((filter) => {
        const [column, text] = [filter.column.read(), filter.text.value.trim()];
        return column === undefined || text === "" ? [] : {column, text};
      }),
      measure: measure.value as Selection["measure"],
      per: Number(per.value) as Selection["per"],
      yearShift: Number(shift.value) as Selection["yearShift"],
      decimal: (decimal.value || undefined) as Selection["decimal"]
    })
  };
}

/** The controls for choosing cells by hand. Each change gives a new selection, or the reason why there is none. */
export function correctionForm(
  kind: RatesKind,
  start: Selection,
  sheetNames: readonly string[],
  change: (selection: Selection | InputError) => void
): HTMLElement {
  const group = html("div", {class: "form-group"});
  const submit = row(html("button", {class: "button"}, "Read these cells"));
  const node = html("form", {class: "form", "aria-label": "Choose the cells"}, group, submit);
  let [shown, latest] = [controls(kind, start, sheetNames), start];
  fill(group, shown.nodes);

  function send(): void {
    try {
      change((latest = shown.read()));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      change(error);
    }
  }

  node.addEventListener("submit", (event) => (event.preventDefault(), send()));
  node.addEventListener("change", ({target}) => {
    const moved = (["sheet", "direction"] as const).find((name) => shown[name] === target);
    if (moved) {
      // The ends of a table on one sheet, or one way round, say nothing about another.
      const place = {sheet: Number(shown.sheet.value), across: shown.direction.value === "across"};
      shown = controls(kind, {...latest, ...place, firstRow: undefined, lastRow: undefined, only: []}, sheetNames);
      fill(group, shown.nodes);
      shown[moved].focus();
    }
    send();
  });
  return node;
}
