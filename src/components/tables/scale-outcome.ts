// Reads a file's scales for the tables page, which asks about a doubtful unit in place of offering both readings.
import {InputError} from "../../lib/input/input-error.js";
import type {FileContent, Progress} from "../../lib/read/file/open.js";
import {readScales, type ScaleReading} from "../../lib/read/read-scales.js";
import type {ScaleOutcome, ScaleUnit} from "./reader-messages.js";

/** If these are the same cells, read in per cent and then as fractions: the first number on which they differ. */
function doubtedNumber(percent: ScaleReading, fractions?: ScaleReading): number | undefined {
  const [small, large] = [percent.rates.flat(), fractions?.rates.flat() ?? []];
  const isAlike = (rate: number, k: number) => rate === large[k] || Math.abs(100 * rate - large[k]) < 1e-12;
  if (small.length !== large.length || !small.every(isAlike)) return undefined;
  return large.find((rate, k) => rate !== small[k]);
}

export async function scaleOutcome(
  content: FileContent,
  name: string,
  {per, onProgress}: {per?: ScaleUnit; onProgress?: Progress} = {}
): Promise<ScaleOutcome> {
  const read = (per?: ScaleUnit) =>
    readScales(content, name, {per, onProgress}).catch((error: unknown) => {
      if (error instanceof InputError) return error;
      throw error;
    });
  const outcomeOf = (found: ScaleReading[] | InputError): ScaleOutcome =>
    found instanceof InputError ? {refusal: found.details.forReader ?? found.message} : {scales: found};

  const own = await read();
  const readings = own instanceof InputError ? [] : own;
  const doubts = readings.map((reading, k) => doubtedNumber(reading, readings[k + 1]));
  const doubted = doubts.filter((number) => number !== undefined);
  if (per === undefined) return doubted.length > 0 ? {doubted: doubted[0]} : outcomeOf(own);
  // Where only some of a file's scales are in doubt, the answer must leave the others as they are.
  if (per !== 1000 && doubted.length > 0 && 2 * doubted.length < readings.length) {
    return {scales: readings.filter((_, k) => doubts[per === 1 ? k : k - 1] === undefined)};
  }
  return outcomeOf(await read(per));
}
