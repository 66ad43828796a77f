import * as Plot from "@observablehq/plot";
import {formatMoney} from "../../lib/notation/format.js";
import {keepingStyle} from "../../lib/notation/style.js";
import {asImage} from "./chart.js";
import type {Canvas, Chart, Quantity} from "./spec.js";
import {colourOf} from "./traces.js";

export interface Load {
  readonly label: string;
  readonly value: number;
  readonly quantity: Quantity;
}

const HEIGHT = 250;
const [PIVOT, GREATEST_DIP, HANGER, TALLEST_LOAD] = [205, 30, 112, 70];

/** A pair of scales with an amount of money in each pan. The beam dips towards the heavier, and is level only if they are equal. */
export function balance(left: Load, right: Load): Chart {
  const heavier = Math.max(left.value, right.value);
  const dip = heavier > 0 ? GREATEST_DIP * Math.tanh((3 * (right.value - left.value)) / heavier) : 0;
  const pans = [left, right].map((load, side) => {
    const [x, end] = side === 0 ? [-1, PIVOT + dip] : [1, PIVOT - dip];
    const floor = end - HANGER;
    return {...load, x, end, floor, top: floor + (heavier > 0 ? (TALLEST_LOAD * load.value) / heavier : 0)};
  });
  type Pan = (typeof pans)[number];
  const across = (offset: number) => (pan: Pan) => pan.x + offset;
  const colour = (pan: Pan): string => colourOf(pan.quantity);
  const draw = ({document, width}: Canvas): Element => {
    const reach = Math.max(1.6, width / 250);
    const svg = Plot.plot({
      document,
      width,
      height: HEIGHT,
      margin: 0,
      style: {fontSize: "14px", fontFamily: "var(--sans-serif, sans-serif)"},
      x: {domain: [-reach, reach], axis: null},
      y: {domain: [0, HEIGHT], axis: null},
      color: {type: "identity"},
      marks: [
        Plot.ruleX([0], {y1: 20, y2: PIVOT, strokeWidth: 3}),
        Plot.ruleY([20], {x1: -0.3, x2: 0.3, strokeWidth: 4}),
        Plot.ruleY([PIVOT], {x1: -1.2, x2: 1.2, strokeDasharray: "3 4", strokeOpacity: 0.4}),
        Plot.line(pans, {x: "x", y: "end", strokeWidth: 4}),
        Plot.dot([[0, PIVOT]], {r: 6, fill: "currentColor"}),
        [-0.45, 0.45].map((side) =>
          Plot.link(pans, {x1: "x", y1: "end", x2: across(side), y2: "floor", strokeWidth: 1})
        ),
        Plot.rect(pans, {x1: across(-0.16), x2: across(0.16), y1: "floor", y2: "top", fill: colour}),
        Plot.ruleY(pans, {y: "floor", x1: across(-0.48), x2: across(0.48), strokeWidth: 3}),
        Plot.text(pans, {x: "x", y: "floor", dy: 17, text: "label", fill: colour}),
        Plot.text(pans, {x: "x", y: "floor", dy: 36, text: (pan: Pan) => formatMoney(pan.value), fontWeight: 600})
      ]
    });
    const words = pans.map(({label, value}) => `${label}, ${formatMoney(value)}`);
    return asImage(svg, `A pair of scales. On the left: ${words[0]}. On the right: ${words[1]}.`);
  };
  return Object.assign(keepingStyle(draw), {height: HEIGHT});
}
