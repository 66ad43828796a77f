import {digest} from "../numeric/digest.js";
import type {ImprovementScale} from "./improvement-scale.js";
import type {Mortality} from "./mortality.js";

/**
 * A SHA-256 of a mortality's ages and rates, or of a law's parameters. Its name, source, sex and notes play no part, so
 * two people can tell that they hold the same rates. Links depend on it: docs/stored-formats.md fixes what is hashed.
 *
 * For an improvement scale that is `["scale", firstAge, firstYear, rates]`, where a scale by age alone has the year null.
 */
export function fingerprint(mortality: Mortality | ImprovementScale): string {
  if (mortality.kind === "scale")
    return digest(["scale", mortality.firstAge, mortality.firstYear ?? null, mortality.rates]);
  if (mortality.kind === "law") {
    const {a, b, c, select} = mortality;
    return digest(["law", a, b, c, ...(select ? [select.years, select.factor] : [])]);
  }
  const {firstAge, qx, select} = mortality;
  if (!select) return digest(["table", firstAge, qx]);
  // A short row and a row that ends in empty cells say the same thing.
  const rows = select.qx.map((row) => Array.from({length: select.years}, (_, k) => row[k] ?? null));
  return digest(["table", firstAge, qx, select.firstAge, rows]);
}
