import {shapeOf} from "../../contracts/contract.js";
import {InputError} from "../../input/input-error.js";
import {formatNumber, plural} from "../../notation/format.js";
import type {FileContent} from "../../read/file/open.js";
import {readPolicies} from "../../read/read-policies.js";
import {MAX_LIVES} from "./size-limits.js";
import {PRODUCTS} from "../../contracts/products.js";

/** The clients in a reader's file, as columns, which pass quickly to and from a worker. */
export interface ClientFile {
  readonly name: string;
  readonly ages: Float64Array;
  readonly benefits: Float64Array;
  /** How the file was read, and what in it the simulation does not use. */
  readonly notes: readonly string[];
}

/** Takes each policy in a file as whole-life cover bought now, at the age last birthday. */
export async function clientsFromFile(
  content: FileContent,
  name: string,
  onProgress?: (fraction: number) => void
): Promise<ClientFile> {
  const policies = await readPolicies(content, name, {onProgress});
  const [ages, benefits]: number[][] = [[], []];
  for (const {age, benefit, count = 1, line, product = "whole", term} of policies) {
    if (!shapeOf({product, term: term && 1}).cover.some(({kind}) => kind === "death")) {
      throw new InputError(
        "file",
        `Line ${line} pays nothing on death, so it cannot be simulated as life cover.`,
        "conflict"
      );
    }
    if (!Number.isInteger(count)) {
      throw new InputError(
        "file",
        `Line ${line} stands for ${count} policies. A simulation needs whole lives.`,
        "unreadable"
      );
    }
    if (ages.length + count > MAX_LIVES) {
      throw new InputError(
        "file",
        `By line ${line} the file has passed the limit of ${formatNumber(MAX_LIVES)} lives.`,
        "too-large"
      );
    }
    for (let k = 0; k < count; k++) {
      ages.push(Math.floor(age));
      benefits.push(benefit);
    }
  }
  if (!ages.length) throw new InputError("file", "The file has no clients in it.", "unreadable");

  const fractional = policies.filter(({age}) => !Number.isInteger(age)).length;
  // Whole-life cover is the one product that cannot be given a term.
  const others = policies.filter(({product}) => product && PRODUCTS[product].takes.includes("term")).length;
  const notes = [
    ...policies.notes,
    fractional > 0 && `The age in ${plural(fractional, "row")} is taken down to the last birthday.`,
    others > 0 && `The product in ${plural(others, "row")} is treated as whole-life cover.`,
    policies.some(({sex}) => sex) && "Both sexes follow the one table that is chosen.",
    policies.some(({premium}) => premium) && "The file's premiums are not used: each client pays a single premium.",
    "The inputs for random clients do not apply. The file stays on your machine, and is not part of this page's link."
  ].filter((note) => note !== false);
  return {name, ages: Float64Array.from(ages), benefits: Float64Array.from(benefits), notes};
}
