import {life} from "../life/life.js";
import {forceOfMortality} from "../life/survival.js";
import {lawHazard} from "../mortality/makeham.js";
import type {Law} from "../mortality/mortality.js";
import {ultimate} from "../mortality/ultimate.js";
import {equation} from "../notation/equation.js";
import {decimalsNeeded, texExactly, texNumber} from "../notation/format.js";
import {survival} from "./lifetime.js";
import type {Working} from "./working.js";

/** A parameter to eight significant figures, because a high power of c magnifies any rounding. */
export function texParameter(value: number): string {
  const [digits, power] = value.toExponential(7).split("e").map(Number);
  return Math.abs(power) < 4
    ? texNumber(value, "plain", decimalsNeeded(value, 7 - power))
    : `${texExactly(digits)} \\times 10^{${power}}`;
}

/** What the force and its integral have in common: each is a constant part plus a part from ageing. */
function twoParts(constant: number, value: number): Pick<Working, "value" | "unit" | "columns" | "rows" | "parts"> {
  return {
    value,
    unit: "factor",
    columns: [
      {key: "part", label: "Part", unit: "text"},
      {key: "value", label: "Value", unit: "factor"}
    ],
    rows: [
      {part: "The same at every age", value: constant},
      {part: "From ageing", value: value - constant}
    ],
    parts: []
  };
}

/** The ultimate force of mortality under a law, A + B·c^x. */
export function forceUnderLaw(law: Law, age: number): Working {
  const value = forceOfMortality(life(ultimate(law), age));
  const [a, b, c] = [law.a, law.b, law.c].map(texParameter);
  const symbol = `\\mu_{${texNumber(age)}}`;
  return {
    id: "force-of-mortality",
    name: "Force of mortality",
    symbol,
    formula: "\\mu_x = A + B\\,c^x",
    substituted: equation(symbol, `${a} + ${b} \\times ${c}^{${texNumber(age)}}`, texNumber(value, "factor")),
    rowNote: "Each row is one of the law's two causes of death, as a rate a year.",
    ...twoParts(law.a, value)
  };
}

/** The ultimate force integrated over the `t` years from `age`. */
function hazardUnderLaw(law: Law, age: number, t: number): Working {
  const value = lawHazard(ultimate(law), age, 0, t);
  const [a, b, c] = [law.a, law.b, law.c].map(texParameter);
  const [x, n] = [age, t].map((years) => texNumber(years));
  const level = law.c === 1;
  const ageing = level ? `${b} \\times ${n}` : `${b} \\times \\frac{${c}^{${x}}\\,(${c}^{${n}} - 1)}{\\ln ${c}}`;
  return {
    id: "integrated-force",
    name: "The force, integrated",
    symbol: "H",
    formula: `H = \\int_0^t \\mu_{x+s}\\,ds = A\\,t + ${level ? "B\\,t" : "\\frac{B\\,c^x\\,(c^t - 1)}{\\ln c}"}`,
    substituted: equation("H", `${a} \\times ${n} \\\\ &\\quad + ${ageing}`, texNumber(value, "factor")),
    rowNote: "Each row is one of the law's two causes of death, added up over the whole period.",
    ...twoParts(law.a * t, value)
  };
}

/** The chance of surviving `t` years under a law's ultimate force, from its closed form. */
export function survivalUnderLaw(law: Law, age: number, t: number): Working {
  const yearly = survival(life(ultimate(law), age), t);
  const hazard = hazardUnderLaw(law, age, t);
  const steps = [`e^{-${texNumber(hazard.value, "factor")}}`, texNumber(yearly.value, "probability")];
  return {
    ...yearly,
    formula: "\\px{t}{x} = e^{-H}",
    substituted: equation(yearly.symbol, ...steps),
    rowNote: "As a check, start from certainty and take away the chance of dying in each year. The same is left.",
    parts: [hazard]
  };
}
