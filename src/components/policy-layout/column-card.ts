// One column of a policy file: its heading, some of its values, what it is taken as, and what its codes mean.
import {PRODUCTS} from "../../lib/contracts/products.js";
import type {Product} from "../../lib/contracts/policy.js";
import {capitalised, formatNumber, formatRate} from "../../lib/notation/format.js";
import {FILE_FIELD_KEYS, type FileField, kindOf, roleOf} from "../../lib/read/policies/fields.js";
import {
  CODE_MEANINGS,
  type CodeMeaning,
  type ColumnLayout,
  type PlanTerms,
  settingsOf
} from "../../lib/read/policies/layout.js";
import type {FileOutline} from "../../lib/read/policies/outline.js";
import {labelled, menu, textBox} from "../elements/controls.js";
import {html} from "../elements/html.js";

type Choices<T> = readonly (readonly [T, string])[];

const MOST_CODES = 60;
const OFTEN: Choices<number> = [
  [1, "Yearly"],
  [2, "Half-yearly"],
  [4, "Quarterly"],
  [12, "Monthly"]
];
const UNSETTLED = [null, "Not settled"] as const;

/** A menu of any values. `key` lets the focus come back to it when the panel is drawn again. */
export function picker<T>(
  label: string,
  key: string,
  choices: Choices<T>,
  chosen: T,
  pick: (value: T) => void
): HTMLElement {
  const all = choices.some(([value]) => value === chosen)
    ? choices
    : [[chosen, String(chosen ?? UNSETTLED[1])] as const, ...choices];
  const select = menu(
    all.map(([, words], k) => [k, words]),
    all.findIndex(([value]) => value === chosen)
  );
  select.dataset.key = key;
  if (chosen === null) select.setAttribute("aria-invalid", "true");
  select.addEventListener("change", () => pick(all[select.selectedIndex][0]));
  return labelled(label, select);
}

export const productChoices = (): Choices<Product> =>
  Object.entries(PRODUCTS).map(([key, {name}]) => [key as Product, capitalised(name)]);

export const frequencyChoices = (): Choices<number> => OFTEN;

function settingChoices(field: FileField, key: keyof ColumnLayout): [label: string, Choices<unknown>] | undefined {
  const settings: Partial<Record<keyof ColumnLayout, [string, Choices<unknown>]>> = {
    unit: [
      "Unit",
      kindOf(field) === "time"
        ? [
            ["years", "Years"],
            ["months", "Months"]
          ]
        : [
            ["fraction", "Fractions"],
            ["percent", "Per cent"]
          ]
    ],
    scale: [
      "Unit",
      [
        [1, "As written"],
        [1000, "Thousands"],
        [1e6, "Millions"],
        [0.01, "Cents"]
      ]
    ],
    perYear: [
      "Amount for",
      [
        ["instalment", "One instalment"],
        [1, "A year"],
        [2, "Half a year"],
        [4, "A quarter"],
        [12, "A month"]
      ]
    ],
    perBenefit: [
      "Stated",
      [[0, "For the policy"], ...[100, 1000].map((per) => [per, `Per ${formatNumber(per)} of benefit`] as const)]
    ],
    current: [
      "As at",
      [
        [false, "Issue"],
        [true, "The valuation"]
      ]
    ],
    decimal: [
      "Decimal mark",
      [
        [".", "Point"],
        [",", "Comma"]
      ]
    ],
    order: [
      "Order",
      [
        [undefined, "As the dates show"],
        ["day-first", "Day first"],
        ["month-first", "Month first"]
      ]
    ]
  };
  return settings[key];
}

function meaningInWords(field: FileField, meaning: CodeMeaning): string {
  if (typeof meaning === "boolean") return meaning ? "Yes" : "No";
  if (typeof meaning === "number")
    return field === "refund" ? `Yes, at ${formatRate(meaning)}` : OFTEN.find(([times]) => times === meaning)![1];
  return capitalised(PRODUCTS[meaning as Product]?.name ?? String(meaning));
}

const PLAN_BOXES = [
  ["term", "Term, years", 1],
  ["premiumTerm", "Premium term, years", 1],
  ["defer", "Deferral, years", 1],
  ["guarantee", "Guarantee, years", 1],
  ["escalation", "Escalation, %", 100],
  ["loanRate", "Loan rate, %", 100],
  ["reversion", "Spouse's share, %", 100]
] as const;

/** The terms that a code such as T20 stands for, folded away until they are wanted. */
function planFields(code: string, key: string, plan: PlanTerms, set: (plan: PlanTerms) => void): HTMLElement {
  const {takes, needsTerm} = PRODUCTS[plan.product!];
  const boxes = PLAN_BOXES.filter(([name]) => name === "premiumTerm" || takes.includes(name)).map(
    ([name, label, per]) => {
      const box = textBox(
        plan[name] === undefined ? "" : String(Number((plan[name] * per).toPrecision(12))),
        "As the row says"
      );
      Object.assign(box.dataset, {key: `${key} ${name}`});
      box.addEventListener("change", () => {
        const typed = box.value.trim().replace(",", ".");
        const value = typed === "" ? undefined : Number(typed) / per;
        const isSound = value === undefined || (per === 1 ? value >= 0 && value <= 200 : value > -1 && value <= 1);
        box.setAttribute("aria-invalid", String(!isSound));
        box.setCustomValidity(isSound ? "" : `Give a number up to ${per === 1 ? 200 : 100}, or leave it empty.`);
        if (box.reportValidity()) set({...plan, [name]: value});
      });
      return labelled(label, box);
    }
  );
  const open = Object.keys(plan).length > 1 || (needsTerm && /\d/.test(code));
  return html(
    "details",
    {class: "layout-plan", open, "data-key": `${key} terms`},
    html("summary", {}, `Terms of ${code}`),
    html("div", {class: "layout-controls"}, boxes)
  );
}

function codeFields(
  {field, codes = {}}: ColumnLayout,
  key: string,
  set: (code: string, meaning: CodeMeaning) => void
): HTMLElement[] {
  const choices = CODE_MEANINGS[field!]!.map((meaning) => [meaning, meaningInWords(field!, meaning)] as const);
  const all = Object.entries(codes);
  const listed =
    all.length > MOST_CODES
      ? all.sort((a, b) => Number(b[1] === null) - Number(a[1] === null)).slice(0, MOST_CODES)
      : all;
  const fields = listed.flatMap(([code, meaning]) => {
    const isPlan = typeof meaning === "object" && meaning !== null;
    const plan: PlanTerms = isPlan
      ? meaning
      : field === "product" && Object.hasOwn(PRODUCTS, String(meaning))
        ? {product: meaning as Product}
        : {};
    const chosen = isPlan ? (plan.product ?? "Names no product") : meaning;
    const own =
      typeof chosen === "number" && field === "refund" ? [[chosen, meaningInWords(field, chosen)] as const] : [];
    const choice = picker<CodeMeaning>(
      code === "" ? "An empty cell means" : `“${code}” means`,
      `${key} ${code}`,
      [...own, ...choices],
      chosen,
      (picked) => set(code, picked)
    );
    return plan.product
      ? html(
          "div",
          {class: "layout-product"},
          choice,
          planFields(code, `${key} ${code}`, plan, (terms) => set(code, terms))
        )
      : choice;
  });
  const more = all.length - listed.length;
  return more > 0
    ? [
        ...fields,
        html("p", {class: "field-hint"}, `And ${formatNumber(more)} more. Any that are not settled come first.`)
      ]
    : fields;
}

/** `correct` is given the column's field, with whatever else the reader has changed. */
export function columnCard(
  outline: FileOutline,
  index: number,
  correct: (change: Partial<ColumnLayout>) => void
): HTMLElement {
  const [column, {samples, reason}] = [outline.layout.columns[index], outline.columns[index]];
  const {heading, field} = column;
  const fields = FILE_FIELD_KEYS.map((key) => [key, capitalised(roleOf(key))] as const);
  const settings = settingsOf(field).flatMap((key) => {
    const [label, choices] = settingChoices(field!, key) ?? [];
    // A decimal mark is offered only where some amount could be read both ways.
    if (!label || (key === "decimal" && !column.decimal)) return [];
    const chosen = column[key] ?? (key === "perYear" && field === "annuity" ? 1 : choices![0][0]);
    return picker(label, `${index} ${key}`, choices!, chosen, (value) => correct({field, [key]: value}));
  });
  const codes =
    kindOf(field) === "code"
      ? codeFields(column, `${index} code`, (code, meaning) => correct({field, codes: {[code]: meaning}}))
      : [];
  const name = heading || "No heading";
  return html(
    "div",
    {class: "layout-column", role: "group", "aria-label": `Column ${name}`},
    html("div", {}, html("strong", {}, name), html("p", {class: "field-hint"}, samples.join(" · ") || "Empty")),
    html(
      "div",
      {class: "layout-controls"},
      picker<FileField | null>("Taken as", `${index} field`, fields, field, (picked) => correct({field: picked})),
      settings,
      codes,
      reason && html("p", {class: field === null ? "field-error" : "field-hint"}, reason)
    )
  );
}
