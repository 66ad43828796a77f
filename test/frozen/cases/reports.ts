import {readdirSync, readFileSync} from "node:fs";
import {read, utils} from "@e965/xlsx";
import {autoType, csvParse} from "d3-dsv";
import {type Cases, each, inOrder, numbersIn} from "../figures.js";
import type {Subject} from "../subject.js";
import {inFolder} from "./folder.js";
import {EXPENSES, LAPSES} from "./inputs.js";

const expenses = {...EXPENSES, profitShare: 0.02};
const QUOTED = ["premium.single", "premium.level", "insurance", "annuity", "reserve.2", "fund.2"];
const LEAST = {
  format: "life-contingencies/basis",
  version: 1,
  title: "Frozen",
  life: {age: 40},
  lives: 500,
  mortality: {table: "grm95"},
  interest: {rate: 0.03},
  sensitivities: [{rateShift: -0.01}, {mortalityMultiple: 1.1}, {improvement: 0.01}],
  text: {summary: `Quoted: ${QUOTED.map((name) => `{{${name}}}`).join("; ")}; unquoted.`}
};
const BASES = {
  "joint lives with expenses": {
    product: {type: "endowment", benefit: 80_000, term: 12, premiumTerm: 10, premiumFrequency: 4},
    secondLife: {status: "joint", age: 37.5, class: "preferred", table: "grf95"},
    expenses,
    lapses: LAPSES
  },
  "last survivor": {
    product: {type: "whole", benefit: 30_000, premiumTerm: 15},
    life: {age: 72},
    secondLife: {status: "last", age: 70},
    mortality: {table: "tv7377"}
  },
  "continuous, on a select law": {
    product: {type: "endowment", benefit: 10_000, term: 10, frequency: "continuous", premiumFrequency: "continuous"},
    life: {age: 46, selectedAt: 45},
    mortality: {table: "standard-select"},
    expenses
  },
  "rated and improving, on a curve, with a given premium": {
    product: {type: "term", benefit: 200_000, term: 8, frequency: 12, premiumFrequency: 12, premium: 2400},
    life: {age: 44.25, class: "aggravated"},
    mortality: {
      table: "ssa2020-male",
      fractional: "balducci",
      rating: {multiple: 1.5, add: 0.001, ageShift: 2},
      improvement: 0.015
    },
    interest: {curve: "sample"},
    expenses,
    lapses: 0.05,
    sensitivities: [{rateShift: 0.01}, {improvement: 0.01}, {lapseMultiple: 2}, {rate: 0.02, expenseMultiple: 1.2}]
  },
  "a policy file": {
    product: {type: "term", benefit: 50_000, term: 10},
    mortality: {table: "tv7377", fractional: "constant-force"},
    expenses: EXPENSES,
    lapses: LAPSES,
    policies: {
      name: "Book",
      femaleTable: "grf95",
      missingPremium: "net",
      records: [
        {id: "1", age: 32, sex: "male", benefit: 100_000, premium: 14, term: 20},
        {id: "2", age: 47.25, sex: "female", product: "endowment", benefit: 4e4, term: 25, duration: 7.25, count: 3},
        {
          id: "3",
          age: 61.5,
          sex: "male",
          benefit: 25_000,
          premium: 700,
          premiumFrequency: 1,
          premiumTerm: 30,
          duration: 21.5
        }
      ]
    },
    sensitivities: [
      {rateShift: 0.01},
      {mortalityMultiple: 1.1},
      {improvement: 0.01},
      {lapseMultiple: 0.5},
      {expenseMultiple: 1.1}
    ]
  }
};

export function reportCases({lifecon}: Subject): Cases {
  const report = (basis: string) =>
    inFolder({"basis.json": basis}, async (at) => {
      await lifecon(["report", at("basis.json"), "-o", at("r.html"), "-o", at("r.xlsx"), "--folder", at("parts")]);
      const tables = readdirSync(at("parts")).flatMap((file) => {
        const name = /^table-\d+-(.*)\.csv$/.exec(file)?.[1];
        return name ? [[name, tableFigures(name, readFileSync(at(`parts/${file}`), "utf8"))]] : [];
      });
      const quoted = /Quoted: ([^{]*?); unquoted/.exec(readFileSync(at("r.html"), "utf8"))?.[1] ?? "";
      return {
        tables: Object.fromEntries(tables),
        quoted: inOrder(numbersIn(quoted.replace(/<[^>]*>/g, ""))),
        workbook: workbookFigures(readFileSync(at("r.xlsx")))
      };
    });
  const samples = {"example-1": "example-1", "example-2": "example-2", "whole-life": "whole-life"};
  const stored = new URL("../../report/basis/version-1.json", import.meta.url);
  return {
    sample: each(samples, async (name) => report(await lifecon(["basis", name]))),
    "version 1": {
      ...each(BASES, (basis) => report(JSON.stringify({...LEAST, ...basis}))),
      "a table of its own": () => report(readFileSync(stored, "utf8"))
    }
  };
}

const numbers = (cells: readonly unknown[]) => cells.filter((cell) => typeof cell === "number");

function tableFigures(name: string, csv: string): unknown {
  const rows = csvParse<Record<string, unknown>, string>(csv, autoType as never);
  // Residuals are rounding error.
  if (name === "checks") return {failed: rows.filter((row) => /fail/i.test(String(row.verdict))).length};
  if (rows.columns[0] === "t") return rows.filter((row) => name !== "projection" || Number(row.t) <= 30);
  if (rows.columns[0] === "item") return undefined;
  // A table whose rows are named may gain rows too.
  return Object.fromEntries(rows.columns.map((key) => [key, inOrder(numbers(rows.map((row) => row[key])))]));
}

function workbookFigures(bytes: Uint8Array): unknown {
  const {Sheets, Workbook} = read(bytes);
  const named = (Workbook?.Names ?? []).flatMap(({Name, Ref}) => {
    const [, sheet, cell] = /^'?([^'!]+)'?!([$A-Z]+\d+)$/.exec(Ref) ?? [];
    return sheet && sheet !== "Assumptions" ? [[Name, Sheets[sheet][cell.replaceAll("$", "")]?.v]] : [];
  });
  const shocked = utils.sheet_to_json<unknown[]>(Sheets.Sensitivities ?? {}, {header: 1});
  return {named: Object.fromEntries(named), sensitivities: inOrder(numbers(shocked.flat()))};
}
