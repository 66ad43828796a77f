import {posix} from "node:path";
import {isVisibleCell} from "./cells.js";
import type {Markdown} from "./maths.js";
import {rewrite} from "./rewrite.js";

interface Named {
  readonly name: string;
}

interface Statement {
  readonly type: string;
  readonly source?: {readonly value: string};
  readonly specifiers?: readonly {readonly local: Named; readonly imported?: Named}[];
}

/** What Framework knows of a page as it renders it: the page's path, and the cells that it has parsed so far. */
interface Page {
  readonly path: string;
  readonly code: readonly {
    readonly node: {references: Named[]; declarations: Named[] | null; body: {body?: Statement[] | Statement}};
  }[];
}

interface VisibleCell {
  readonly source: string;
  readonly uses: readonly string[];
  readonly declares: readonly string[];
}

const BOX = /^(<div class="cell">.*)(<\/div>\n)$/s;

const visibleCells = new WeakMap<Page, VisibleCell[]>();
const namesOf = (nodes: readonly Named[] | null): string[] => [...new Set(nodes?.map(({name}) => name))];

/** The names that a page takes from the library, which the scratchpad has already. */
function libraryNames({code}: Page): string[] {
  return code
    .flatMap(({node}) => (Array.isArray(node.body.body) ? node.body.body : []))
    .filter(({type, source}) => type === "ImportDeclaration" && /\/lib\/|^@observablehq\/plot$/.test(source!.value))
    .flatMap(({specifiers}) => specifiers!)
    .filter(({local, imported = local}) => imported.name === local.name)
    .map(({local}) => local.name);
}

/** A cell, after the earlier visible cells that it builds on. */
function withSources(cell: VisibleCell, earlier: readonly VisibleCell[]): VisibleCell[] {
  return earlier.reduceRight(
    (needed, other) =>
      needed.some(({uses}) => uses.some((name) => other.declares.includes(name))) ? [other, ...needed] : needed,
    [cell]
  );
}

/** The hidden cells that show the link. The last names the inputs, so Framework reruns it when they change. */
function linkCells(page: Page, cell: VisibleCell, earlier: readonly VisibleCell[]): string[] {
  const cells = withSources(cell, earlier);
  const known = ["display", ...libraryNames(page), ...cells.flatMap(({declares}) => declares)];
  const inputs = new Set(cells.flatMap(({uses}) => uses).filter((name) => !known.includes(name)));
  const sources = cells.map(({source}) => source);
  // A chapter may show a cell's result further down. The scratchpad has only the cell.
  if (!cell.uses.includes("display") && cell.declares.length) {
    sources.push(`${sources.pop()}\ndisplay(${cell.declares.at(-1)});`);
  }
  const text = (value: unknown): string => JSON.stringify(value).replaceAll("<", "\\u003c");
  const to = (path: string): string => text(posix.relative(posix.dirname(page.path), path).replace(/^(?!\.)/, "./"));
  return [
    ...(earlier.length ? [] : [`import {editLink} from ${to("/components/scratchpad/edit-link.js")};`]),
    `display(editLink(${to("/pages/scratchpad.html")}, ${text(sources)}, {${[...inputs]}}));`
  ];
}

/** Ends the box of every visible cell with "Edit this", which opens the cell and its inputs in the scratchpad. */
export function withEditLinks(md: Markdown): Markdown {
  const fence = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, index, options, page: Page, renderer) => {
    const visible = isVisibleCell(tokens[index].info);
    const box = fence(tokens, index, options, page, renderer);
    if (!visible || box.includes("observablehq--error")) return box;

    const token = tokens[index];
    const {references, declarations} = page.code.at(-1)!.node;
    const cell = {source: token.content.trimEnd(), uses: namesOf(references), declares: namesOf(declarations)};
    const earlier = visibleCells.get(page) ?? [];
    visibleCells.set(page, [...earlier, cell]);

    const link = linkCells(page, cell, earlier)
      .map((content) => fence([Object.assign(Object.create(token), {info: "js", content})], 0, options, page, renderer))
      .join("");
    return rewrite(box, BOX, (_, content, end) => `${content}<div class="cell-edit">${link}</div>${end}`);
  };
  return md;
}
