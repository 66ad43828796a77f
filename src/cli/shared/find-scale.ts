import type {ImprovementScale} from "../../lib/mortality/improvement-scale.js";
import type {Sex} from "../../lib/mortality/mortality.js";
import {checkFileSize} from "../../lib/read/file/limits.js";
import {readScales} from "../../lib/read/read-scales.js";
import type {Terminal} from "./command.js";
import {withFileName, readBytes} from "./read-files.js";
import {explainTable, splitPick} from "./find-table.js";
import {pickOne} from "./pick.js";

/** The improvement scale at `FILE` or `FILE#NAME`. Of several with none picked, it is the only one for that sex. */
export async function findScale(given: string, terminal: Terminal, sex?: Sex): Promise<ImprovementScale> {
  const [path, pick] = await splitPick(given);
  const scale = await withFileName(path, async () => {
    const scales = await readScales(await readBytes(path, checkFileSize), path);
    const ofSex = sex && pick === undefined ? scales.filter((one) => one.sex === sex) : [];
    return ofSex.length === 1 ? ofSex[0] : pickOne(scales, pick, "FILE#NAME");
  });
  explainTable(scale, terminal);
  return scale;
}
