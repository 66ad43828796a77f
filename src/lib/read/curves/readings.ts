import {MAX_YEARS, quote} from "../../input/check.js";
import {NothingToRead} from "../file/file-error.js";
import {divided} from "../file/numbers.js";
import {plainWords} from "../file/plain-words.js";
import {columnPlace, rowPlace, textOf} from "../file/sheet.js";
import {
  looksLikeDiscountFactors,
  type Neighbours,
  refuseMixedUnits,
  sizeOf,
  type Stated,
  statedBy,
  unitsOf
} from "./meaning.js";
import type {CurvePoint, Points} from "./points.js";
import type {CurvePer, CurveReading} from "./reading.js";
import {faultAt, type CurveSeries} from "./curve-series.js";
import {PERIOD_NAMES, periodsInYear, toSpot} from "./to-spot.js";

/** One way to read a series. */
export interface CurveChoice {
  readonly stated: Stated;
  readonly per: CurvePer;
  readonly yearShift: 0 | 1;
  /** What sets it apart from the other ways, for its name. */
  readonly labels: readonly string[];
  readonly notes: readonly string[];
  /** Whether a layout cannot express it. */
  readonly guessed?: boolean;
}

const UNITS = {1: "fractions", 100: "percent", 10_000: "basis points"};
const QUANTITIES = {spot: "Spot rates", forward: "Forward rates", discount: "Discount factors", par: "Par yields"};

/** The ways in which a series can honestly be read, the likeliest first. */
export function choicesFor(series: CurveSeries, {points}: Points, neighbours: Neighbours): CurveChoice[] {
  const stated = statedBy(series);
  const factors = {stated: {...stated, quantity: "discount"}, yearShift: 0, labels: [], notes: []} as const;
  if (stated.quantity === "discount") return [{...factors, per: sizeOf(points) > 10 ? 100 : 1}];
  if (!stated.per) refuseMixedUnits(series, points);
  const units = unitsOf(points, stated.per, neighbours);
  const isIndex = !series.axis.labelled && series.axis.unit === "years" && points.every(({year}, k) => year === k);
  const startsForward = isIndex && points[0].value !== 0 && stated.quantity === "forward";
  const shifts: (0 | 1)[] = startsForward ? [1] : isIndex && points[0].value !== 0 && points.length > 1 ? [1, 0] : [0];
  const choices = shifts.flatMap((yearShift) =>
    units.map((per): CurveChoice => {
      const [labels, notes]: string[][] = [[], []];
      if (units.length > 1) labels.push(`read as ${UNITS[per]}`);
      if (!stated.per && sizeOf(points) > 0)
        notes.push(`The file gives no unit. From their size, the rates were read as ${UNITS[per]}.`);
      if (shifts.length > 1) {
        labels.push(yearShift ? "row 0 is the one-year rate" : "maturities as labelled");
        notes.push(
          "The maturities count from 0, yet there is a rate at 0. It may be the one-year rate: check against the source."
        );
      }
      return {stated, per, yearShift, labels, notes};
    })
  );
  if (stated.quantity === "forward") return choices.flatMap((choice) => byPeriod(choice, points));
  if (stated.quantity || stated.per || !looksLikeDiscountFactors(points)) return choices;
  return [{...factors, per: 1, labels: ["read as discount factors"], guessed: true}, ...choices];
}

/** Forward rates by month or quarter may be yearly rates, or what is earned in that time, unless that would be absurd. */
function byPeriod(choice: CurveChoice, points: readonly CurvePoint[]): CurveChoice[] {
  const {stated, per, labels} = choice;
  const n = periodsInYear(points.filter(({year}) => year > 0)) ?? 1;
  if (n === 1 || stated.timesAYear !== undefined || stated.compounding !== undefined) return [choice];
  const highest = Math.max(...points.map(({value, settled}) => Math.abs(settled ? value : value / per)));
  const overYear = (1 + highest) ** n - 1;
  if (overYear > 0.3) return [choice];
  const notes = [...choice.notes, `The file does not say whether each rate is for a ${PERIOD_NAMES[n]} or for a year.`];
  const both = [
    {
      ...choice,
      stated: {...stated, timesAYear: n},
      labels: [...labels, `read as rates for a ${PERIOD_NAMES[n]}`],
      notes,
      guessed: true
    },
    {...choice, labels: [...labels, "read as yearly rates"], notes}
  ];
  return highest < 0.01 && overYear < 0.1 ? both : both.reverse();
}

/** Forward rates by month or quarter that have one at time 0 are labelled by when each period starts. */
function periodShift({quantity}: Stated, [first, ...rest]: readonly CurvePoint[]): number {
  const n = quantity === "forward" && first?.year === 0 && first.value !== 0 ? (periodsInYear(rest) ?? 1) : 1;
  return n > 1 ? 1 / n : 0;
}

const BARE_HEADING = /^((spot|zero|interest) ?)?(rates?|yields?|values?)?( %)?$/;

function nameOf({axis, headings, key}: CurveSeries, otherwise: string, withSheet: boolean): string {
  // A code such as EUR_31_03_2023_SWP_LLP_20 adds nothing to the name above it.
  const readable = headings.filter((heading, k) => k === 0 || heading.split("_").length < 5);
  const telling = readable.filter((heading) => !BARE_HEADING.test(plainWords(heading)));
  return [withSheet && axis.sheet.name, key, ...telling].filter(Boolean).join(", ") || otherwise;
}

export interface Setting {
  readonly sheet: number;
  /** The name for a curve that the file does not name. */
  readonly stem: string;
  readonly severalSheets: boolean;
}

export function readingOf(
  series: CurveSeries,
  {points, decimal, notes}: Points,
  choice: CurveChoice,
  setting: Setting
): CurveReading {
  const {axis, column, rows} = series;
  const {sheet} = axis;
  const {stated, per, yearShift} = choice;
  const name = nameOf(series, setting.stem, setting.severalSheets);
  const where = `${sheet.name === undefined ? "" : `sheet ${quote(sheet.name)}, `}${columnPlace(sheet, column)}`;
  const shift = yearShift || periodShift(stated, points);
  const kept = points.filter(({year}) => year + shift > 0);
  if (kept.length === 0) throw new NothingToRead(`There is no rate for a maturity above 0 in ${where}.`);
  const values = kept.map(({year, value, settled}) => ({
    year: year + shift,
    value: settled ? value : divided(value, per)
  }));
  const converted = toSpot(values, stated, `${quote(name)}, in ${where},`);
  converted.rates.forEach(({year, spot}, k) => {
    if (spot > -1 && spot < 1 && year <= MAX_YEARS) return;
    const cell = quote(textOf(sheet.rows[kept[k].row][column]));
    throw faultAt(
      sheet,
      kept[k].row,
      column,
      `${cell} gives no spot rate between −100% and 100% for a maturity of up to ${MAX_YEARS} years.`
    );
  });
  const [firstRow, lastRow] = [rows[0], rows.at(-1)!];
  const unit = kept.every(({settled}) => settled) ? "the unit that each cell shows" : UNITS[per];
  const layout = {
    sheet: setting.sheet,
    across: !!sheet.transposed,
    yearColumn: axis.column,
    rateColumn: column,
    firstRow,
    lastRow,
    per,
    yearShift
  };
  return {
    name: choice.labels.length > 0 ? `${name} (${choice.labels.join("; ")})` : name,
    rates: converted.rates.map(({year, spot}) => ({year, spot: spot + 0})),
    notes: [
      ...choice.notes,
      ...notes,
      ...converted.notes,
      ...(shift > yearShift
        ? ["There is a rate at time 0, so each maturity was taken as the start of its period."]
        : []),
      ...(kept.length < points.length ? ["The value at maturity 0 discounts nothing, and was left out."] : []),
      ...(stated.quantity
        ? []
        : [
            "The file does not say what kind of rates these are. They were taken as spot rates, which a treasury's par yields are not."
          ])
    ],
    taken:
      `${QUANTITIES[stated.quantity ?? "spot"]} from ${where}, in ${unit}, ${rowPlace(sheet, firstRow)} to ${rowPlace(sheet, lastRow)}. ` +
      `Maturities from ${columnPlace(sheet, axis.column)}, ${axis.labelled ? "as labelled" : `in ${axis.unit}`}${yearShift ? ", plus 1" : ""}.`,
    ...(series.key === undefined && !choice.guessed && {layout: decimal ? {...layout, decimal} : layout})
  };
}
