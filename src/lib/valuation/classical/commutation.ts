import {MAX_YEARS} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import type {FlatRate} from "../../interest/interest.js";
import {life} from "../../life/life.js";
import {horizon, LONGEST_LIFETIME, NEGLIGIBLE} from "../../life/status.js";
import {lawHazard} from "../../mortality/makeham.js";
import type {Law, LifeTable, Mortality} from "../../mortality/mortality.js";
import {ultimate} from "../../mortality/ultimate.js";
import {checkFinite} from "../present-value.js";
import {flatOnly} from "./flat-only.js";

export interface CommutationRow {
  readonly age: number;
  /** The number alive at this age, out of 100,000 at the first. */
  readonly lx: number;
  /** The number who die before the next. */
  readonly dx: number;
  /** v^x · lx */
  readonly Dx: number;
  /** Dx + Dx+1 + ⋯ */
  readonly Nx: number;
  /** Nx + Nx+1 + ⋯ */
  readonly Sx: number;
  /** v^(x+1) · dx */
  readonly Cx: number;
  /** Cx + Cx+1 + ⋯ */
  readonly Mx: number;
  /** Mx + Mx+1 + ⋯ */
  readonly Rx: number;
}

const RADIX = 100_000;

/**
 * The commutation columns: survivors and deaths discounted to age 0, and their sums from each age onwards. Yearly
 * values are then ratios, such as A = M/D, ä = N/D and P = M/N.
 *
 * They start from 100,000 lives at a table's first age, or at age 0 for a law. A select mortality gives its ultimate
 * rates. A law is listed until nobody is left, or to age 200, and its sums run on past the last row.
 *
 * @example commutation(grm95, 0.03)[0].Dx // 64186.194740
 */
export function commutation(mortality: Mortality, rate: number | FlatRate): CommutationRow[] {
  const basis = ultimate(mortality);
  const interest = flatOnly(rate, "A commutation table", "On a curve, use insurance and annuity.");
  const {firstAge, qx, listed} = basis.kind === "table" ? tableRates(basis) : lawRates(basis, interest);

  let alive = RADIX;
  const years = qx.map((q, k) => {
    const [age, lx, dx] = [firstAge + k, alive, alive * q];
    alive *= 1 - q;
    return {age, lx, dx, Dx: lx * interest.discount(age), Cx: dx * interest.discount(age + 1)};
  });

  let [Nx, Sx, Mx, Rx] = [0, 0, 0, 0];
  const rows = years.reverse().map(({age, lx, dx, Dx, Cx}) => {
    Sx += Nx += Dx;
    Rx += Mx += Cx;
    return {age, lx, dx, Dx, Nx, Sx, Cx, Mx, Rx};
  });
  checkFinite(Sx + Rx);
  return rows.reverse().slice(0, listed).map(checkDivisor);
}

/** The death rates that the sums need, and how many of their ages are listed. */
interface Rates {
  readonly firstAge: number;
  readonly qx: readonly number[];
  readonly listed: number;
}

function tableRates({name, firstAge, lastAge, qx, ending}: LifeTable): Rates {
  if (ending === "stops") {
    const need = "commutation columns add up every age to the end of life";
    throw new InputError(
      "mortality",
      `${name} stops at age ${lastAge} with lives still in it, but ${need}.`,
      "beyond-table"
    );
  }
  const rates = ending === "closed" ? [...qx, 1] : qx;
  return {firstAge, qx: rates, listed: rates.length};
}

/** A law has no last age, so it is followed until D is nothing beside the D of the last row listed. */
function lawRates(law: Law, interest: FlatRate): Rates {
  const listed = horizon(life(law, 0), MAX_YEARS + 1);
  const qx: number[] = [];
  for (let age = 0, share = 1; share > NEGLIGIBLE; age++) {
    if (age > LONGEST_LIFETIME) {
      throw new InputError(
        "rate",
        `On ${law.name} at this rate, the columns never settle. Choose a higher rate.`,
        "no-answer"
      );
    }
    qx.push(-Math.expm1(-lawHazard(law, 0, age, age + 1)));
    if (age >= listed - 1) share *= (1 - qx[age]) * interest.discount(1);
  }
  return {firstAge: 0, qx, listed};
}

/** Below this a double starts to lose digits. */
const SMALLEST = 1e-300;

function checkDivisor(row: CommutationRow): CommutationRow {
  if (row.Dx >= SMALLEST || row.lx < SMALLEST) return row;
  const fault = `D at age ${row.age} is too small to compute`;
  throw new InputError("rate", `At this rate ${fault}. Choose a rate nearer to zero.`, "no-answer");
}
