import {amountIn, type DeathBenefit, type Instalments, type Payment, type Payments} from "../payments/payments.js";
import {texNumber} from "../notation/format.js";

/** What to write in each place of a symbol: the general letters, or the numbers of one case. */
export interface SymbolParts {
  /** The life. */
  readonly x: string;
  /** The spouse, for a share that passes to one. */
  readonly y: string;
  /** Writes a number of years or payments, or the rate e of escalation or j of a loan, given its usual letter. */
  show(value: number, letter: "n" | "u" | "m" | "g" | "e" | "j"): string;
}

export function letters(x: string, term = "n"): SymbolParts {
  return {x, y: "y", show: (_, letter) => (letter === "n" ? term : letter)};
}

export function numbers(x: string, y = "y"): SymbolParts {
  return {x, y, show: (value, letter) => ("ej".includes(letter) ? `${texNumber(100 * value)}\\%` : texNumber(value))};
}

export const isTwoLives = (letter: string): boolean => letter.includes("xy");

/** The general letter for a life, or for two, t years on. */
export function laterLetter(letter: string): string {
  return isTwoLives(letter) ? letter.replace("xy", "x+t{:}y+t") : `${letter}+t`;
}

/** The letters for what is left at time t of payments that were deferred for u years, which may have been none. */
export function lettersAt(t: number, u: number, x: string, n = "n"): SymbolParts {
  const started = u > 0 ? "u+" : "";
  const left: Partial<Record<string, string>> = t <= u ? {u: "u-t", n} : {n: `${started}${n}-t`, g: `${started}g-t`};
  return {x: laterLetter(x), y: "y+t", show: (_, letter) => left[letter] ?? letter};
}

/**
 * Payments of 1 that have a symbol. Beside the international notation's I and D, for increasing and decreasing, G marks
 * an amount that grows geometrically, and L one that follows a loan.
 */
export type Standard =
  | {readonly kind: "insurance"; readonly run: DeathBenefit; readonly endowment: boolean}
  | {readonly kind: "annuity"; readonly run: Instalments}
  | {readonly kind: "pure-endowment"; readonly time: number};

export function standardOf(payments: Payments): Standard | undefined {
  const [first, second] = payments as readonly (Payment | undefined)[];
  if (first?.amount !== 1 || payments.length > 2) return undefined;
  if (first.kind === "maturity") return second ? undefined : {kind: "pure-endowment", time: first.time};
  if (typeof first.growth === "object") return undefined;
  if (first.kind === "annuity") return second || first.vests !== undefined ? undefined : {kind: "annuity", run: first};
  if (first.schedule && first.schedule.of !== "loan") return undefined;
  if (!second) return {kind: "insurance", run: first, endowment: false};
  const last = first.term === 0 ? 1 : amountIn(first, Math.ceil(first.term) - 1);
  const matures = second.kind === "maturity" && second.time === first.defer + first.term && second.amount === last;
  return matures ? {kind: "insurance", run: first, endowment: true} : undefined;
}

/** The actuarial symbol in TeX, using the macros in `macros.ts`. */
export function symbolOf(standard: Standard, {x, y, show}: SymbolParts, moment = 1): string {
  const power = moment === 2 ? "^{2}" : "";
  if (standard.kind === "pure-endowment") return `{}${power}_{${show(standard.time, "n")}}E_{${x}}`;
  const {term, defer, frequency, growth, escalation} = standard.run;
  const continuous = frequency === "continuous";
  let letter = continuous ? "\\bar{A}" : "A";
  let status = x;
  if (standard.kind === "annuity") {
    const {timing, guarantee, toSpouse} = standard.run;
    letter = continuous ? "\\bar{a}" : timing === "due" ? "\\ddot{a}" : "a";
    if (guarantee > 0) status = `\\overline{${x}:\\yrs{${show(guarantee, "g")}}}`;
    if (toSpouse) status = `${status}|${y}`;
  } else if (term !== Infinity && !standard.endowment) status = `\\first{${x}}`;
  const left = `${power}${defer > 0 ? `_{${show(defer, "u")}|}` : ""}`;
  const loan = standard.kind === "insurance" ? standard.run.schedule : undefined;
  const marks = [
    escalation && `G_{${show(escalation, "e")}}`,
    loan && `L_{${show(loan.rate, "j")}}`,
    growth !== "level" && (growth === "increasing" ? "I" : "D")
  ].filter(Boolean);
  const body = marks.length === 0 ? letter : `(${marks.join("")}${letter})`;
  const often = continuous || frequency === 1 ? "" : `(${show(frequency, "m")})`;
  const above = often && `^{${status.startsWith("\\first") ? `\\lifted{${often}}` : often}}`;
  return `${left && `{}${left}`}${body}${above}_{${status}${term === Infinity ? "" : `:\\yrs{${show(term, "n")}}`}}`;
}
