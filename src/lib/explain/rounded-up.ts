import {texNumber} from "../notation/format.js";
import {partsWorking} from "./named-parts.js";
import type {Working} from "./working.js";

/** The least premium is rounded up, since the nearest cent could be too little. */
export const upToCent = (premium: number): number => Math.ceil(premium * 100) / 100;

/** A least premium as it can be paid. */
export function roundedUp(exact: Working, name: string): Working {
  const value = upToCent(exact.value);
  const working = partsWorking({
    id: "rounded-premium",
    name,
    symbol: "P^{+}",
    formula: `${exact.symbol} \\text{, rounded up to the cent}`,
    step: `${texNumber(exact.value, "amount")} + ${texNumber(value - exact.value, "amount")}`,
    rowNote: "Any less than the exact premium would not be enough, so it is rounded up.",
    amounts: {"The exact premium": exact.value, "Up to the cent": value - exact.value},
    parts: [{...exact, id: "exact-premium", name: "The exact premium"}]
  });
  return {...working, value};
}
