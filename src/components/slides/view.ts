// What is on the screen, and how an address says so. It names blocks, not slides, so that it holds on any screen.

/** A section, one of its blocks, a child of that block, and so on, each counted from 0. */
export type Path = readonly number[];

export interface View {
  /** The slide is the one that shows this. */
  readonly at: Path;
  /** Which group of a wide table's columns, from 0. */
  readonly columns: number;
  /** The workings and solutions that are open. */
  readonly open: readonly Path[];
  /** The first piece of a slide that has kept its bounds while an input changed, and of the next in its section. */
  readonly kept?: readonly Path[];
  /** Which page of the inputs shows, from 0. */
  readonly inputs: number;
}

/** Whether a path leads to a block or to something inside it. */
export const isWithin = (path: Path, block: Path): boolean => block.every((step, k) => step === path[k]);

export const isSame = (a: Path, b: Path): boolean => a.length === b.length && isWithin(a, b);

/** Which of these paths, in the page's order, is the first at a place, or else the last before it. */
export function nearest(paths: readonly Path[], place: Path): number {
  const at = paths.findIndex((path) => isWithin(path, place) || isWithin(place, path));
  const isBefore = (path: Path): boolean => {
    const k = path.findIndex((step, k) => step !== place[k]);
    return path[k] < place[k];
  };
  return at >= 0 ? at : Math.max(0, paths.findLastIndex(isBefore));
}

/** The names that a view takes in the query. With no view, each is to be removed. */
export function queryOf(view?: View): Map<string, string | undefined> {
  const list = (paths?: readonly Path[]) => paths?.map((path) => path.join(".")).join("_") || undefined;
  const count = (index?: number) => (index ? String(index + 1) : undefined);
  return new Map([
    ["slide", view && String(view.at[0] + 1)],
    ["slide-at", view?.at.slice(1).join(".") || undefined],
    ["slide-columns", count(view?.columns)],
    ["slide-open", list(view?.open)],
    ["slide-keep", list(view?.kept)],
    ["slide-inputs", count(view?.inputs)]
  ]);
}

/** The view that a query asks for, if any. `slide` alone means the start of that section. What cannot be read is left out. */
export function viewIn(query: URLSearchParams): View | undefined {
  if (!query.has("slide")) return undefined;
  const index = (name: string) => Math.max(0, (parseInt(query.get(name) ?? "") || 1) - 1);
  const paths = (name: string): Path[] =>
    (query.get(name) ?? "")
      .split("_")
      .filter((text) => /^\d{1,6}(\.\d{1,6})*$/.test(text))
      .map((text) => text.split(".").map(Number));
  const kept = paths("slide-keep");
  return {
    at: [index("slide"), ...(paths("slide-at")[0] ?? [])],
    columns: index("slide-columns"),
    open: paths("slide-open"),
    kept: kept.length ? kept : undefined,
    inputs: index("slide-inputs")
  };
}
