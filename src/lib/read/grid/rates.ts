// Step 7: check a series, and turn it into death rates. Nothing is patched: a fault is an error that says where it is.
import {quote} from "../../input/check.js";
import {fileError} from "../file/file-error.js";
import {divided, hasUnit, isMissing} from "../file/numbers.js";
import {place, rowPlace, textOf} from "../file/sheet.js";
import type {Measure, Per} from "../file/table-reading.js";
import type {Point, Series} from "./series.js";
import {UNIT_NAMES} from "./units.js";

type Column = Pick<Series, "sheet" | "points">;

export interface Rates {
  readonly firstAge: number;
  readonly qx: number[];
  readonly notes: string[];
}

const at = ({sheet}: Column, {row, column}: Point): string => place(sheet, row, column);
const ageAt = ({sheet}: Column, {row, ageColumn}: Point): string => place(sheet, row, ageColumn);
const ageText = ({sheet}: Column, {row, ageColumn}: Point): string => quote(textOf(sheet.rows[row][ageColumn]));

/** Says why, if the ages go up in bands of several years. */
export function bandsOf(series: Column): string | undefined {
  const {points} = series;
  const steps = points.slice(1).map(({age}, k) => age - points[k].age);
  const wide = steps.filter((step) => step > 1);
  const banded = points.findIndex(({open}, k) => open && steps[k] > 1);
  const regular = wide.length >= 2 && wide.length >= steps.length / 2 && (wide.length > 2 || wide[0] === wide[1]);
  if (banded < 0 && !regular) return undefined;
  const k = banded < 0 ? steps.findIndex((step) => step > 1) : banded;
  const where = `${ageText(series, points[k])}, in ${ageAt(series, points[k])}, is followed by ${ageText(series, points[k + 1])}`;
  return `is abridged: its ages go up in bands of ${wide.at(-1)} years (${where}), and a rate is needed for each single age`;
}

/** The points from the first value to the last, each a number, and one for every age. */
export function checkedPoints(series: Column): readonly (Point & {value: number})[] {
  const {sheet, points} = series;
  points.forEach((point, k) => {
    const before = points[k - 1];
    if (before?.age === point.age) {
      const on = sheet.name === undefined ? "" : ` on sheet ${quote(sheet.name)}`;
      const again = place({...sheet, name: undefined}, point.row, point.ageColumn);
      throw fileError(
        `Age ${point.age} is repeated${on}: it is in ${rowPlace(sheet, before.row)} and again in ${again}.`
      );
    }
  });
  const given = (point: Point): boolean => !isMissing(point.cell);
  const filled = points.slice(points.findIndex(given), points.findLastIndex(given) + 1);
  if (filled.length === 0) throw fileError(`There are no numbers at ${at(series, points[0])} or below it.`);
  filled.forEach((point, k) => {
    const expected = filled[0].age + k;
    if (point.age !== expected) {
      const missing = point.age === expected + 1 ? `Age ${expected} is` : `Ages ${expected} to ${point.age - 1} are`;
      throw fileError(
        `${missing} missing: there is a gap between age ${expected - 1} and age ${point.age}, in ${ageAt(series, point)}.`
      );
    }
    if (!given(point))
      throw fileError(`The value for age ${point.age} is missing, which leaves a gap at ${at(series, point)}.`);
    if (point.value === undefined) {
      throw fileError(
        `The value for age ${point.age} is not a number: ${at(series, point)} has ${quote(textOf(point.cell))}.`
      );
    }
  });
  return filled as (Point & {value: number})[];
}

/** The death rate at each age that the series gives one for, including any after a rate of 1. */
export function deathRates(series: Column, measure: Measure, per: Per): Pick<Rates, "firstAge" | "qx"> {
  const points = checkedPoints(series);
  const firstAge = points[0].age;
  if (measure === "lx") return {firstAge, qx: fromSurvivors(series, points)};
  const qx = points.map((point) => {
    const rate = hasUnit(point.cell) ? point.value : divided(point.value, per);
    if (rate < 0 || (rate > 1 && measure !== "mx")) {
      const range = per === 1 ? "between 0 and 1" : `between 0 and ${per.toLocaleString("en-GB")} (${UNIT_NAMES[per]})`;
      const hint =
        per === 1 && rate > 1 ? ' If the rates are per mille or in percent, say so in the header: "qx per mille".' : "";
      throw fileError(
        `A rate must be ${range}, but at age ${point.age}, ${at(series, point)} has ${textOf(point.cell)}.${hint}`
      );
    }
    // Rounding takes off the error of the subtraction, so that 1 − 0.998 is 0.002.
    return measure === "px" ? Number((1 - rate).toFixed(15)) : measure === "mx" ? -Math.expm1(-rate) : rate;
  });
  return {firstAge, qx};
}

function fromSurvivors(series: Column, points: readonly (Point & {value: number})[]): number[] {
  points.forEach((point, k) => {
    if (point.value >= 0 && !(point.value > points[k - 1]?.value)) return;
    const wrong = point.value < 0 ? "be negative" : `rise above the ${textOf(points[k - 1].cell)} of the age before`;
    throw fileError(
      `The number alive cannot ${wrong}, but at age ${point.age}, ${at(series, point)} has ${textOf(point.cell)}.`
    );
  });
  const alive = points.slice(0, -1).filter(({value}) => value > 0);
  if (alive.length === 0)
    throw fileError(`Survivors are needed at two ages to give a rate, but see ${at(series, points[0])}.`);
  return alive.map(({value}, k) => (value - points[k + 1].value) / value);
}

/** The rates as a table, with a note on anything unusual about how it starts or ends. */
export function tableRates(series: Column, measure: Measure, per: Per): Rates {
  const {firstAge, qx} = deathRates(series, measure, per);
  const notes: string[] = [];
  const [first, last] = [qx.findIndex((q) => q > 0), qx.findLastIndex((q) => q > 0)];
  if (first < 0)
    throw fileError(`Every death rate from ${at(series, series.points[0])} on is 0, so this is not a mortality table.`);
  const {points} = series;
  if (points[0].age < firstAge) notes.push(`There is no value before age ${firstAge}, so the table starts there.`);
  if (isMissing(points.at(-1)!.cell) && !qx.includes(1)) {
    notes.push(
      `There is no value after age ${points.findLast(({cell}) => !isMissing(cell))!.age}, though the ages go on.`
    );
  }
  if (first >= 3)
    notes.push(
      `The death rate is 0 at ages ${firstAge} to ${firstAge + first - 1}. The file may only mean that it has none.`
    );
  const end = qx.indexOf(1);
  if (end >= 0 && qx.slice(end).some((q) => q > 0 && q < 1)) {
    notes.push(
      `The table ends at age ${firstAge + end}, where the rate is 1. The file's rates for later ages were left out.`
    );
  }
  if (end < 0 && last < qx.length - 1 && qx[last] > 0.1 && firstAge + last >= 80) {
    notes.push(`The zeros after age ${firstAge + last} were taken as empty cells, not as ages at which nobody dies.`);
    qx.length = last + 1;
  }
  const open = series.points.find(({open, age}) => open && age === firstAge + (end < 0 ? qx.length - 1 : end));
  if (open) {
    const warning = open.age < 99 ? " Whole-life values, and any others that reach that age, will be wrong." : "";
    const taken =
      end < 0 ? `its rate was taken as that of age ${open.age}` : `everyone in it is taken to die at age ${open.age}`;
    notes.push(`The last age, ${ageText(series, open)}, is an open group, and ${taken}.${warning}`);
  }
  if (measure === "mx")
    notes.push("Central death rates were turned into probabilities by q = 1 − exp(−m), for a constant force.");
  return {firstAge, qx, notes};
}
