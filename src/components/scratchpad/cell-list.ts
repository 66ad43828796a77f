import type {EditorView} from "@codemirror/view";
import {button} from "../elements/controls.js";
import {html} from "../elements/html.js";
import {editor, type EditorOptions} from "./editor.js";
import type {CellOutput} from "./sandbox-messages.js";
import {showOutput} from "./outputs.js";

interface Cell {
  readonly node: HTMLElement;
  readonly title: HTMLElement;
  readonly view: EditorView;
  readonly results: HTMLElement;
  outputs: readonly CellOutput[];
}

export interface CellList {
  readonly node: HTMLElement;
  sources(): string[];
  /** Replaces every cell, without reporting a change. */
  load(sources: readonly string[]): void;
  show(index: number, outputs: readonly CellOutput[]): void;
  /** Empties the results of a cell and those below it. */
  clearFrom(index: number): void;
}

/** The editors, each with its results and its buttons. */
export function cellList(options: EditorOptions): CellList {
  const node = html("div");
  let cells: Cell[] = [];

  function make(source: string): Cell {
    const view = editor(source, options);
    const title = html("span");
    const results = html("div", {class: "scratch-results"});
    const add = button("Add a cell below", () => insert(make(""), cell.node));
    const bar = html(
      "div",
      {class: "scratch-cell-bar"},
      title,
      add,
      button("Remove", () => remove(cell))
    );
    const box = html("div", {class: "scratch-cell", role: "group"}, view.dom, results, bar);
    const cell: Cell = {node: box, title, view, results, outputs: []};
    return cell;
  }

  function renumber(): void {
    const order = [...node.children];
    cells.sort((a, b) => order.indexOf(a.node) - order.indexOf(b.node));
    for (const [index, {node, title, view}] of cells.entries()) {
      node.ariaLabel = title.textContent = `Cell ${index + 1}`;
      view.contentDOM.ariaLabel = `Code of cell ${index + 1}`;
    }
  }

  function insert(cell: Cell, after: Element): void {
    after.after(cell.node);
    cells.push(cell);
    renumber();
    cell.view.focus();
    options.onChange();
  }

  /** A cell with code in it leaves a way to bring it back. */
  function remove(cell: Cell): void {
    const index = cells.indexOf(cell);
    if (cells.length === 1) insert(make(""), cell.node);
    cells = cells.filter((other) => other !== cell);
    if (cell.view.state.doc.length) {
      const undo = button("Put it back", () => (insert(cell, gap), gap.remove()));
      const gap: HTMLElement = html("p", {class: "scratch-removed"}, "A cell was removed. ", undo);
      cell.node.replaceWith(gap);
      undo.focus();
    } else {
      cell.node.remove();
      cell.view.destroy();
      cells[Math.max(0, index - 1)].view.focus();
    }
    renumber();
    options.onChange();
  }

  const draw = ({results, outputs}: Cell): void => results.replaceChildren(...outputs.map(showOutput));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => cells.forEach(draw));

  function show(index: number, outputs: readonly CellOutput[]): void {
    // Results that have not changed are left alone, and so stay where they were scrolled to.
    if (JSON.stringify(outputs) !== JSON.stringify(cells[index].outputs)) draw(Object.assign(cells[index], {outputs}));
  }

  return {
    node,
    show,
    sources: () => cells.map(({view}) => view.state.doc.toString()),
    clearFrom: (first) => cells.forEach((_, index) => index >= first && show(index, [])),
    load(sources) {
      for (const {view} of cells) view.destroy();
      cells = sources.map(make);
      node.replaceChildren(...cells.map((cell) => cell.node));
      renumber();
    }
  };
}
