// Shows some of a page's pieces where they stand, and makes them fit.
import type {Marks} from "./marks.js";
import {HEADS, taskOf, type Measured, type Stage} from "./measure.js";
import {matching} from "./outline.js";
import type {Slide} from "./paginate.js";

const SMALLEST = 0.2;
/** A chart may grow by this many times what it could give. */
const GROWTH = 2;

/** Asks each chart to draw itself now, `extra` pixels taller than usual. See figure.ts. */
export function drawCharts(blocks: readonly Element[], extra = 0): void {
  for (const figure of matching(blocks, "figure")) figure.dispatchEvent(new CustomEvent("draw", {detail: extra}));
}

/** Lays out the whole of some blocks as they will be on slides, ready to be measured. */
export function layOut(blocks: readonly Element[], shown: Marks, fitted: Marks): void {
  for (const block of blocks) shown.set(block, "data-on-slide");
  for (const task of matching(blocks, ".task")) {
    if (document.querySelector(`[data-awaits="${task.dataset.job}"]`)) fitted.set(task, "data-docked");
  }
  for (const region of matching(blocks, "[data-awaits]")) dock(taskOf(region), shown);
  drawCharts(blocks);

  // Hiding some items must not renumber the rest.
  for (const list of matching<HTMLOListElement>(blocks, "ol")) {
    for (const [k, item] of [...list.children].entries()) fitted.set(item, "--number", list.start + k);
  }
}

/** The boxes around a node, from the nearest out to the container's own child. */
function boxesOf(node: Element): Element[] {
  const parent = node.parentElement;
  return !parent || parent.matches(".slides") ? [] : [parent, ...boxesOf(parent)];
}

/** Brings a simulation's progress bar to the foot of the slide, from wherever it is in the page. */
function dock(task: Element | null, shown: Marks): void {
  if (!task) return;
  shown.set(task, "data-on-slide");
  if (!task.hasAttribute("data-docked")) shown.set(task, "data-docked");
  for (const box of boxesOf(task)) {
    if (box.matches("[data-on-slide], [data-on-slide]:not([data-divided]) > *")) continue;
    for (const mark of ["data-on-slide", "data-divided", "data-carrier"]) shown.set(box, mark);
  }
}

/** A box that goes on to another slide is marked as divided, and the stylesheet then hides its unmarked children. */
export function show(pieces: readonly Measured[], {from, to}: Slide, shown: Marks): void {
  const nodes = pieces.slice(from, to).flatMap((piece) => piece.nodes);
  const boxes = new Set(nodes.flatMap(boxesOf));
  for (const node of [...nodes, ...boxes]) shown.set(node, "data-on-slide");
  const neighbours = [pieces[from - 1], pieces[to]].flatMap((piece) => (piece ? boxesOf(piece.nodes[0]) : []));
  for (const box of neighbours.filter((box) => boxes.has(box))) {
    shown.set(box, "data-divided");
    for (const child of box.children) if (child.matches(HEADS)) shown.set(child, "data-on-slide");
  }
  const first = pieces[from]?.nodes ?? [];
  for (const node of [...first, ...first.flatMap(boxesOf)]) shown.set(node, "data-first");
  for (const task of new Set(nodes.map(taskOf))) dock(task, shown);
}

/** Draws the slide's chart to the height that is left, and then sets the slide smaller if it is still too tall. */
export function fit(pieces: readonly Measured[], {top, room, scale}: Stage, shown: Marks): void {
  if (!pieces.length) return;
  const nodes = pieces.flatMap((piece) => piece.nodes);
  const blocks = [...new Set(nodes.map((node) => boxesOf(node).at(-1) ?? node))];
  const space = room - (pieces.find((piece) => piece.task)?.task!.height ?? 0);
  const height = () => blocks.at(-1)!.getBoundingClientRect().bottom / scale - top;

  drawCharts(nodes);
  const give = pieces.reduce((sum, piece) => sum + (piece.give ?? 0), 0);
  const extra = Math.floor(Math.max(-give, Math.min(GROWTH * give, space - height() - 1)));
  drawCharts(nodes, extra);
  for (let size = 1; height() > space && size > SMALLEST;) {
    size *= Math.min(0.98, Math.sqrt(space / height()));
    for (const block of blocks) shown.set(block, "--shrink", size);
    drawCharts(nodes, extra);
  }
}
