import fc from "fast-check";
import {expect, test} from "vitest";
import {bestEstimates, readPolicies} from "../../../../src/lib/index.js";
import "../../../../src/lib/read/policies/each-policy.js";
import {grf95, grm95} from "../../../../src/lib/tables.js";

const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const two = (n: number) => String(n).padStart(2, "0");
const DATES = [
  (y, m) => `${y}-${two(m)}-28`,
  (y, m) => `28/${two(m)}/${y}`,
  (y, m) => `${m}/28/${y}`,
  (y, m) => `${y}${two(m)}28`,
  (y, m) => `28-${MONTH_NAMES[m - 1]}-${y}`,
  (y, m) => (Date.UTC(y, m - 1, 28) - Date.UTC(1899, 11, 30)) / 86_400_000
];
const MODES = [
  {1: "Annual", 2: "Six monthly", 4: "Quarterly", 12: "Monthly"},
  {1: "Y", 2: "H", 4: "Q", 12: "M"},
  {1: "anual", 2: "semestral", 4: "trimestral", 12: "mensal"}
];
const NAMES = [
  {term: "term", endowment: "endowment", "pure-endowment": "pure endowment"},
  {term: "Acme Level Term", endowment: "ENDW", "pure-endowment": "Pure Endowment Plan"},
  {term: "Temporário", endowment: "Misto", "pure-endowment": "Capital diferido"}
];

/** Each part of a policy, in each of its spellings. Times are in months, and `on` writes the date so many months ahead. */
const SPELLINGS = [
  [
    (p) => ({age: p.age / 12}),
    (p) => ({"Age (years)": Math.floor(p.age / 12), "Age (months)": p.age % 12}),
    (p) => ({IssueAge: (p.age - p.duration) / 12}),
    (p, on) => ({"Date of birth": on(-p.age)})
  ],
  [(p) => ({duration_mth: p.duration}), (p) => ({duration: p.duration / 12}), (p, on) => ({ISSUE_DT: on(-p.duration)})],
  [
    (p) => ({term: p.term / 12}),
    (p) => ({"Remaining term (months)": p.term - p.duration}),
    (p) => ({"Expiry age": (p.age - p.duration + p.term) / 12}),
    (p, on) => ({"Maturity date": on(p.term - p.duration)})
  ],
  [(p) => ({sum_assured: p.benefit}), (p) => ({"Face amount (000s)": p.benefit / 1000})],
  [
    ...MODES.map((modes) => (p) => ({premium: p.premium, mode: modes[p.premiumFrequency]})),
    (p) => ({"Annual premium": p.premium * p.premiumFrequency, "Premium frequency (months)": 12 / p.premiumFrequency}),
    (p) => ({modal_premium: p.premium, annual_premium: p.premium * p.premiumFrequency}),
    (p) => ({"Annual premium per 1000": (1000 * p.premium * p.premiumFrequency) / p.benefit, freq: p.premiumFrequency})
  ],
  NAMES.map((names) => (p) => ({Plan: names[p.product]})),
  [(p) => ({sex: p.sex}), (p) => ({Gender: p.sex[0].toUpperCase()})],
  [(p) => ({count: p.count}), (p) => ({"Policies in force": p.count})]
];

const policy = fc.record({
  age: fc.integer({min: 480, max: 780}),
  duration: fc.integer({min: 0, max: 119}),
  term: fc.integer({min: 10, max: 30}).map((years) => 12 * years),
  benefit: fc.integer({min: 1, max: 500}).map((thousands) => 1000 * thousands),
  premium: fc.integer({min: 1, max: 900}),
  premiumFrequency: fc.constantFrom(1, 2, 4, 12),
  product: fc.constantFrom("term", "endowment", "pure-endowment"),
  sex: fc.constantFrom("male", "female"),
  count: fc.integer({min: 1, max: 9}),
  isLapsed: fc.boolean()
});

const style = fc.record({
  parts: fc.tuple(...SPELLINGS.map((ways) => fc.constantFrom(...ways))),
  date: fc.constantFrom(...DATES),
  delimiter: fc.constantFrom(",", ";", "\t"),
  hasTotal: fc.boolean()
});

function write(book, {parts, date, delimiter, hasTotal}): string {
  const on = (months) => date(Math.floor((2026 * 12 + 11 + months) / 12), ((2026 * 12 + 11 + months) % 12) + 1);
  const rows = book.map((p, k) =>
    Object.assign({id: `P${k}`, status: p.isLapsed ? "Lapsed" : "In force"}, ...parts.map((part) => part(p, on)))
  );
  const sum = (key) => (/sum|face/i.test(key) ? rows.reduce((total, row) => total + row[key], 0) : "");
  const total = Object.keys(rows[0]).map((key) => (key === "id" ? "Grand total" : sum(key)));
  const number = (value) => (Number.isInteger(value) ? String(value) : value.toFixed(12));
  const cell = (value) =>
    typeof value === "number" ? number(value).replace(".", delimiter === ";" ? "," : ".") : value;
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values), ...(hasTotal ? [total] : [])];
  return lines.map((line) => line.map(cell).join(delimiter)).join("\n");
}

const valuesOf = (book) =>
  bestEstimates(book, {table: {male: grm95, female: grf95}, interest: 0.03, lapse: [0.1, 0.02]}).map(
    (row) => row.bestEstimate
  );

test("a book has one value, however it is written", {timeout: 60_000}, async () => {
  const books = fc
    .array(policy, {minLength: 1, maxLength: 4})
    .map(([first, ...rest]) => [{...first, isLapsed: false}, ...rest]);
  const check = async (book, spelling) => {
    const inYears = book.map((p) => ({...p, age: p.age / 12, duration: p.duration / 12, term: p.term / 12}));
    const expected = valuesOf(inYears.filter((p) => !p.isLapsed)).map((value) => expect.closeTo(value, 3));
    const text = write(book, spelling);
    expect(valuesOf(await readPolicies(text, undefined, {date: "2026-12-28"})), text).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(books, style, check), {seed: 2026, numRuns: 150});
});
