// Gives each code in a column its meaning: the layout's, or else the one that the file leaves no doubt of.
import {listOf, quote} from "../../input/check.js";
import {PRODUCTS} from "../../contracts/products.js";
import {capitalised, plural} from "../../notation/format.js";
import {plainWords} from "../file/plain-words.js";
import {textOf} from "../file/sheet.js";
import {currencyCode, distinctCurrencies} from "./amounts.js";
import {frequencyCodes, isBlank, isNothing, premiumKindCode, refundCode, statusCode, timingCode} from "./codes.js";
import {kindOf} from "./fields.js";
import {type FileColumn, type Findings, withField} from "./file-column.js";
import {describeColumn} from "./header.js";
import type {CodeMeaning} from "./layout.js";
import {readProductName} from "./product-names.js";
import {MOST_CODES} from "./scan.js";
import {codesOf} from "./settle-columns.js";
import {sexCodes} from "./sexes.js";

type Guesser = (code: string) => CodeMeaning | undefined;

const MOST_NOTED = 20;

export function setCodes(columns: readonly FileColumn[], titles: readonly string[], findings: Findings): void {
  for (const column of columns.filter(({field}) => kindOf(field) === "code")) {
    if (!column.seen.counts) {
      findings.problems.push(
        `${capitalised(describeColumn(column))}, has over ${plural(MOST_CODES, "different value")}, so they are not codes. In the layout, give it another field, or mark it "unused".`
      );
      continue;
    }
    const guess = guesserFor(column, columns, titles, findings);
    const given = Object.entries(column.given?.codes ?? {}).filter(([, meaning]) => meaning !== null);
    const [exact, loose] = [new Map(given), new Map(given.map(([code, meaning]) => [code.toLowerCase(), meaning]))];
    const isSex = column.field === "sex" || column.field === "spouseSex";
    const codes = codesOf(column).filter((code) => !isSex || !isBlank(code));
    const found = codes.map((code) => [code, exact.get(code) ?? loose.get(code.toLowerCase()) ?? guess(code) ?? null]);
    // Codes that this year's file lacks are kept for next year's.
    column.settings.codes = Object.fromEntries([...found, ...given]);
  }
}

function guesserFor(
  column: FileColumn,
  columns: readonly FileColumn[],
  titles: readonly string[],
  findings: Findings
): Guesser {
  const {field, heading} = column;
  const codes = codesOf(column);
  if (field === "sex" || field === "spouseSex") {
    const sexes = withField(columns, "sex", "spouseSex");
    const meanings = sexCodes(new Set(sexes.flatMap(codesOf).map(plainWords)), sexes[0].heading, titles.join(" "));
    if (meanings.get("m") === "female" && field === "sex")
      findings.notes.push("The sex M was read as female (Mulher, Mujer).");
    return (code) => meanings.get(plainWords(code));
  }
  if (field === "product") return productGuesser(column, withField(columns, "product").length > 1, findings);
  if (field === "status") return statusGuesser(column, findings);
  if (field === "currency") {
    const distinct = distinctCurrencies(codes.filter((code) => !isBlank(code)).map(currencyCode));
    const why = `is one of the currencies ${listOf(distinct.slice(0, 5), "and")}, which cannot be added together. In the layout, mark one "value" and the rest "leave out"`;
    return (code) => (distinct.length < 2 ? "value" : void column.obstacles.set(code, why));
  }
  if (field === "premiumKind") return premiumKindCode;
  if (field === "timing") return timingCode;
  if (field === "refund") return (code) => refundCode(code, heading);
  const frequency = frequencyCodes(codes, heading);
  return (code) => (field === "benefitFrequency" && frequency(code) === "single" ? "none" : frequency(code));
}

function rowsWith({seen}: FileColumn, code: string): string {
  const rows = [...seen.counts!].reduce((sum, [cell, count]) => sum + (textOf(cell) === code ? count : 0), 0);
  return plural(rows, "policy", "policies");
}

function productGuesser(column: FileColumn, isOneOfSeveral: boolean, {assumptions}: Findings): Guesser {
  let noted = 0;
  return (code) => {
    const {terms, obstacle, unknown} = readProductName(code);
    if (obstacle) {
      column.obstacles.set(
        code,
        `is not a product that can be valued, because of ${quote(obstacle)}. In the layout, say what it is, or mark it "leave out"`
      );
      return undefined;
    }
    if (!terms.product) return isOneOfSeveral ? terms : undefined;
    if (unknown && ++noted <= MOST_NOTED) {
      assumptions.push(
        `${quote(code)} was valued as ${PRODUCTS[terms.product].name}, for ${rowsWith(column, code)}. Nothing was made of ${quote(unknown)}.`
      );
    } else if (unknown && noted === MOST_NOTED + 1) {
      assumptions.push(
        `More names in ${quote(column.heading)} have words that are not known. The layout says how each was valued.`
      );
    }
    return Object.keys(terms).length === 1 ? terms.product : terms;
  };
}

function statusGuesser(column: FileColumn, {assumptions}: Findings): Guesser {
  const codes = codesOf(column);
  const known = new Set(codes.map((code) => statusCode(code, column.heading)));
  return (code) => {
    const status = statusCode(code, column.heading);
    if (status) return status;
    // One code for the whole file, or an empty cell where only exits are marked.
    const isOnly = codes.length === 1 && (isNothing(code) ? !/^n/i.test(code) : /^([aieov]|\d{1,3})$/i.test(code));
    if (!isOnly && !(isBlank(code) && !(known.has("in force") && known.has("ended")))) return undefined;
    assumptions.push(
      `In ${quote(column.heading)}, ${code ? quote(code) : "an empty cell"} was taken to mean in force, for ${rowsWith(column, code)}.`
    );
    return "in force";
  };
}
