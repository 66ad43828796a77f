import {type SpotCurve, spotCurve} from "../../lib/interest/spot-curve.js";
import {checkFileSize} from "../../lib/read/file/limits.js";
import {readCurves} from "../../lib/read/read-curves.js";
import {note, type Terminal} from "./command.js";
import {withFileName, readBytes} from "./read-files.js";
import {splitPick} from "./find-table.js";
import {pickOne} from "./pick.js";

/** The yield curve that `FILE` or `FILE#NAME` names. How it was read, and its notes, go to the terminal. */
export async function findCurve(given: string, terminal: Terminal): Promise<SpotCurve> {
  const [path, pick] = await splitPick(given);
  return withFileName(path, async () => {
    const readings = await readCurves(await readBytes(path, checkFileSize), path);
    const {name, rates, taken, notes} = pickOne(readings, pick, "FILE#NAME");
    const curve = spotCurve(rates, {name});
    for (const text of new Set([`${name}: ${taken}`, ...notes, ...curve.notes])) note(terminal, text);
    return curve;
  });
}
