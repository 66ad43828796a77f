// Reads blocks that are laid out one under another as the pieces that a slide can begin or end with.
import {childrenOf} from "./outline.js";
import type {Kind, Piece} from "./paginate.js";
import type {Path} from "./view.js";

export interface Measured extends Piece {
  readonly path: Path;
  /** One element, or several that stand side by side. */
  readonly nodes: readonly Element[];
}

export interface Stage {
  /** Where a slide begins, and the height that it may take. */
  readonly top: number;
  readonly room: number;
  /** Pixels of the window to one of the stage. */
  readonly scale: number;
}

/** These are shown again on each slide that their box continues to. */
export const HEADS = "summary, thead, caption, legend, .table-caption";

const HEADINGS = "h1, h2, h3, h4, h5, h6, dt, .working-step";
const FORMULAS = ".katex-block, .katex-display, .formula";

/** These are never divided. The last is the room that is kept for results which have yet to arrive. */
const WHOLE = `${HEADINGS}, ${FORMULAS}, p, pre, tr, tfoot, svg, figure, details:not([open]), .field, .task,
  [data-awaits]:not(:has(figure, table, details))`;

/** A chart that can be drawn at any height may lose this share of it. */
const MOST_CHART_SHRINKAGE = 0.35;

/** A box that is this little too tall is better set smaller than divided. */
const NEARLY_FITS = 1.06;

interface Row {
  readonly nodes: Element[];
  readonly path: Path;
  readonly top: number;
  readonly bottom: number;
}

/** The progress bar of the simulation whose results these are. */
export function taskOf(node: Element): HTMLElement | null {
  const job = node.closest<HTMLElement>("[data-awaits]")?.dataset.awaits;
  return job ? document.querySelector(`.task[data-job="${CSS.escape(job)}"]`) : null;
}

export function measure(blocks: readonly Element[], path: Path, {room, scale}: Stage): Measured[] {
  /** Those that take room, from the top down, with any that stand side by side as one. */
  function rowsOf(nodes: readonly Element[], parent: Path): Row[] {
    const rows: Row[] = [];
    for (const [k, node] of nodes.entries()) {
      const {top, bottom} = node.getBoundingClientRect();
      if (bottom - top < scale || node.matches(HEADS)) continue;
      if (!node.matches("tr") && /absolute|fixed/.test(getComputedStyle(node).position)) continue;
      let row: Row = {nodes: [node], path: [...parent, k], top: top / scale, bottom: bottom / scale};
      while (rows.length && rows.at(-1)!.bottom > row.top + 2) {
        const last = rows.pop()!;
        const [top, bottom] = [Math.min(last.top, row.top), Math.max(last.bottom, row.bottom)];
        row = {nodes: [...last.nodes, ...row.nodes], path: last.path, top, bottom};
      }
      rows.push(row);
    }
    return rows;
  }

  function piecesOf(row: Row, above: number, below: number): Measured[] {
    const [node] = row.nodes;
    const rows = row.nodes.length === 1 && isBox(node) ? rowsOf(childrenOf(node), row.path) : [];
    if (!rows.length) {
      const bar = taskOf(node);
      const task = bar ? {job: bar.dataset.job!, height: bar.offsetHeight} : undefined;
      const give = MOST_CHART_SHRINKAGE * Number(node.getAttribute("data-height"));
      return [{...row, kind: kindOf(node), above, below, give, task}];
    }
    const [over, under] = [above + rows[0].top - row.top, below + row.bottom - rows.at(-1)!.bottom];
    const pieces = rows.flatMap((inner) => piecesOf(inner, over, under));
    const fits = above + row.bottom - row.top + below <= NEARLY_FITS * room;
    if (fits && !node.matches("ul, ol, [data-awaits]"))
      return pieces.map((piece, k) => (k ? {...piece, place: "within"} : piece));
    return node.matches("details") ? pieces.with(0, {...pieces[0], place: "first"}) : pieces;
  }

  return rowsOf(blocks, path).flatMap((row) => piecesOf(row, 0, 0));
}

/** Whether it holds only blocks, so that a slide can end between two of them. */
function isBox(node: Element): boolean {
  if (node.matches(WHOLE)) return false;
  const inLine = (child: Node): boolean =>
    child instanceof Element
      ? !child.matches("tr") && getComputedStyle(child).display === "inline" && child.textContent !== ""
      : child.nodeType === Node.TEXT_NODE && child.textContent!.trim() !== "";
  return ![...node.childNodes].some(inLine);
}

function kindOf(node: Element): Kind {
  if (node.matches("tr")) return "row";
  if (node.matches("tfoot")) return "total";
  if (node.matches(HEADINGS)) return "heading";
  if (node.matches(FORMULAS)) return "formula";
  if (node.matches("figure, img, svg, p:has(> img:only-child)")) return "chart";
  if (!node.matches("p") || node.matches("[role], [aria-live]")) return "other";
  return /[.?!][”’")]?\s*$/.test(node.textContent!) ? "text" : "lead-in";
}
