import {digest} from "../numeric/digest.js";
import type {SpotCurve} from "./spot-curve.js";

/** A SHA-256 of a curve's maturities and spot rates. Links depend on it: docs/stored-formats.md fixes what is hashed. */
export function curveFingerprint({rates}: SpotCurve): string {
  return digest(["curve", rates.map(({year, spot}) => [year, spot])]);
}
