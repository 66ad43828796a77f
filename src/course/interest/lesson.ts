import {type EquivalentRates, equivalentRates} from "../../lib/interest/equivalent-rates.js";
import {flatRate} from "../../lib/interest/interest.js";
import {forwardRate, type SpotCurve, spotCurve} from "../../lib/interest/spot-curve.js";
import {life} from "../../lib/life/life.js";
import {horizon} from "../../lib/life/status.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {FREQUENCIES, PERIODS} from "../../lib/payments/build.js";
import * as explain from "../../lib/explain/present-values.js";
import type {Working} from "../../lib/explain/working.js";
import {section, type Answer} from "../shared/answer.js";
import {priceCurves, sensitivities, type Sensitivity} from "./rate-sensitivity.js";

export interface InterestInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly term: number;
  readonly rate: number;
  /** A ready-made curve, in place of the three spot rates. */
  readonly curve?: SpotCurve & {readonly source?: string};
  /** The reader's own spot rates for 1, 10 and 30 years. */
  readonly spot1: number;
  readonly spot10: number;
  readonly spot30: number;
}

export interface InterestLesson {
  readonly rates: EquivalentRates;
  readonly nominal: readonly (EquivalentRates & {name: string})[];
  readonly curve: SpotCurve;
  readonly curveNote: string;
  /** The spot rate to the end of each year, and the forward rate during it. */
  readonly years: readonly {year: number; spot: number; forward: number; discount: number}[];
  /** The forward rates again, each from the time at which it starts to apply. */
  readonly steps: readonly {year: number; forward: number}[];
  readonly workings: Record<"onCurve" | "flat" | "atSpot", Working>;
  /** The spot rate for the whole term. */
  readonly termSpot: number;
  readonly products: readonly Sensitivity[];
  /** The years to the end of life, or why the products that run for life are left out. */
  readonly lifetime: Answer<number>;
  /** The product whose single premium moves most. */
  readonly most: Sensitivity;
  readonly prices: readonly Record<string, number>[];
}

const YEARS_SHOWN = 50;

export function interestLesson(inputs: InterestInputs): InterestLesson {
  const {table, age, term, rate, spot1, spot10, spot30} = inputs;
  const x = life(table, age);
  const own = [
    {year: 1, spot: spot1},
    {year: 10, spot: spot10},
    {year: 30, spot: spot30}
  ];
  const source = inputs.curve?.source;
  const curve = inputs.curve ?? spotCurve(own, {name: "Your curve"});
  const years = Array.from({length: YEARS_SHOWN}, (_, k) => ({
    year: k + 1,
    spot: forwardRate(curve, 0, k + 1),
    forward: forwardRate(curve, k),
    discount: curve.discount(k + 1)
  }));
  const termSpot = forwardRate(curve, 0, term);
  const products = sensitivities(x, rate, term);
  const options = {term, timing: "immediate"} as const;
  return {
    rates: equivalentRates(rate),
    nominal: FREQUENCIES.map((m) => ({
      id: `paid-${m}`,
      name: m === "continuous" ? "Continuously" : `Each ${PERIODS[m]}`,
      ...equivalentRates(rate, m)
    })),
    curve,
    curveNote: [...(source ? [`Source: ${source}.`] : []), ...curve.notes].join(" "),
    years,
    steps: [...years.map(({year, forward}) => ({year: year - 1, forward})), years.at(-1)!],
    workings: {
      onCurve: {...explain.annuity(x, curve, options), id: "on-curve", name: "On the curve"},
      flat: {...explain.annuity(x, rate, options), id: "at-flat-rate", name: "At your flat rate"},
      atSpot: {
        ...explain.annuity(x, flatRate(termSpot), options),
        id: "at-spot-rate",
        name: "All at the term's spot rate"
      }
    },
    termSpot,
    products,
    lifetime: section(() => horizon(x)),
    most: products.reduce((most, product) => (product.single < most.single ? product : most)),
    prices: priceCurves(x, rate, term)
  };
}
