// Phrases that several sections share.
import {PERIODS} from "../../lib/payments/build.js";
import type {BasisFile} from "../basis/schema.js";
import type {Numbers} from "../typeset/numbers.js";
import type {Results} from "../results/results.js";

export function deathOf({secondLife}: BasisFile): string {
  return secondLife ? `the ${secondLife.status === "joint" ? "first" : "second"} death` : "death";
}

export function whenClaimsArePaid(basis: BasisFile): string {
  const {frequency} = basis.product;
  return frequency === "continuous"
    ? `immediately on ${deathOf(basis)}`
    : `at the end of the ${PERIODS[frequency]} of ${deathOf(basis)}`;
}

export function whenPremiumsArePaid({contract: {premiums}}: Results, numbers: Numbers): string {
  const {frequency, term} = premiums;
  if (frequency !== "continuous" && Math.round(term * frequency) === 1) return "once, at issue";
  const often = frequency === "continuous" ? "continuously" : `at the start of each ${PERIODS[frequency]}`;
  return `${often} ${term === Infinity ? "for life" : `for ${numbers.count(term, "year")}`}`;
}

export function whoIsInsured({people: [x, y]}: Results, {number}: Numbers): string {
  return y ? `two lives aged ${number(x.age)} and ${number(y.age)}` : `a life aged ${number(x.age)}`;
}

/** The premium that the gross reserves and the projection value. */
export function premiumPayable({basis, costs}: Results): string {
  return basis.product.premium !== undefined ? "premium charged" : costs ? "gross premium" : "net premium";
}

const TEX: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}"
};

/** Words made safe for \text{…}. */
export const escapedTex = (words: string): string =>
  words.replace(/[\\^~{}$&#%_]/g, (mark) => TEX[mark] ?? `\\${mark}`);
