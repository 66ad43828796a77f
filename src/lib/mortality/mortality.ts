import {quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";

export type Sex = "male" | "female";

/** What a reader needs to know about a mortality besides its rates. */
export interface Description {
  readonly name: string;
  /** Who made it, and where it was published. */
  readonly source?: string;
  readonly sex?: Sex;
  /** Things to say wherever it is shown, such as how its last age was closed. */
  readonly notes: readonly string[];
}

/** Death rates in the first years after selection: `qx[row][k]` is q[firstAge + row]+k, or null where none is given. */
export interface SelectRates {
  readonly firstAge: number;
  readonly qx: readonly (readonly (number | null)[])[];
}

export interface LifeTable extends Description {
  readonly kind: "table";
  readonly firstAge: number;
  /** The last age with a rate of the table's own. */
  readonly lastAge: number;
  /** The ultimate rates from `firstAge` to `lastAge`. */
  readonly qx: readonly number[];
  /** `"ends"` at a rate of 1; `"closed"` by taking q = 1 after the last age; or `"stops"` with lives still in it. */
  readonly ending: "ends" | "closed" | "stops";
  readonly select?: SelectRates & {readonly years: number};
}

/** The force of mortality a + b·c^age, times factor^(years − s) for the first `years` after selection. */
export interface Law extends Description {
  readonly kind: "law";
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly select?: {readonly years: number; readonly factor: number};
}

/** A table or a law. Both are frozen plain data, so they can be stored, or sent to a worker. */
export type Mortality = LifeTable | Law;

export function checkMortality(value: unknown): Mortality {
  const kind = (value as {kind?: string} | null | undefined)?.kind;
  if (kind === "table" || kind === "law") return value as Mortality;
  if (kind === "scale") {
    throw new InputError(
      "mortality",
      "An improvement scale has no death rates. Give it in the option improvement.",
      "wrong-type"
    );
  }
  throw new InputError("mortality", `The mortality must be a life table or a law, not ${quote(value)}.`, "wrong-type");
}
