import {checkOptions} from "../input/check.js";
import type {CurveLayout, CurveReading, ReadCurveOptions} from "./curves/reading.js";
import type {FileContent} from "./file/open.js";

export type {CurveLayout, CurveReading, ReadCurveOptions};

/**
 * Every yield curve in a file, as annual effective spot rates that are ready for `spotCurve`.
 *
 * Maturities may run down or across. A file that can honestly be read in two ways gives both readings, the likelier
 * first. `fileName` is used only to name a curve that the file does not name itself.
 *
 * @example
 * const [curve] = await readCurves("Tenor;Spot (%)\n6M;2,5\n2Y;3", "euro.csv");
 * curve.rates // [{year: 0.5, spot: 0.025}, {year: 2, spot: 0.03}]
 */
export async function readCurves(
  content: FileContent,
  fileName?: string,
  options: ReadCurveOptions = {}
): Promise<CurveReading[]> {
  checkOptions("readCurves", options, ["layout", "onProgress"]);
  const {curvesIn} = await import("./curves/curves-in.js");
  return curvesIn(content, fileName, options);
}
