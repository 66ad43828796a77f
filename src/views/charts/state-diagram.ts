import * as Plot from "@observablehq/plot";
import {formatNumber} from "../../lib/notation/format.js";
import {keepingStyle} from "../../lib/notation/style.js";
import {forceAt, type MarkovModel} from "../../lib/models/states/model.js";
import {asImage} from "./chart.js";
import type {Canvas, Chart, Quantity} from "./spec.js";
import {colourOf} from "./traces.js";

export interface StatePosition {
  readonly label: string;
  /** From 0 to 1, across and down. */
  readonly x: number;
  readonly y: number;
  readonly quantity: Quantity;
}

const HEIGHT = 270;
const HALF_HEIGHT = 19;

/** A box for each state, placed by name, and an arrow for each transition, labelled with its force now. */
export function stateDiagram(model: MarkovModel, places: Readonly<Record<string, StatePosition>>): Chart {
  const draw = ({document, width}: Canvas): Element => {
    const halfWidth = Math.min(66, width / 6);
    const span = Math.min(width, 520) - 2 * halfWidth - 4;
    const boxes = model.states.map((state, k) => {
      const {label, x, y, quantity} = places[state];
      const down = HALF_HEIGHT + 6 + y * (HEIGHT - 2 * HALF_HEIGHT - 12);
      return {label, text: `${k}  ${label}`, x: (width - span) / 2 + x * span, y: down, colour: colourOf(quantity)};
    });
    const arrows = model.transitions.map((move) => {
      const [from, to] = [boxes[move.from], boxes[move.to]];
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const length = Math.hypot(dx, dy);
      const clear = Math.min((halfWidth + 5) / Math.abs(dx), (HALF_HEIGHT + 5) / Math.abs(dy));
      // An arrow with another coming back keeps to its own side, and so does its label.
      const side = model.transitions.some((back) => back.from === move.to && back.to === move.from) ? 1 : 0;
      const at = (s: number, aside: number): [number, number] => [
        from.x + s * dx + (side * aside * dy) / length,
        from.y + s * dy - (side * aside * dx) / length
      ];
      const [[x1, y1], [x2, y2], [x, y]] = [at(clear, 6), at(1 - clear, 6), at(0.5, 18)];
      const force = forceAt(move, 0);
      const text = force > 1e15 ? "at once" : formatNumber(force, "factor", force < 100 ? 5 : 0);
      return {x1, y1, x2, y2, x, y, text, words: `${from.label} to ${to.label}, ${text}`};
    });
    type Box = (typeof boxes)[number];
    const svg = Plot.plot({
      document,
      width,
      height: HEIGHT,
      margin: 0,
      style: {fontSize: width < 420 ? "13px" : "14px", fontFamily: "var(--sans-serif, sans-serif)"},
      x: {domain: [0, width], axis: null},
      y: {domain: [HEIGHT, 0], axis: null},
      color: {type: "identity"},
      marks: [
        Plot.arrow(arrows, {x1: "x1", y1: "y1", x2: "x2", y2: "y2", strokeWidth: 1.5}),
        Plot.text(arrows, {
          x: "x",
          y: "y",
          text: "text",
          fill: "currentColor",
          stroke: "var(--paper, white)",
          strokeWidth: 9
        }),
        Plot.rect(boxes, {
          x1: (box: Box) => box.x - halfWidth,
          x2: (box: Box) => box.x + halfWidth,
          y1: (box: Box) => box.y - HALF_HEIGHT,
          y2: (box: Box) => box.y + HALF_HEIGHT,
          stroke: "colour",
          strokeWidth: 2,
          rx: 6
        }),
        Plot.text(boxes, {x: "x", y: "y", text: "text", fill: "colour", fontWeight: 600})
      ]
    });
    return asImage(
      svg,
      `A diagram of states, with the force of each move. ${arrows.map(({words}) => words).join(". ")}.`
    );
  };
  return Object.assign(keepingStyle(draw), {height: HEIGHT});
}
