import {Option} from "commander";
import {checkExpenses, type Expenses} from "../../lib/assumptions/expenses.js";
import {checkShock, type Shock} from "../../lib/assumptions/shock.js";
import type {Range} from "../../lib/input/input-error.js";
import {InputError} from "../../lib/input/input-error.js";
import type {FlatRate} from "../../lib/interest/interest.js";
import type {SpotCurve} from "../../lib/interest/spot-curve.js";
import {type Fractional, FRACTIONALS} from "../../lib/life/fractional.js";
import {MISSING_PREMIUMS, type ValuationBasis} from "../../lib/projection/books/best-estimates.js";
import type {Terminal} from "../shared/command.js";
import {findCurve} from "../shared/find-curve.js";
import {choiceFlag, numberFlag, rateFlag} from "../shared/flags.js";
import {type MortalityBySex, type MortalityFlags, mortalityFlags, mortalityFrom} from "./mortality-flags.js";
import {percentFlag, percentsFlag} from "./percent-flags.js";

export interface BasisFlags extends MortalityFlags, Expenses {
  readonly curve?: string;
  readonly rate?: FlatRate;
  readonly fractional: Fractional;
  readonly lapse?: readonly number[];
  readonly surrender?: number;
  readonly surrenderValues?: readonly number[];
  readonly expenseInflation?: number;
  readonly missingPremium: ValuationBasis["missingPremium"];
  readonly shockMortality?: number;
  readonly shockImprovement?: number;
  readonly shockInterest?: number;
  readonly shockLapses?: number;
  readonly shockExpenses?: number;
}

export type FlagBasis = Omit<ValuationBasis, keyof MortalityBySex | "interest"> &
  MortalityBySex & {readonly interest: FlatRate | SpotCurve};

const SHARE = {min: 0, max: 100};
const RATE = {above: -100, below: 100};
const CHANGE = {min: -100};

export function basisFlags(terminal: Terminal): Option[] {
  const percent = (flags: string, description: string, range: Range): Option =>
    percentFlag(`${flags} <percent>`, description, range, terminal);
  const percents = (flags: string, description: string, range: Range): Option =>
    percentsFlag(`${flags} <percents>`, description, range, terminal);
  return [
    ...mortalityFlags(),
    new Option("--curve <file>", "spot rates; FILE#NAME picks one of several curves").conflicts("rate"),
    rateFlag("--rate <percent>", "a flat yearly rate, in place of a curve", 0, terminal).default(undefined),
    choiceFlag("--fractional <assumption>", "how deaths fall within a year of age", "udd", FRACTIONALS),
    percents("--lapse", "yearly lapses: 5%, or 10%,6%,3% by policy year", SHARE),
    percent("--surrender", "paid on a lapse, as a share of the reserve", SHARE).conflicts("surrenderValues"),
    percents("--surrender-values", "or as shares of the benefit, at issue and each anniversary", {min: 0}),
    numberFlag("--acquisition <amount>", "expense at issue", 0),
    numberFlag("--maintenance <amount>", "expense at the start of each policy year", 0),
    numberFlag("--claim <amount>", "expense with each claim", 0),
    percent("--premium-share", "expense as a share of each premium", SHARE),
    percent("--first-year-share", "the share in the first policy year, if it differs", {min: 0, max: 200}),
    percent("--expense-inflation", "yearly rise in maintenance and claim expenses, from issue", RATE),
    choiceFlag("--missing-premium <rule>", "for a policy with no premium", "refuse", MISSING_PREMIUMS),
    percent("--shock-mortality", "a change in every death rate, such as 15% or -20%", CHANGE),
    percent("--shock-improvement", "a further yearly fall in death rates", RATE),
    percent("--shock-interest", "points added to the rate or the curve", RATE),
    percent("--shock-lapses", "a change in every lapse rate", CHANGE),
    percent("--shock-expenses", "a change in every expense", CHANGE)
  ];
}

/** The basis before any shock. */
export async function basisFrom(flags: BasisFlags, terminal: Terminal): Promise<FlagBasis> {
  const {curve, rate, fractional, lapse, missingPremium, surrender: share, surrenderValues: perBenefit} = flags;
  const {acquisition, maintenance, claim, premiumShare, firstYearShare, expenseInflation: inflation} = flags;
  const interest = curve === undefined ? rate : await findCurve(curve, terminal);
  if (!interest) throw new InputError("interest", "Give the interest, with --curve FILE or --rate PERCENT.", "missing");
  const expenses = {acquisition, maintenance, claim, premiumShare, firstYearShare, inflation};
  checkExpenses(expenses);
  const surrender = share === undefined ? perBenefit && {perBenefit} : {share};
  return {...(await mortalityFrom(flags, terminal)), interest, fractional, lapse, surrender, expenses, missingPremium};
}

export function shockFrom(flags: BasisFlags): Shock | undefined {
  const multiple = (change?: number): number | undefined =>
    change === undefined ? undefined : Number((1 + change).toPrecision(15));
  const shock = {
    mortalityMultiple: multiple(flags.shockMortality),
    improvement: flags.shockImprovement,
    rateShift: flags.shockInterest,
    lapseMultiple: multiple(flags.shockLapses),
    expenseMultiple: multiple(flags.shockExpenses)
  };
  return Object.values(shock).some((size) => size !== undefined) ? checkShock(shock) : undefined;
}
