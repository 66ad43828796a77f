import * as Plot from "@observablehq/plot";
import {formatNumber, type Unit} from "../../lib/notation/format.js";
import {keepingStyle} from "../../lib/notation/style.js";
import type {SensitivityRow} from "../../lib/projection/sensitivity/sensitivities.js";
import {changesIn} from "../../lib/assumptions/shock.js";
import {asImage} from "./chart.js";
import {PAPER} from "./plot-marks.js";
import {linearTicks} from "./scales.js";
import type {Canvas, Chart, Quantity} from "./spec.js";
import {colourOf} from "./traces.js";
import {tickFormat} from "./chart-text.js";

export interface TornadoSpec {
  /** With its unit: "Change in the premium (€)". */
  readonly label: string;
  readonly unit?: Unit;
  readonly quantity?: Quantity;
}

/** In pixels: a line of text, a character of it, a bar, the space under it, and the axis. */
const [LINE, LETTER, BAR, GAP, AXIS] = [14, 6.4, 16, 12, 42];

/** The rows by level, largest change first. Shocks to one assumption that pull opposite ways share a level. */
export function tornadoLevels(rows: readonly SensitivityRow[]): SensitivityRow[][] {
  const kind = ({shock}: SensitivityRow): string => changesIn(shock).join().replace("rateShift", "rate");
  const levels: SensitivityRow[][] = [];
  for (const row of [...rows].sort((a, b) => Math.abs(b.change) - Math.abs(a.change))) {
    const facing = levels.find(
      ([other, taken]) => !taken && kind(other) === kind(row) && other.change * row.change < 0
    );
    if (facing) facing.push(row);
    else levels.push([row]);
  }
  return levels;
}

/** Words in lines of at most `most` characters. */
function wrapped(words: string, most: number): string[] {
  return words.match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{1,${most}}`, "gu")) ?? [""];
}

/** A bar for each shock, to the left for a fall and to the right for a rise, with its name and size above it. */
export function tornado(
  rows: readonly SensitivityRow[],
  {label, unit = "money", quantity = "fund"}: TornadoSpec
): Chart {
  const levels = tornadoLevels(rows);
  const reach = Math.max(0, ...rows.map(({change}) => Math.abs(change))) || 1;
  const signed = (change: number): string => (change > 0 ? "+" : "") + formatNumber(change, unit);
  const words = ({name, change}: SensitivityRow): string => `${name}: ${signed(change)}`;

  const draw = ({document, width}: Canvas): Element => {
    let depth = 0;
    const bars = levels.flatMap((level) => {
      const texts = level.map((row) => wrapped(words(row), Math.max(8, Math.floor((width / 2 - 8) / LETTER))));
      const top = depth + LINE * Math.max(...texts.map((lines) => lines.length)) + 4;
      depth = top + BAR + GAP;
      return level.map((row, k) => ({...row, top, bottom: top + BAR, text: texts[k].join("\n")}));
    });
    type Bar = (typeof bars)[number];
    const names = (side: -1 | 1) =>
      Plot.text(
        bars.filter(({change}) => (change < 0 ? -1 : 1) === side),
        {
          x: 0,
          y: "top",
          text: "text",
          dx: 6 * side,
          dy: -4,
          textAnchor: side < 0 ? "end" : "start",
          lineAnchor: "bottom",
          lineHeight: LINE / 12,
          stroke: PAPER,
          fill: "currentColor"
        }
      );
    const ticks = linearTicks([-reach, reach], width / 80);
    const svg = Plot.plot({
      document,
      width,
      height: Math.max(depth, BAR) + AXIS,
      marginTop: 0,
      marginLeft: 20,
      marginRight: 20,
      marginBottom: AXIS,
      style: {fontSize: "12px", fontFamily: "var(--sans-serif, sans-serif)", overflow: "visible"},
      x: {domain: [-reach, reach]},
      y: {domain: [Math.max(depth, BAR), 0], axis: null},
      opacity: {type: "identity"},
      marks: [
        Plot.gridX(ticks),
        Plot.axisX(ticks, {tickFormat: tickFormat(reach, unit), label, labelAnchor: "center", labelArrow: "none"}),
        Plot.rect(bars, {
          x1: 0,
          x2: "change",
          y1: "top",
          y2: "bottom",
          fill: colourOf(quantity),
          fillOpacity: ({change}: Bar) => (change < 0 ? 0.45 : 0.85),
          title: ({name, base, value}: Bar) =>
            `${name}: from ${formatNumber(base, unit)} to ${formatNumber(value, unit)}`
        }),
        Plot.ruleX([0], {strokeOpacity: 0.6}),
        names(-1),
        names(1)
      ]
    });
    return asImage(
      svg,
      `Tornado chart. ${label}, largest first. ${levels.flat().map(words).join("; ") || "No shocks"}.`
    );
  };
  return Object.assign(keepingStyle(draw), {height: levels.length * (LINE + 4 + BAR + GAP) + AXIS});
}
