import {checkNumber, checkOptions, fixedLabel, MAX_YEARS, optionLabel, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {formatNumber} from "../notation/format.js";
import {DEFAULT_STYLE, inStyle} from "../notation/style.js";
import {checkFraction, type Interest, interestOf, type Rate} from "./interest.js";

/** The annual effective rate for money lent from now until `year`. */
export interface SpotRate {
  readonly year: number;
  readonly spot: number;
}

export interface SpotCurve extends Interest {
  readonly name: string;
  /** The rates it was made from, in order of maturity. */
  readonly rates: readonly SpotRate[];
  /** Things to say wherever it is used, such as how it goes on past its last maturity. */
  readonly notes: readonly string[];
}

/**
 * Interest from a yield curve: 1 at a maturity t is worth (1 + spot)^−t. The forward rate is flat between maturities,
 * and the last one carries on past the end.
 *
 * @example spotCurve([{year: 1, spot: 0.02}, {year: 2, spot: 0.03}]).discount(2) // 0.942596
 */
export function spotCurve(rates: readonly SpotRate[], options: {readonly name?: string} = {}): SpotCurve {
  const {name = "Spot curve"} = checkOptions("spotCurve", options, ["name"]);
  const sorted = checkRates(rates);
  const knots = sorted.map(({year}) => year);
  const times = [0, ...knots];
  const logs = [0, ...sorted.map(({year, spot}) => -year * Math.log1p(spot))];
  const forces = knots.map((year, k) => (logs[k] - logs[k + 1]) / (year - times[k]));
  const logDiscount = (t: number): number => {
    let [k, last] = [0, forces.length - 1];
    while (k < last) {
      const middle = (k + last + 1) >> 1;
      if (times[middle] <= t) k = middle;
      else last = middle - 1;
    }
    return logs[k] - forces[k] * (t - times[k]);
  };
  return {
    name: String(name),
    rates: sorted,
    // A note is data that is stored and compared, so it is the same in every style.
    notes: [inStyle(DEFAULT_STYLE, () => extrapolationNote(sorted))],
    knots,
    discount: (t, at = 0) => Math.exp(logDiscount(t) - (at === 0 ? 0 : logDiscount(at)))
  };
}

function extrapolationNote(rates: readonly SpotRate[]): string {
  const [before, last] = [rates.at(-2) ?? {year: 0, spot: 0}, rates.at(-1)!];
  const force = (last.year * Math.log1p(last.spot) - before.year * Math.log1p(before.spot)) / (last.year - before.year);
  const [end, forward] = [formatNumber(last.year), formatNumber(Math.expm1(force), "percent", 3)];
  return `The curve ends at year ${end}. Later payments are discounted at its last forward rate, ${forward}.`;
}

/** A curve's notes for a document. The one that follows from its rates is written in the present style. */
export function curveNotes({rates, notes}: Pick<SpotCurve, "rates" | "notes">): string[] {
  const [implied] = spotCurve(rates).notes;
  return notes.map((note) => (note === implied ? extrapolationNote(rates) : note));
}

function checkRates(rates: readonly SpotRate[]): SpotRate[] {
  if (!Array.isArray(rates) || rates.length === 0) {
    throw new InputError(
      "rates",
      `A spot curve needs a list of at least one {year, spot}, not ${quote(rates)}.`,
      "wrong-type"
    );
  }
  const sorted = (rates as readonly (SpotRate | undefined)[])
    .map((row) => {
      const year = checkNumber("year", row?.year, {above: 0, max: MAX_YEARS}, optionLabel("maturity"));
      checkNumber("spot", row?.spot, {above: -1}, fixedLabel(`spot rate for year ${year}`));
      return {year, spot: checkFraction("spot", row?.spot)};
    })
    .sort((a, b) => a.year - b.year);
  const twice = sorted.find(({year}, k) => year === sorted[k + 1]?.year);
  if (twice)
    throw new InputError("year", `The curve gives year ${twice.year} twice. Each maturity needs one rate.`, "conflict");
  return sorted;
}

/**
 * The annual effective rate for money lent from `from` until `to` (a year later by default), as implied today.
 * From time 0 it is the spot rate.
 *
 * @example forwardRate(spotCurve([{year: 1, spot: 0.02}, {year: 2, spot: 0.03}]), 1) // 0.040098
 */
export function forwardRate(rate: Rate, from: number, to = from + 1): number {
  checkNumber("from", from, {min: 0}, optionLabel("start of the period"));
  checkNumber("to", to, {above: from}, optionLabel("end of the period"));
  const interest = interestOf(rate);
  return interest.rate ?? Math.expm1(-Math.log(interest.discount(to, from)) / (to - from));
}
