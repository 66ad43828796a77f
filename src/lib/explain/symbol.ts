import type {DeathBenefit, Instalments, Payment, Payments} from "../payments/payments.js";
import {texNumber} from "../notation/format.js";

/** What to write in each place of a symbol: the general letters, or the numbers of one case. */
export interface Names {
  /** The life. */
  readonly x: string;
  /** Writes a number of years or payments, given its usual letter. */
  show(value: number, letter: "n" | "u" | "m" | "g"): string;
}

export const letters = (x: string, term = "n"): Names => ({x, show: (_, letter) => (letter === "n" ? term : letter)});
export const numbers = (x: string): Names => ({x, show: (value) => texNumber(value)});

export const isTwoLives = (letter: string): boolean => letter.includes("xy");

/** The general letter for a life, or for two, t years on. */
export function laterLetter(letter: string): string {
  return isTwoLives(letter) ? letter.replace("xy", "x+t{:}y+t") : `${letter}+t`;
}

/** Payments of 1 that the international notation has a symbol for. */
export type Standard =
  | {readonly kind: "insurance"; readonly run: DeathBenefit; readonly endowment: boolean}
  | {readonly kind: "annuity"; readonly run: Instalments}
  | {readonly kind: "pure-endowment"; readonly time: number};

export function standardOf(payments: Payments): Standard | undefined {
  const [first, second] = payments as readonly (Payment | undefined)[];
  if (first?.amount !== 1 || payments.length > 2) return undefined;
  if (first.kind === "maturity") return second ? undefined : {kind: "pure-endowment", time: first.time};
  if (typeof first.growth === "object") return undefined;
  if (first.kind === "annuity") return second ? undefined : {kind: "annuity", run: first};
  if (!second) return {kind: "insurance", run: first, endowment: false};
  const last = first.growth === "increasing" ? Math.ceil(first.term) : 1;
  const matures = second.kind === "maturity" && second.time === first.defer + first.term && second.amount === last;
  return matures ? {kind: "insurance", run: first, endowment: true} : undefined;
}

/** The actuarial symbol in TeX, using the macros in `macros.ts`. */
export function symbolOf(standard: Standard, {x, show}: Names, moment = 1): string {
  const power = moment === 2 ? "^{2}" : "";
  if (standard.kind === "pure-endowment") return `{}${power}_{${show(standard.time, "n")}}E_{${x}}`;
  const {term, defer, frequency, growth} = standard.run;
  const continuous = frequency === "continuous";
  let letter = continuous ? "\\bar{A}" : "A";
  let status = x;
  if (standard.kind === "annuity") {
    const {timing, guarantee} = standard.run;
    letter = continuous ? "\\bar{a}" : timing === "due" ? "\\ddot{a}" : "a";
    if (guarantee > 0) status = `\\overline{${x}:\\yrs{${show(guarantee, "g")}}}`;
  } else if (term !== Infinity && !standard.endowment) status = `\\first{${x}}`;
  const left = `${power}${defer > 0 ? `_{${show(defer, "u")}|}` : ""}`;
  const body = growth === "level" ? letter : `(${growth === "increasing" ? "I" : "D"}${letter})`;
  const often = continuous || frequency === 1 ? "" : `(${show(frequency, "m")})`;
  const above = often && `^{${status.startsWith("\\first") ? `\\lifted{${often}}` : often}}`;
  return `${left && `{}${left}`}${body}${above}_{${status}${term === Infinity ? "" : `:\\yrs{${show(term, "n")}}`}}`;
}
