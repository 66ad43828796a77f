import {accelerationParts, type ClaimsAccelerationOptions} from "../valuation/classical/claims-acceleration.js";
import {type WoolhouseOptions, woolhouseParts} from "../valuation/classical/woolhouse.js";
import {type FlatRate, interestOf, type Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {equation, operand} from "../notation/equation.js";
import {texNumber} from "../notation/format.js";
import {letters, numbers, standardOf, symbolOf} from "./symbol.js";
import {onSurvival} from "../payments/build.js";
import type {Payments} from "../payments/payments.js";
import {annuityPayments} from "../valuation/annuity.js";
import {insurancePayments} from "../valuation/insurance.js";
import {viewpoint} from "../valuation/present-value.js";
import {texFactor} from "./premiums.js";
import {sumWorking} from "./sum-working.js";
import {assumptionOf, sentences} from "./within-year.js";
import type {Working, WorkingColumn} from "./working.js";

export const PIECE_COLUMNS: readonly WorkingColumn[] = [
  {key: "piece", label: "Term", unit: "text"},
  {key: "value", label: "Value", unit: "factor"}
];

/** The symbol of the value that is being approximated, with the numbers in and in general. */
function symbolsOf(x: Life, payments: Payments): [string, string] {
  const standard = standardOf(payments)!;
  return [symbolOf(standard, numbers(x.symbol())), symbolOf(standard, letters(x.letter))];
}

/** An `equation` whose first step is only approximate. */
export const approximately = (symbol: string, ...steps: string[]): string =>
  equation(symbol, ...steps).replace("&=", "&\\approx");

const NEXT_LINE = " \\\\ &\\quad ";
const texOf = (value: number): string => texFactor({value});

/** One item for the start of the payments and one for their end, as a difference. A lone 1 is left out. */
function difference([start, stop]: readonly string[], times = "\\,"): string {
  return stop ? `${times}\\bigl(${start} - ${stop}\\bigr)` : start === "1" ? "" : `${times}${start}`;
}

export function woolhouse(x: Life, rate: Rate, options: WoolhouseOptions = {}): Working {
  const {yearly, ends, forces, second, third, value} = woolhouseParts(x, rate, options);
  const {term, defer = 0, frequency: m = 1, timing = "due", terms = 2} = options;
  const view = viewpoint(x, rate);
  const [symbol, general] = symbolsOf(x, annuityPayments({term, defer, frequency: m, timing}));
  const annual = sumWorking(view, annuityPayments({term, defer}));

  const sign = timing === "due" ? -1 : 1;
  const [half, twelfth] = ["\\tfrac{1}{2}", "\\tfrac{1}{12}"];
  const [delay, bend, delayed, bent] =
    m === "continuous"
      ? [half, twelfth, half, twelfth]
      : [
          `\\tfrac{m${sign < 0 ? "-" : "+"}1}{2m}`,
          "\\tfrac{m^2-1}{12m^2}",
          `\\tfrac{${m + sign}}{${2 * m}}`,
          `\\tfrac{${m * m - 1}}{${12 * m * m}}`
        ];
  const times = (defer > 0 ? ["u", "u+n"] : ["", "n"]).slice(0, ends.length);
  const weights = times.map((t) => (t ? `\\Ex{${t}}{${x.letter}}` : "1"));
  const slopes = times.map((t, k) => `${t && `${weights[k]}\\,`}(\\delta + \\mu_{${x.letter}${t && `+${t}`}})`);
  const weighed = ends.map(({endowment}, k) => (times[k] ? texOf(endowment) : "1"));
  const sloped = forces.map((force, k) => `${times[k] && `${weighed[k]} \\times `}${operand(texOf(force))}`);
  const lastTerm = (tex: string): string => (terms === 3 ? `${NEXT_LINE}- ${tex}` : "");

  return {
    id: `woolhouse-${terms === 3 ? 3 : 2}`,
    name: `Woolhouse, ${terms === 3 ? "three" : "two"} terms`,
    value,
    unit: "factor",
    symbol,
    formula: approximately(
      general,
      `${annual.general} - ${delay}${difference(weights)}${lastTerm(bend + difference(slopes))}`
    ),
    substituted: approximately(
      symbol,
      `${texOf(yearly)} - ${delayed}${difference(weighed, " \\times ")}` +
        lastTerm(bent + difference(sloped, " \\times ")),
      texNumber(value, "factor")
    ),
    rowNote: sentences(
      "Start from the annuity paid yearly in advance, and correct it for spreading each payment over its year.",
      terms === 3 && assumptionOf(x)
    ),
    columns: PIECE_COLUMNS,
    rows: [
      {piece: "The yearly annuity-due", value: yearly},
      {piece: "For paying later in the year", value: second},
      ...(terms === 3 ? [{piece: "For the curvature within the year", value: third}] : [])
    ],
    parts: [
      annual,
      ...ends
        .filter((_, k) => times[k])
        .map(({time}) =>
          sumWorking(view, [onSurvival(1, time)], {
            id: defer > 0 && time === ends[0].time ? "survival-to-start" : "survival-to-end"
          })
        )
    ]
  };
}

export function claimsAcceleration(x: Life, rate: number | FlatRate, options: ClaimsAccelerationOptions = {}): Working {
  const {yearly, factor, maturity, value} = accelerationParts(x, rate, options);
  const {term, defer = 0, frequency: m = 1, endowment = false} = options;
  const view = viewpoint(x, rate);
  const payments = insurancePayments(options);
  const [symbol, general] = symbolsOf(x, payments);
  const annual = sumWorking(view, insurancePayments({term, defer}));
  const [power, powered] = m === "continuous" ? ["1/2", "1/2"] : ["(m-1)/2m", `${m - 1}/${2 * m}`];
  const plus = (tex: string): string => (endowment ? ` + ${tex}` : "");
  return {
    id: "claims-acceleration",
    name: "Claims acceleration",
    value,
    unit: "factor",
    symbol,
    formula: approximately(
      general,
      `(1+i)^{${power}}\\,${annual.general}${plus(`\\Ex{${defer > 0 ? "u+n" : "n"}}{${x.letter}}`)}`
    ),
    substituted: approximately(
      symbol,
      `${texNumber(1 + interestOf(rate).rate!)}^{${powered}} \\times ${texOf(yearly)}${plus(texOf(maturity))}`,
      texNumber(value, "factor")
    ),
    rowNote: "Start from claims paid at the end of the year, and add the interest that is lost by paying them sooner.",
    columns: PIECE_COLUMNS,
    rows: [
      {piece: "Claims at the end of the year", value: yearly},
      {piece: "Interest lost by paying sooner", value: (factor - 1) * yearly},
      ...(endowment ? [{piece: "Paid to survivors, no sooner", value: maturity}] : [])
    ],
    parts: [annual, ...(endowment ? [sumWorking(view, payments.slice(1))] : [])]
  };
}
