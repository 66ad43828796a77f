import {MAX_AMOUNT} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import type {Life} from "../../life/status.js";
import {bisect} from "../../numeric/root.js";
import {rollForward} from "./account.js";
import {type Credited, ratesOf, termsOf, type UniversalLifePolicy} from "./policy-terms.js";

/**
 * The least level premium that keeps a universal life policy in force for its term, and lets every loan be taken in
 * full. It is paid in each year that is not skipped. A `premium` in the policy is ignored.
 *
 * @example leastPremium(life(grm95, 30), 0.03, {benefit: 100000, term: 1, deathBenefit: "increasing"}) // 130.57
 */
export function leastPremium(x: Life, credited: Credited, policy: Omit<UniversalLifePolicy, "premium">): number {
  const terms = termsOf(x, policy);
  const rates = ratesOf(credited, terms);
  const run = (premium: number) => rollForward(terms, rates, () => premium);
  // A larger premium never leaves a smaller account, so there is just one point at which it becomes enough.
  const enough = (premium: number): boolean => {
    const {rows, lapseYear} = run(premium);
    return lapseYear === undefined && rows.every(({borrowed}, k) => borrowed >= terms.years[k].loan);
  };
  if (enough(0)) return 0;
  if (enough(MAX_AMOUNT)) return bisect(enough, 0, MAX_AMOUNT);
  const {lapseYear} = run(MAX_AMOUNT);
  if (lapseYear === undefined) {
    throw new InputError(
      "loans",
      "No premium builds a cash value in time for the loan. Borrow less, or later.",
      "no-answer"
    );
  }
  const field = terms.years[lapseYear - 1].skipped ? "skip" : "term";
  throw new InputError(
    field,
    `No premium is enough: whatever is paid, the policy lapses in year ${lapseYear}.`,
    "no-answer"
  );
}
