import {checkList, checkNumber, checkOptions, fixedLabel, MAX_YEARS, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {describe, DESCRIPTION_OPTIONS} from "./description.js";
import type {Description, LifeTable, SelectRates} from "./mortality.js";

export interface LifeTableOptions extends Partial<Description> {
  /** The age of the first rate. The default is 0. */
  readonly firstAge?: number;
  /** The probability of dying within a year, for each age in turn. */
  readonly qx?: readonly number[];
  /** In place of `qx`: the number alive at each age, from any radix. */
  readonly lx?: readonly number[];
  readonly select?: SelectRates;
}

/** A table that reaches this age has few enough survivors to be closed. One that stops sooner has not. */
const OLD_ENOUGH_TO_CLOSE = 99;

const AGES = {min: 0, max: MAX_YEARS, whole: true};
const RATES = {min: 0, max: 1};

/**
 * A mortality from yearly death rates.
 *
 * The table ends at its first q = 1. If it has none and its last age is 99 or more, q = 1 is taken at the next age.
 * If it stops sooner, a value that needs a later age is an error. The last two cases are stated in `notes`.
 *
 * @example lifeTable({firstAge: 98, qx: [0.4, 0.5, 1]}).lastAge // 100
 */
export function lifeTable(options: LifeTableOptions): LifeTable {
  checkOptions("lifeTable", options, ["firstAge", "qx", "lx", "select", ...DESCRIPTION_OPTIONS]);
  const {firstAge = 0, select} = options;
  checkNumber("firstAge", firstAge, AGES);
  const given = ratesOf(options, firstAge);
  const qx = given.includes(1) ? given.slice(0, given.indexOf(1) + 1) : given;
  if (qx.length === 0)
    throw new InputError("qx", "A life table needs at least one death rate, but qx is empty.", "missing");
  const lastAge = checkNumber("qx", firstAge + qx.length - 1, AGES, "last age of the table");
  const ending = qx.at(-1) === 1 ? "ends" : lastAge >= OLD_ENOUGH_TO_CLOSE ? "closed" : "stops";
  const notes = {
    ends: [],
    closed: [
      `The last rate, at age ${lastAge}, is below 1. The table is closed by taking q = 1 at age ${lastAge + 1}.`
    ],
    stops: [`The table stops at age ${lastAge}, so it cannot value anything that needs a later age.`]
  }[ending];
  return Object.freeze({
    kind: "table",
    ...describe(options, "Life table", notes),
    firstAge,
    lastAge,
    qx: Object.freeze(qx),
    ending,
    ...(select !== undefined && {select: checkSelect(select)})
  });
}

function ratesOf({qx, lx}: LifeTableOptions, firstAge: number): number[] {
  if (lx === undefined) return checkList("qx", qx, RATES, (k) => `death rate qx at age ${firstAge + k}`);
  if (qx !== undefined) throw new InputError("lx", "Give a life table either qx or lx, not both.", "conflict");
  const lives = checkList("lx", lx, {min: 0}, (k) => `number alive lx at age ${firstAge + k}`);
  const rates: number[] = [];
  for (let k = 0; k + 1 < lives.length && lives[k] > 0; k++) {
    if (lives[k + 1] > lives[k]) {
      const rise = `from ${quote(lives[k])} at age ${firstAge + k} to ${quote(lives[k + 1])}`;
      throw new InputError("lx", `The number alive lx cannot rise, but it goes ${rise} a year later.`, "out-of-range");
    }
    rates.push((lives[k] - lives[k + 1]) / lives[k]);
  }
  return rates;
}

function checkSelect(select: SelectRates & {years?: number}): LifeTable["select"] {
  const {firstAge, qx} = checkOptions("select", select, ["firstAge", "qx", "years"]);
  checkNumber("select", firstAge, AGES, "first age at selection");
  if (!Array.isArray(qx) || qx.length === 0 || !qx.every((row) => Array.isArray(row))) {
    throw new InputError(
      "select",
      "The select rates must be a list of rows, one for each age at selection.",
      "wrong-type"
    );
  }
  const rows = (qx as SelectRates["qx"]).map((row, r) =>
    Object.freeze(
      Array.from(row, (q, k) =>
        q === null ? q : checkNumber("select", q, RATES, fixedLabel(`select rate q[${firstAge + r}]+${k}`))
      )
    )
  );
  return Object.freeze({firstAge, qx: Object.freeze(rows), years: Math.max(...rows.map((row) => row.length))});
}
