// Step 5: decide which series are mortality, and keep the best one where several say the same thing.
import {quote} from "../../input/check.js";
import type {Measure} from "../file/table-reading.js";
import type {Series} from "./series.js";
import {
  falls,
  multipleOfUsualRate,
  isPowerOfTen,
  median,
  ratesOfSurvivors,
  risesWithAge,
  type Sample,
  within
} from "./shape.js";
import {kindsOf, otherContentOf, wordsOf} from "./stated.js";
import {inferredUnits} from "./units.js";
import {deniesAge, isAgeHeader, isCountHeader, type MeasureKind, kindOf, perOf} from "./table-words.js";

export interface MeasuredSeries {
  readonly series: Series;
  readonly measure: Measure;
  /** What the header called it. It is undefined if only the shape of the values showed what they are. */
  readonly kind?: MeasureKind;
  /** The keys and labels above those that say what it measures. They say which table it is. */
  readonly path: readonly string[];
}

/** Why a series is not a mortality table. The weightiest reason is the one that a refusal gives. */
export interface Dismissal {
  readonly series: Series;
  readonly reason: string;
  readonly weight: number;
}

export function samplesOf({points}: Series): Sample[] {
  return points.flatMap(({age, value}): Sample[] => (value === undefined ? [] : [[age, value]]));
}

export function measureOf(series: Series): MeasuredSeries | Dismissal {
  const [words, kinds, samples] = [wordsOf(series), kindsOf(series), samplesOf(series)];
  const kind = kinds.findLast(Boolean);
  const dismiss = (weight: number, reason: string): Dismissal => ({series, reason, weight});

  const content = otherContentOf(series, kind, samples);
  if (content) return dismiss(kind === "mx" ? 3 : 4, `holds ${content}`);
  const last = kinds.findLastIndex(Boolean);
  if (kind === "other" && last < series.keys.length) return dismiss(0, `holds ${quote(words[last])}, not qx, px or lx`);
  const label = series.labels.at(-1) ?? "";
  const counts =
    (isCountHeader(label) && !kind && samples.some(([, value]) => value > 1)) ||
    (samples.length > 10 && countsUp(samples));
  if (kind === "other" || counts || (!series.labels.some(kindOf) && countsRows(label)))
    return dismiss(0, "is not headed qx, px or lx");
  if (!kind && samples.filter(([, value]) => value < 0).length > Math.max(1, samples.length / 50)) {
    return dismiss(2, "has negative values, as improvement factors do and death rates cannot");
  }
  const swapped = kind && swappedWith(kind, samples);
  if (swapped) return dismiss(3, `has the values of ${swapped}, which its header does not say. Correct the header`);
  const measure = kind
    ? statedMeasure(kind, samples)
    : (measureByShape(inStatedUnit(samples, [...series.titles, ...words])) ?? measureByShape(samples));
  if (!measure) return dismiss(1, "does not look like death rates or survivors, which change steadily with age");
  return {series, measure, kind, path: kind ? words.slice(0, kinds.findIndex(Boolean)) : words};
}

/** A second age, a year or a policy's number can rise as steadily as mortality does. */
function countsRows(label: string): boolean {
  return isAgeHeader(label) || (deniesAge(label) && !/\d/.test(label));
}

const countsUp = (samples: Sample[]): boolean => samples.every(([, value], k) => value === samples[0][1] + k);

function inStatedUnit(samples: Sample[], texts: readonly string[]): Sample[] {
  const per = texts.map(perOf).findLast(Boolean) ?? 1;
  return samples[0]?.[1] === per ? samples : samples.map(([age, value]) => [age, value / per]);
}

/** The other of qx and px, if the header names one and the values are plainly the other. */
function swappedWith(kind: MeasureKind, samples: Sample[]): string | undefined {
  const values = samples.map(([, value]) => value);
  const young = samples.filter(([age]) => age <= 70).map(([, value]) => value);
  if (young.length < 10 || values.some((value) => value > 1)) return undefined;
  if (kind === "px") return young.every((value) => value < 0.5) ? "death rates (qx)" : undefined;
  const surviving = kind !== "lx" && young.every((value) => value > 0.8) && risesWithAge(samples) === false;
  return surviving ? "survival rates (px)" : undefined;
}

function statedMeasure(kind: MeasureKind, samples: Sample[]): Measure {
  if (kind === "lx") return "lx";
  if (kind !== "px") return "qx";
  // "Survival probability" also heads the chance of reaching each age from the first, which is lx with a radix of 1.
  const fromOne = samples.length > 10 && samples[0][1] === 1 && survivalMeasure(samples) === "lx";
  return fromOne || isCumulative(samples) ? "lx" : "px";
}

/** In no table do a quarter of those aged 75 die within the year. */
function isCumulative(samples: Sample[]): boolean {
  const [, first] = samples[0] ?? [];
  return samples.length > 10 && first > 0.9 && falls(samples) && samples.some(([age, p]) => age === 75 && p < 0.75);
}

function survivalMeasure(samples: Sample[]): Measure {
  const distance = (rates: Sample[]): number => Math.abs(Math.log(multipleOfUsualRate(rates)));
  return distance(ratesOfSurvivors(samples)) < distance(samples.map(([age, p]) => [age, 1 - p])) ? "lx" : "px";
}

function measureByShape(samples: Sample[]): Measure | undefined {
  const values = samples.map(([, value]) => value);
  const fractions = values.filter((value) => value >= 0 && value <= 1).length >= values.length / 2;
  const rises = risesWithAge(samples);
  const [first] = values;
  if (values.length > 2 && countsUp(samples)) return undefined;
  if (falls(samples) && (first > 120 || (isPowerOfTen(first) && first >= 1))) {
    if (first === 1 && values.length > 10 && survivalMeasure(samples) === "px") return "px";
    if (rises === undefined || within(30, multipleOfUsualRate(ratesOfSurvivors(samples)))) return "lx";
  }
  if (first > 0.8 && first <= 1 && values.at(-1)! < first && values.every((value) => value <= 1)) {
    if (isCumulative(samples)) return "lx";
    const rates = samples.map(([age, p]): Sample => [age, 1 - p]);
    if (risesWithAge(rates) ?? (falls(samples) || values.every((value) => value > 0.9))) return "px";
  }
  if (rises === undefined && fractions) return values.every(Number.isInteger) && values.length > 1 ? undefined : "qx";
  if (fractions && tooHighWhenYoung(samples)) return undefined;
  if (
    fractions &&
    within(rises ? (samples.at(-1)![0] >= 90 ? 5 : 30) : 2, multipleOfUsualRate(samples)) &&
    (rises || samples[0][0] >= 80)
  )
    return "qx";
  return rises && inferredUnits(samples).length > 0 ? "qx" : undefined;
}

/** The value of an insurance rises towards 1 with age too, but from a level at which no young adults die. */
function tooHighWhenYoung(samples: Sample[]): boolean {
  const young = median(samples.filter(([age]) => age >= 20 && age <= 50).map(([, value]) => value));
  return young > 0.07 && samples.every(([, value]) => value <= 1);
}
