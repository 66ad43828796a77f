import type {SelectRates} from "../../mortality/mortality.js";
import {multipleOfUsualRate, isPowerOfTen, median, ratesOfSurvivors, type Sample, within} from "../grid/shape.js";
import type {Entry} from "./published.js";

/** The middle value over a range of ages, or NaN, which fails every comparison, if the list has none of them. */
function typical(list: readonly Entry[], from: number, to: number): number {
  return median(list.filter(({row}) => row >= from && row <= to).map(({value}) => value));
}

/** Survivors fall with age. A table that is not filed as survivors must also start from a radix. */
export function areSurvivors(list: readonly Entry[], filedAsSurvivors: boolean): boolean {
  const [first, last] = [list[0].value, list.at(-1)!.value];
  if (filedAsSurvivors && first > 1) return true;
  const falls = first > last && list.every(({value}, k) => k === 0 || value <= list[k - 1].value);
  return falls && (filedAsSurvivors || (list.length >= 10 && (first >= 1000 || diesOut(list))));
}

/** Values that fall from 1 or 100 may be factors, or chances of living one year. Survivors fall as people die. */
function diesOut(list: readonly Entry[]): boolean {
  const radix = list[0].value;
  const samples = list.map(({row, value}): Sample => [row, value / radix]);
  const [asSurvivors, asChances] = [ratesOfSurvivors(samples), samples.map(([age, p]): Sample => [age, 1 - p])].map(
    multipleOfUsualRate
  );
  const closer = Math.abs(Math.log(asSurvivors)) < Math.abs(Math.log(asChances)) || samples.at(-1)![1] < 0.01;
  return radix >= 1 && isPowerOfTen(radix) && within(8, asSurvivors) && closer;
}

/** Why a list in order of age cannot be death rates, if it cannot. */
export function whyNotDeathRates(list: readonly Entry[]): string | undefined {
  if (list.every(({value}) => value === 0)) return "all its values are 0";
  if (list.filter(({value}) => value > 1).length > list.length / 2) return "most of its values are above 1";
  if (typical(list, 0, 70) > 0.5 || (list[0].value === 1 && list.length > 1)) {
    return "its values are too near 1 to be death rates. They may be factors, or proportions surviving";
  }
  const living = list.slice(0, list.findIndex(({value}) => value === 1) + 1 || list.length);
  const given = living.filter(({value}) => value !== 0);
  if (typical(given, 65, 200) < 0.8 * typical(given, 25, 45)) return "its values fall with age, as death rates do not";
  return undefined;
}

/** Whether the values climb from middle age to old age as hardly anything but mortality does. */
export function climbsLikeMortality(list: readonly Entry[]): boolean {
  const [middle, old] = [typical(list, 40, 65), typical(list, 85, 100)];
  return middle < 0.05 && old > 0.08 && old > 5 * middle;
}

/** Whether the select rates lead into the ultimate ones only if those are labelled by age at selection. */
export function seemsByIssueAge({firstAge, qx}: SelectRates, list: readonly Entry[]): boolean {
  const ultimate = new Map(list.map(({row, value}) => [row, value]));
  const jump = (shift: number): number =>
    median(
      qx.flatMap((row, k) => {
        const [before, after] = [row.at(-1), ultimate.get(firstAge + k + shift)];
        return before && after && firstAge + k >= 30 ? after / before : [];
      })
    );
  return qx[0].length >= 5 && jump(qx[0].length) > 1.6 && jump(0) > 1 && jump(0) < 1.4;
}
