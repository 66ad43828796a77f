/**
 * A numeral close over a status. It takes up no height, or TeX would drop the whole subscript to make room for it.
 * The MathML has none of this spacing.
 */
const numbered = (order: number): string =>
  `\\html@mathml{\\vphantom{#1}\\smash{\\overset{\\smash{\\raisebox{-0.07em}{$\\scriptscriptstyle ${order}$}}}{#1}}}` +
  `{\\overset{${order}}{#1}}`;

/**
 * KaTeX macros for actuarial notation, shared by formulas set during the build and in the browser.
 *
 * - `\px{n}{x}`, `\qx{n}{x}` and `\Ex{n}{x}` carry a duration on the left.
 * - `\yrs{n}` is the angle over a term: `\ddot{a}_{x:\yrs{n}}`.
 * - `\first{x}` marks the status that must fail first: `A_{\first{x}:\yrs{n}}` is term insurance, and
 *   `A_{x:\first{\yrs{n}}}` a pure endowment. `\second{x}` marks one that must fail second.
 * - `\lifted{(m)}` raises a superscript clear of that mark: `A^{\lifted{(m)}}_{\first{x}:\yrs{n}}`.
 */
export const macros: Readonly<Record<string, string>> = {
  "\\px": "{}_{#1}p_{#2}",
  "\\qx": "{}_{#1}q_{#2}",
  "\\Ex": "{}_{#1}E_{#2}",
  "\\yrs": "\\angl{$\\scriptstyle #1\\mkern1.5mu$}",
  "\\first": numbered(1),
  "\\second": numbered(2),
  "\\lifted": "\\html@mathml{#1\\rule[-0.42em]{0em}{0em}}{#1}"
};
