import {type Check, verdictOf} from "../checks/check.js";
import {list, markup, p} from "../typeset/html.js";
import type {SectionWriter} from "./section.js";
import {formatNumber} from "../../lib/notation/format.js";

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** "1.2 × 10⁻¹³" */
function scientific(value: number): string {
  if (!Number.isFinite(value)) return "Not a number";
  const [digits, power] = value.toExponential(1).split("e");
  const raised = power
    .replace("+", "")
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => RAISED[Number(digit)]);
  return value === 0 ? "0" : `${formatNumber(Number(digits), "plain", 1)} × 10${raised}`;
}

export const checks: SectionWriter = ({checks, results, set, own}) => {
  // Far below the tolerance a residual is rounding error, which differs from one JavaScript engine to the next.
  const residual = (value: number, row: object): string => {
    const noise = 10 ** (Math.floor(Math.log10((row as Check).tolerance!)) - 1);
    return value < noise ? `below ${scientific(noise)}` : scientific(value);
  };
  const rows = checks.map((check) => ({...check, check: check.name, verdict: verdictOf(check)}));
  const table = set.table("checks", "The checks, with their residuals.", rows, [
    {key: "check", label: "Check", unit: "text"},
    {key: "residual", label: "Residual", show: residual},
    {key: "tolerance", label: "Tolerance", show: scientific},
    {key: "verdict", label: "Verdict", unit: "text"}
  ]);
  const failed = rows.some(({verdict}) => verdict === "FAILED");
  return [
    p`Each check in ${table.ref} finds a reported figure again by another route. Its residual is the largest difference
      between the two, and it passes if that is within the tolerance. Residuals are in ${results.file.currency} for one
      policy, valued at issue, except those for commutation, which are for an amount of 1${results.book && ", and that for the book’s total"}.
      ${failed && markup`<strong class="failed">At least one check failed.</strong>`}`,
    table.block,
    list(checks.map(({name, how}) => markup`<b>${name}.</b> ${how}`)),
    p`Both routes use the same survival probabilities and discount factors. The checks test the arithmetic that follows
      from them, and say nothing of whether the assumptions are suitable.`,
    own
  ];
};
