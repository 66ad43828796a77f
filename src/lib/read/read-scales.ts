import {checkChoice, checkOptions} from "../input/check.js";
import type {FileContent, Progress} from "./file/open.js";
import type {ScaleReading} from "./scales/draft.js";

export type {ScaleReading};

export interface ReadScaleOptions {
  /** What the file's numbers are out of: 1 for fractions, 100 for per cent. The default is what the file shows. */
  readonly per?: 1 | 100 | 1000;
  readonly onProgress?: Progress;
}

/**
 * Every mortality improvement scale in a file, each with its name, its notes and an account of how it was read.
 *
 * A scale runs by age, or by age and calendar year. It takes the same kinds of file as `readTables`. If the numbers
 * could be either fractions or per cent, it gives both readings. `fileName` is used only to name a scale that the file
 * does not name itself.
 *
 * @example
 * const [scale] = await readScales("Age,2025,2026+\n≤ 60,1.5%,1%\n61,-0.2%,1%", "scale.csv");
 * scale.rates // [[0.015, 0.01], [-0.002, 0.01]]
 * annuity(life(grm95, 65, {improvement: {scale, baseYear: 2024, valuationYear: 2026}}), 0.03) > 15 // true
 */
export async function readScales(
  content: FileContent,
  fileName?: string,
  options: ReadScaleOptions = {}
): Promise<ScaleReading[]> {
  const {per} = checkOptions("readScales", options, ["per", "onProgress"]);
  if (per !== undefined) checkChoice("per", per, [1, 100, 1000]);
  // The readers are large, so they load only once there is a file to read.
  const {scalesIn} = await import("./scales/scales-in.js");
  return scalesIn(content, fileName, options);
}
