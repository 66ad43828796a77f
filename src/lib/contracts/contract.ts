import {
  checkAmount,
  checkChoice,
  checkList,
  checkOptions,
  INSTANT,
  optionLabel,
  quote,
  quoteYears
} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {checkPayments, checkPeriods, checkYearlyRate, FREQUENCIES, whileAlive} from "../payments/build.js";
import {type DeathBenefit, endOf, type Frequency, type Instalments, type Payments} from "../payments/payments.js";
import {COVER_OPTIONS, type Policy, POLICY_OPTIONS} from "./policy.js";
import {PRODUCT_KEYS, productOf, PRODUCTS, type Promised} from "./products.js";
import {ShapeMemory} from "./shape-memory.js";

/** What is paid, when, and while who is alive, for a benefit of 1 and a premium of 1 a year. */
export interface Shape {
  /** What is paid out for a benefit of 1. */
  readonly cover: Payments;
  /** What is paid in for a premium of 1 a year. */
  readonly premiums: Instalments;
  /** The deaths on which premiums are returned, and the interest that they earn. */
  readonly refund?: {readonly on: DeathBenefit; readonly rate: number};
  /** Where the contract is on an annuitant and a spouse: the spouse's share. */
  readonly reversion?: number;
  /** When the contract ends, or Infinity. */
  readonly term: number;
  /** An annuity in payment never lapses, so this is when the first starts, or else Infinity. */
  readonly lapsesUntil: number;
  /** Whether it is bought outright unless it says otherwise, so that a policy in force has no premium to state. */
  readonly boughtOutright: boolean;
}

/** A checked policy, as the engine sees it. */
export interface Contract extends Shape {
  readonly benefit: number;
  readonly premium?: number;
}

export function contractOf(policy: Policy): Contract {
  const shape = shapeOf(policy);
  return {...shape, benefit: benefitOf(policy), premium: premiumOf(policy)};
}

export const benefitOf = ({benefit = 1}: Policy): number => checkAmount("benefit", benefit);

export const premiumOf = ({premium}: Policy): number | undefined =>
  premium === undefined ? undefined : checkAmount("premium", premium);

const shapes = new ShapeMemory(newShape, (key) => key === "benefit" || key === "premium");

/** Policies that differ only in their amounts get the very same object, so work on it can be shared. */
export function shapeOf(policy: Policy): Shape {
  return typeof policy === "object" && policy !== null && !Array.isArray(policy) ? shapes.of(policy) : newShape(policy);
}

export function newShape(policy: Policy): Shape {
  const {premiumTerm} = checkOptions("A policy", policy, POLICY_OPTIONS);
  const promised = policy.pays === undefined ? promiseOf(policy) : undefined;
  const cover = promised?.cover ?? listedCover(policy);
  const term = endOf(cover);
  const boughtOutright = promised?.paidUpAt === 0 && premiumTerm === undefined;
  return {
    cover,
    premiums: premiumsOf(policy, term, boughtOutright ? undefined : (promised?.paidUpAt ?? term)),
    refund: promised && refundOf(policy, promised),
    reversion: promised?.reversion,
    term,
    lapsesUntil: cover.reduce((first, p) => (p.kind === "annuity" ? Math.min(first, p.defer) : first), Infinity),
    boughtOutright
  };
}

function promiseOf(policy: Policy): Promised {
  const {name, takes, promise} = PRODUCTS[checkChoice("product", productOf(policy), PRODUCT_KEYS)];
  const promised = promise(policy);
  // A column of zeros in a file of several products says that the option is not used.
  const unused = (key: string, value: unknown): boolean => value === undefined || (value === 0 && key !== "term");
  const stray = COVER_OPTIONS.find((key) => !takes.includes(key) && !unused(key, policy[key]));
  if (!stray) return promised;
  const takers = PRODUCT_KEYS.filter((key) => PRODUCTS[key].takes.includes(stray)).map(quote);
  throw new InputError(
    stray,
    `The option ${stray} is for the product ${takers.join(" or ")}, not for ${name}.`,
    "conflict"
  );
}

function listedCover(policy: Policy): Payments {
  const clash = (["product", ...COVER_OPTIONS] as const).find((key) => policy[key] !== undefined);
  if (clash) throw new InputError(clash, `A policy that lists what it pays cannot also have a ${clash}.`, "conflict");
  return checkPayments("pays", policy.pays!);
}

function refundOf({refund = false}: Policy, {refundOn}: Promised): Shape["refund"] {
  if (refund === false) return undefined;
  if (refund !== true && (typeof refund !== "object" || refund === null)) {
    throw new InputError("refund", `The refund must be true, false or {rate}, not ${quote(refund)}.`, "wrong-type");
  }
  const rate = refund === true ? 0 : checkOptions("A refund", refund, ["rate"]).rate;
  if (refundOn.term === 0 && refundOn.defer === 0) {
    throw new InputError(
      "refund",
      "There is no time in which a death would bring a refund. An annuity needs a deferral.",
      "conflict"
    );
  }
  return {on: refundOn, rate: checkYearlyRate("refund", rate, "rate of interest on the refund")};
}

/** With no time `paidUpAt`, there is one premium, at issue. */
function premiumsOf(policy: Policy, term: number, paidUpAt?: number): Instalments {
  const {premiumTerm, premiumFrequency = 1, premiumEscalation = 0, premiumGrowth} = policy;
  checkChoice("premiumFrequency", premiumFrequency, FREQUENCIES);
  const frequency = paidUpAt === undefined ? 1 : premiumFrequency;
  const years =
    premiumTerm === undefined
      ? periodsWithin(paidUpAt ?? 1, frequency)
      : checkPeriods("premiumTerm", premiumTerm, frequency, optionLabel("premium period"));
  if (premiumTerm !== undefined && premiumTerm > term + INSTANT) {
    const rest = `of ${quoteYears(premiumTerm)} cannot be longer than the term of ${quote(term)}.`;
    throw new InputError("premiumTerm", `The premium period (premiumTerm) ${rest}`, "conflict", {
      forReader: `The premium period ${rest}`
    });
  }
  const escalation = checkYearlyRate("premiumEscalation", premiumEscalation);
  if (premiumGrowth !== undefined && escalation !== 0) {
    throw new InputError("premiumGrowth", "Give premiumEscalation or premiumGrowth, but not both.", "conflict");
  }
  const growth = premiumGrowth === undefined ? "level" : multiplesOf(premiumGrowth, years);
  // A period of 200 years is the longest that can be asked for, but a deferral and a term may add up to more.
  return {...whileAlive(1, {frequency, growth, escalation}), ...(years !== undefined && {term: years})};
}

function multiplesOf(premiumGrowth: unknown, years?: number): number[] {
  const multiples = checkList("premiumGrowth", premiumGrowth, {min: 0, max: 1e6}, (k) => `multiple for year ${k + 1}`);
  if (!multiples.some(Boolean))
    throw new InputError("premiumGrowth", "The list of premiums needs a multiple above 0.", "out-of-range");
  if (years === undefined || Math.ceil(years) === multiples.length) return multiples;
  const words =
    `Premiums for ${quoteYears(years)} need ${Math.ceil(years)} multiples, not ${multiples.length}. ` +
    "List one for each year, or shorten the premium period";
  throw new InputError("premiumGrowth", `${words} (premiumTerm).`, "conflict", {forReader: `${words}.`});
}

/** Premiums are paid in advance, so one falls due at the start of a last, broken period too. */
export function periodsWithin(term: number, frequency: Frequency): number | undefined {
  if (term === Infinity) return undefined;
  return frequency === "continuous" ? term : Math.max(0, Math.ceil(term * frequency - INSTANT)) / frequency;
}

/** What the contract owes a survivor at its very end, for a benefit of 1. */
export function maturityOf({cover, term}: Shape): number {
  return cover.reduce((sum, p) => (p.kind === "maturity" && p.time === term ? sum + p.amount : sum), 0);
}

/** What is returned on death, when these are the premiums. */
export function refundsOf({refund}: Pick<Shape, "refund">, paid: readonly Instalments[]): Payments {
  if (!refund) return [];
  return paid.map(({amount, ...run}) => ({
    ...refund.on,
    amount,
    schedule: {of: "refund", rate: refund.rate, premiums: {...run, amount: 1}}
  }));
}

/** The premiums of the first policy year, and those of the years after it. */
export function splitFirstYear(premiums: Instalments): [Instalments[], Instalments[]] {
  const {term, amount, growth, escalation = 0} = premiums;
  const later = {
    ...premiums,
    amount: amount * (1 + escalation),
    defer: 1,
    term: term - 1,
    growth: typeof growth === "object" ? growth.slice(1) : growth
  };
  return [[{...premiums, term: Math.min(1, term)}], term > 1 ? [later] : []];
}
