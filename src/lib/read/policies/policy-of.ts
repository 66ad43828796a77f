import {INSTANT, MAX_AMOUNT, MAX_YEARS, quote} from "../../input/check.js";
import {isMissing, numberOf} from "../file/numbers.js";
import {plainWords} from "../file/plain-words.js";
import {type Cell, columnPlace, textOf} from "../file/sheet.js";
import {amountOf, timeOf} from "./amounts.js";
import {frequencyIn, productIn, SINGLE} from "./codes.js";
import {type Column, describeColumn, type Header} from "./columns.js";
import type {PolicyRecord} from "./record.js";
import type {Row} from "./rows.js";
import type {Survey} from "./survey.js";

type Draft = {-readonly [K in keyof PolicyRecord]: PolicyRecord[K]};

/** Codes repeat, so each is looked up once. */
function remembering<T>(meaning: (words: string) => T): (cell: Cell) => T {
  const known = new Map<Cell, T>();
  return (cell) => {
    if (known.has(cell)) return known.get(cell) as T;
    const found = meaning(plainWords(cell));
    if (known.size < 10_000) known.set(cell, found);
    return found;
  };
}

const SEX_HELP =
  'is not clearly male or female. Write the words, or explain the codes in the heading, as in "sex (1=male 2=female)"';

/** Makes the function that turns a row into a policy, or into the words for its first fault. */
export function policyReader(
  {rows, columns, cells}: Header,
  {decimals, sexes}: Survey
): (row: Row, line: number, number: number) => PolicyRecord | string {
  const [productOf, frequencyOf] = [remembering(productIn), remembering(frequencyIn)];
  const isSingle = remembering((words) => SINGLE.test(words));
  let row: Row;
  let fault: string | undefined;

  function fail(column: Column, why: string): undefined {
    const {index} = column;
    fault ??= `${describeColumn(column)}: ${row[index] === undefined ? "the empty cell" : quote(textOf(row[index]))} ${why}`;
  }

  function amount(column: Column): number {
    const value = (amountOf(row[column.index], decimals[column.index]) ?? NaN) * (column.inThousands ? 1000 : 1);
    if (!(value >= 0 && value <= MAX_AMOUNT)) fail(column, "is not a number from 0 to 10^15");
    return value + 0;
  }

  function years(column: Column): number {
    const value = (timeOf(row[column.index]) ?? NaN) / (column.inMonths ? 12 : 1);
    if (!(value >= 0 && value <= MAX_YEARS)) fail(column, `is not a time from 0 to ${MAX_YEARS} years`);
    return value + 0;
  }

  const isForLife = ({index}: Column): boolean => isMissing(row[index]) || productOf(row[index]) === "whole";

  function readAges(policy: Draft): void {
    const {age, issueAge, duration} = columns;
    if (duration) policy.duration = years(duration);
    policy.age = age ? years(age) : years(issueAge!) + (policy.duration ?? 0);
    if (age && issueAge && !duration) policy.duration = policy.age - years(issueAge);
    if (policy.duration! < 0) fail(issueAge!, "is above the age now");
    if (policy.duration! > policy.age) fail(duration!, "is longer than the life has lived");
    if (policy.age > MAX_YEARS) fail(duration ?? age ?? issueAge!, `takes the age past ${MAX_YEARS}`);
  }

  function readCover(policy: Draft): void {
    const {product, premiumTerm, duration, issueAge} = columns;
    const term = columns.term ?? columns.remainingTerm;
    if (product) policy.product = productOf(row[product.index]) ?? fail(product, "is not a product that can be valued");
    else if (term) policy.product = isForLife(term) ? "whole" : "term";
    const hasEnd = policy.product === "annuity" ? term && isSet(term) && !isForLife(term) : policy.product !== "whole";
    if (policy.product && hasEnd) {
      if (term) policy.term = years(term) + (columns.term ? 0 : (policy.duration ?? 0));
      else fail(product!, "needs a term, and the file has no column for one");
      if (policy.term === 0) fail(term!, "is no term. Leave the cell empty for whole-life cover");
      if (policy.duration! > (policy.defer ?? 0) + policy.term! + INSTANT)
        fail(duration ?? issueAge!, "means that the term has already ended");
    }
    if (!premiumTerm || isForLife(premiumTerm)) return;
    policy.premiumTerm = years(premiumTerm);
    if (policy.premiumTerm > (policy.defer ?? 0) + policy.term! + INSTANT) fail(premiumTerm, "is longer than the term");
  }

  const isSet = (column?: Column): column is Column =>
    !!column && !isMissing(row[column.index]) && numberOf(row[column.index]) !== 0;

  function rate(column: Column): number {
    const value = numberOf(row[column.index]) ?? NaN;
    if (!(value > -1 && value <= 1)) fail(column, "is not a rate. Write it as 3% or 0.03");
    return value;
  }

  function readOptions(policy: Draft): void {
    const {benefitFrequency: often, timing, spouseAge, spouseSex, refund} = columns;
    for (const key of ["defer", "guarantee"] as const) if (isSet(columns[key])) policy[key] = years(columns[key]);
    for (const key of ["escalation", "reversion", "loanRate", "premiumEscalation"] as const) {
      if (isSet(columns[key])) policy[key] = rate(columns[key]);
    }
    if (isSet(often)) policy.frequency = frequencyOf(row[often.index]) ?? fail(often, "is not 1, 2, 4 or 12 a year");
    if (isSet(timing)) {
      const known = (["due", "immediate"] as const).find((word) => word === plainWords(row[timing.index]));
      policy.timing = known ?? fail(timing, "is not due or immediate");
    }
    if (isSet(spouseAge)) policy.spouseAge = years(spouseAge);
    if (isSet(spouseSex)) policy.spouseSex = sexes.get(row[spouseSex.index]) ?? fail(spouseSex, SEX_HELP);
    if (isSet(refund) && !/^(no?|false)$/.test(plainWords(row[refund.index]))) {
      policy.refund = /^(y|yes|true|1)$/.test(plainWords(row[refund.index])) || {rate: rate(refund)};
    }
  }

  function readPremium(policy: Draft): void {
    const {premium, frequency, premiumKind} = columns;
    if ((frequency && isSingle(row[frequency.index])) || (premiumKind && isSingle(row[premiumKind.index]))) return;
    if (policy.product === "annuity" && premium && isMissing(row[premium.index])) return;
    if (premium) policy.premium = amount(premium);
    if (frequency && (policy.premium || !isMissing(row[frequency.index]))) {
      const cell = row[frequency.index];
      policy.premiumFrequency =
        frequencyOf(timeOf(cell) ?? cell) ?? fail(frequency, "is not 1, 2, 4 or 12 premiums a year");
      const [stated, paid] = [premium?.perYear, policy.premiumFrequency];
      if (stated && paid && stated !== paid) policy.premium = (policy.premium! * stated) / paid;
    } else if (premium) policy.premiumFrequency = premium.perYear ?? 12;
  }

  return (given, line, number) => {
    [row, fault] = [given, undefined];
    const last = row.findLastIndex((cell) => cell !== undefined);
    // In a text file, an unquoted 100,000 pushes every later cell along by one.
    if (rows.delimiter && last >= cells.length) {
      const stray = `${columnPlace({rows: []}, last)}: ${quote(textOf(row[last]))}`;
      return `${stray} lies past the last heading. Put quotes round any value that holds the separator`;
    }
    const {id, sex, benefit, count} = columns;
    const written = id && textOf(row[id.index]);
    const policy: Draft = {id: written ? written.replace(/^="(.*)"$/, "$1") : String(number), age: 0, benefit: 0, line};
    readAges(policy);
    if (sex && !isMissing(row[sex.index])) policy.sex = sexes.get(row[sex.index]) ?? fail(sex, SEX_HELP);
    policy.benefit = amount(benefit);
    readOptions(policy);
    readCover(policy);
    readPremium(policy);
    if (count) policy.count = amount(count);
    return fault ?? policy;
  };
}
