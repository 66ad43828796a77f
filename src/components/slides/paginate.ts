// Where one slide ends and the next begins. This knows only heights, so it needs no browser.

/** What a piece is, as far as that bears on breaking beside it. A `lead-in` is a sentence that runs on, as to a formula. */
export type Kind = "heading" | "text" | "lead-in" | "formula" | "chart" | "row" | "total" | "other";

/** The least that a slide shows: a paragraph, a chart, a row of a table. Lengths are in pixels. */
export interface Piece {
  readonly kind: Kind;
  readonly top: number;
  readonly bottom: number;
  /** What comes above it when it begins a slide, such as its table's headings. */
  readonly above?: number;
  /** What comes below it when it ends a slide, such as the foot of its box. */
  readonly below?: number;
  /** How much shorter it can be drawn. */
  readonly give?: number;
  /** The simulation that it waits for, whose progress bar takes this much of any slide that shows it. */
  readonly task?: {readonly job: string; readonly height: number};
  /** Whether it follows on within a box that would fit on one slide, or is the first of a long working. */
  readonly place?: "within" | "first";
}

/** The pieces from `from` up to, but not including, `to`. */
export interface Slide {
  readonly from: number;
  readonly to: number;
}

/** A slide is set no smaller than this to keep things together. One piece that is too tall shrinks as far as it must. */
export const LEAST_SCALE = 0.78;

/** What each fault costs. A slide itself costs 1. */
const COST = {
  emptySlide: 2,
  chartGivingWholeSlide: 25,
  shrunkToNothing: 40,
  headingAtFoot: 10_000,
  leavingKept: 500,
  chartFromSentence: 100,
  longWorkingAtFoot: 20,
  sentenceCutShort: 6,
  boxSplit: 5,
  totalAlone: 5,
  fewRows: 2,
  blockFromSentence: 1.2,
  formulaFromWhatFollows: 0.5,
  chartAfterOtherThings: 1
};

/**
 * Divides pieces into slides of the given height, choosing the breaks that cost least in all, as TeX does for lines.
 * If `kept` is given, a slide still begins where it does, and also ends where it does if that fits.
 */
export function paginate(pieces: readonly Piece[], room: number, kept?: Slide): Slide[] {
  const count = pieces.length;
  const best = new Array<{cost: number; to: number}>(count + 1).fill({cost: 0, to: count});
  for (let from = count - 1; from >= 0; from--) {
    best[from] = {cost: Infinity, to: count};
    for (const {to, cost: own} of slidesFrom(pieces, from, room)) {
      const cost = own + breakCost(pieces, to) + keptCost({from, to}, kept) + best[to].cost;
      // The margin stops rounding in the measurements from choosing between equals.
      if (cost < best[from].cost + 1e-4) best[from] = {cost, to};
    }
  }
  const slides: Slide[] = [];
  for (let from = 0; from < count; from = best[from].to) slides.push({from, to: best[from].to});
  return slides;
}

/** Each slide that could begin at a piece, and what it costs. None has two charts, or the results of two simulations. */
function* slidesFrom(pieces: readonly Piece[], from: number, room: number): Generator<{to: number; cost: number}> {
  const top = pieces[from].top - (pieces[from].above ?? 0);
  let [give, charts, cost, onlyHeadings] = [0, 0, 0, true];
  let task: Piece["task"];
  for (let k = from; k < pieces.length; k++) {
    const piece = pieces[k];
    if (piece.kind === "chart" && ++charts > 1) return;
    if (task && piece.task && piece.task.job !== task.job) return;
    task ??= piece.task;
    give += piece.give ?? 0;
    if (piece.kind === "chart" && pieces.slice(from, k).some(({kind}) => kind === "other" || kind === "row"))
      cost += COST.chartAfterOtherThings;
    if (piece.place === "first" && !onlyHeadings) cost += COST.longWorkingAtFoot;

    const space = room - (task?.height ?? 0);
    const height = piece.bottom + (piece.below ?? 0) - top;
    const given = Math.min(give, Math.max(0, height - space));
    const scale = Math.min(1, space / (height - given));
    if (scale < LEAST_SCALE && !onlyHeadings) return;
    const empty = Math.max(0, 1 - height / space);
    const faults =
      COST.emptySlide * empty ** 2 + (COST.chartGivingWholeSlide * given) / room + COST.shrunkToNothing * (1 - scale);
    yield {to: k + 1, cost: 1 + cost + faults};
    onlyHeadings &&= piece.kind === "heading";
  }
}

/** The cost of beginning a slide at a piece. */
function breakCost(pieces: readonly Piece[], at: number): number {
  if (at === pieces.length) return 0;
  const [before, after] = [pieces[at - 1].kind, pieces[at].kind];
  const box = pieces[at].place === "within" ? COST.boxSplit : 0;
  if (before === "heading") return COST.headingAtFoot;
  if (after === "heading") return box;
  if (after === "total") return box + COST.totalAlone;
  if (before === "row" && after === "row") {
    const few = [at - 4, at - 3, at - 2, at + 1, at + 2].some((k) => pieces[k]?.kind !== "row");
    return box + (few ? COST.fewRows : 0);
  }
  const sentence = before === "text" || before === "lead-in";
  if (after === "chart" && sentence) return box + COST.chartFromSentence;
  if (before === "formula") return box + COST.formulaFromWhatFollows;
  if (before === "lead-in" || (sentence && after === "formula")) return box + COST.sentenceCutShort;
  return box + (sentence && after !== "text" && after !== "lead-in" ? COST.blockFromSentence : 0);
}

function keptCost({from, to}: Slide, kept?: Slide): number {
  if (!kept) return 0;
  if (from < kept.from && to > kept.from) return 2 * COST.leavingKept;
  return from === kept.from && to !== kept.to ? COST.leavingKept : 0;
}

/** Divides a table's columns into the fewest groups that fit a width, as evenly as may be. The first is in every group. */
export function columnGroups(widths: readonly number[], room: number): number[][] {
  const within = (limit: number): number[][] => {
    const groups = [widths.length ? [0] : []];
    for (let k = 1, used = widths[0]; k < widths.length; used += widths[k++]) {
      if (groups.at(-1)!.length > 1 && used + widths[k] > limit) {
        groups.push([0]);
        used = widths[0];
      }
      groups.at(-1)!.push(k);
    }
    return groups;
  };
  const fewest = within(room).length;
  let limit = room;
  while (fewest > 1 && limit > 1 && within(0.98 * limit).length === fewest) limit *= 0.98;
  return within(limit);
}
