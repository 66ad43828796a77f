// The small part of the spreadsheet language that the workbook uses.
import {sum} from "../../../lib/numeric/sum.js";

/** A number, or the numbers in a range. True is 1 and false is 0. */
export type FormulaValue = number | readonly number[];

const TOKEN = /\d+(?:\.\d+)?(?:e[+-]?\d+)?|[A-Z$][\w$!:]*\(?|\S/gi;

const FUNCTIONS: Readonly<Record<string, (values: FormulaValue[]) => number>> = {
  "IF(": ([test, yes, no]) => (test ? yes : no) as number,
  "MIN(": (values) => Math.min(...values.flat()),
  "MAX(": (values) => Math.max(...values.flat()),
  "ABS(": ([x]) => Math.abs(x as number),
  "EXP(": ([x]) => Math.exp(x as number),
  "LN(": ([x]) => Math.log(x as number),
  "SUM(": (values) => sum(values.flat()),
  "SUMXMY2(": ([xs, ys]) => sum((xs as number[]).map((x, k) => (x - (ys as number[])[k]) ** 2)),
  "SUMPRODUCT(": (values) => {
    const [first, ...others] = values.map((value) => [value].flat());
    return sum(first.map((x, k) => others.reduce((product, range) => product * range[k], x)));
  }
};

/** As in a spreadsheet, a difference that is only rounding is 0, so a reserve at issue never shows as −0.00. */
const subtract = (a: number, b: number): number => (Math.abs(a - b) < Math.abs(a) * 2 ** -48 ? 0 : a - b);

/** From the loosest binding to the tightest. */
const OPERATORS: readonly Readonly<Record<string, (a: number, b: number) => number>>[] = [
  {"=": (a, b) => Number(a === b), ">": (a, b) => Number(a > b)},
  {"+": (a, b) => a + b, "-": subtract},
  {"*": (a, b) => a * b, "/": (a, b) => a / b},
  {"^": (a, b) => a ** b}
];

const REFERENCE = /^[A-Z$].*[^(]$/i;

export const tokensOf = (formula: string): string[] => formula.match(TOKEN)!;

/** Whether a token is a cell, a range or a name. */
export const isReference = (token: string): boolean => token.length > 1 && REFERENCE.test(token);

export function evaluate(tokens: readonly string[], read: (reference: string) => FormulaValue): number {
  let at = 0;
  const malformed = (): Error => new Error(`Cannot calculate the formula ${tokens.join("")}`);

  function expression(level = 0): FormulaValue {
    if (level === OPERATORS.length) return operand();
    let value = expression(level + 1);
    while (Object.hasOwn(OPERATORS[level], tokens[at])) {
      value = OPERATORS[level][tokens[at++]](value as number, expression(level + 1) as number);
    }
    return value;
  }

  function operand(): FormulaValue {
    const token = tokens[at++];
    if (token === "-") return -(operand() as number);
    if (/^\d/.test(token)) return Number(token);
    if (isReference(token)) return read(token);
    if (token !== "(" && !FUNCTIONS[token]) throw malformed();
    const values = [expression()];
    while (tokens[at++] === ",") values.push(expression());
    if (tokens[at - 1] !== ")") throw malformed();
    return token === "(" ? values[0] : FUNCTIONS[token](values);
  }

  const value = expression();
  if (at !== tokens.length || typeof value !== "number") throw malformed();
  return value;
}
