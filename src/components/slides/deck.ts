// A container's slides, a section at a time. Each is measured as it is needed, since the inputs change what it holds.
import {folds} from "./folds.js";
import {marks} from "./marks.js";
import {measure, type Measured, type Stage} from "./measure.js";
import {matching, sectionsOf} from "./outline.js";
import {paginate, type Slide} from "./paginate.js";
import {drawCharts, fit, layOut, show} from "./show.js";
import {isWithin, nearest, type Path, type View} from "./view.js";
import {fitWidths, showColumns, type Columns} from "./widths.js";

/** Rows that are too wide for one slide have several, each with one group of their columns. */
type SlideOfColumns = Slide & {readonly columns: number; readonly groups: number};

export interface Section {
  readonly index: number;
  readonly pieces: readonly Measured[];
  readonly tables: readonly Columns[];
  /** Never none. */
  readonly slides: readonly SlideOfColumns[];
  /** Whether the view has a kept slide in this section that makes no difference. */
  readonly keptInVain: boolean;
}

export interface Deck {
  /** Divides a section into slides, and leaves nothing showing. */
  divide(index: number, view: View, stage: Stage): Section;
  /** Shows a slide of the section that was last divided. */
  show(section: Section, slide: number, stage: Stage): void;
  /** Puts the page back as it was. */
  restore(): void;
}

export function deckOf(container: HTMLElement): Deck {
  const [shown, fitted, details] = [marks(), marks(), folds()];
  return {
    divide(index, {open, kept}, stage) {
      shown.clear();
      fitted.clear();
      const sections = sectionsOf(container);
      details.set(sections, index, open);
      layOut(sections[index], shown, fitted);
      const tables = fitWidths(sections[index], fitted);
      const pieces = measure(sections[index], [index], stage);
      shown.clear();

      const usual = pieces.length ? paginate(pieces, stage.room) : [{from: 0, to: 0}];
      const bounds = kept && boundsOf(kept, pieces);
      const chosen = bounds ? paginate(pieces, stage.room, bounds) : usual;
      const slides = chosen.flatMap((slide) => {
        const showing = tables.filter(({table}) => rowsOn(pieces, slide, table).length);
        const groups = Math.max(1, ...showing.map(({groups}) => groups.length));
        return Array.from({length: groups}, (_, columns) => ({...slide, columns, groups}));
      });
      const keptInVain = kept?.[0][0] === index && JSON.stringify(chosen) === JSON.stringify(usual);
      return {index, pieces, tables, slides, keptInVain};
    },
    show({pieces, tables, slides}, index, stage) {
      const slide = slides[index];
      shown.clear();
      show(pieces, slide, shown);
      for (const columns of tables) showColumns(columns, slide.columns, rowsOn(pieces, slide, columns.table), shown);
      fit(pieces.slice(slide.from, slide.to), stage, shown);
    },
    restore() {
      shown.clear();
      fitted.clear();
      details.restore(sectionsOf(container));
      drawCharts([container]);
    }
  };
}

type Place = Pick<View, "at" | "columns">;

/** Which of a section's slides shows a place. */
export function slideAt({pieces, slides}: Section, {at, columns}: Place): number {
  const piece = nearest(
    pieces.map(({path}) => path),
    at
  );
  return slides.findLastIndex((slide) => slide.from <= piece && slide.columns <= columns);
}

export function placeOf({index, pieces, slides}: Section, slide: number): Place {
  const {from, columns} = slides[slide];
  return {at: from === 0 ? [index] : pieces[from].path, columns};
}

function rowsOn(pieces: readonly Measured[], {from, to}: Slide, table: Element): HTMLTableRowElement[] {
  const nodes = pieces.slice(from, to).flatMap((piece) => piece.nodes);
  return matching<HTMLTableRowElement>(nodes, "tr").filter((row) => row.closest("table") === table);
}

/** Where a kept slide now begins and ends, unless what it began with has gone. */
function boundsOf([first, next]: readonly Path[], pieces: readonly Measured[]): Slide | undefined {
  const find = (place: Path) => pieces.findIndex(({path}) => isWithin(path, place));
  return find(first) < 0 ? undefined : {from: find(first), to: next ? find(next) : pieces.length};
}
