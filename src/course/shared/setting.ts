// What many exercises start from. Each question prints every number that it needs, so it can be done by hand.
import {listOf} from "../../lib/input/check.js";
import {life} from "../../lib/life/life.js";
import type {Life} from "../../lib/life/status.js";
import {lifeTable} from "../../lib/mortality/life-table.js";
import {texNumber} from "../../lib/notation/format.js";
import type {Working} from "../../lib/explain/working.js";
import type {Draw} from "./exercise.js";

export interface ShortTable {
  readonly age: number;
  readonly qx: readonly number[];
  readonly x: Life;
  /** "\(q_{70} = 0.021\), … and \(q_{72} = 0.029\)" */
  readonly given: string;
}

/** A life aged 60 to 80, with a few rising death rates that are large enough to matter. */
export function shortTable(draw: Draw, years: number): ShortTable {
  const age = draw(60, 80);
  const qx = [draw(0.015, 0.04, 0.001)];
  while (qx.length < years) qx.push(Number((qx.at(-1)! + draw(0.002, 0.008, 0.001)).toFixed(3)));
  const given = listOf(
    qx.map((q, k) => `\\(q_{${age + k}} = ${texNumber(q)}\\)`),
    "and"
  );
  return {age, qx, x: life(lifeTable({name: "The rates given", firstAge: age, qx}), age), given};
}

export const drawRate = (draw: Draw): number => draw(0.02, 0.06, 0.005);

/** A working's formula with the numbers in, as a paragraph of a solution. */
export const shown = ({substituted}: Working): string => `\\[${substituted}\\]`;
