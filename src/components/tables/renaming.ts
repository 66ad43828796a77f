// What a reading is called once its cells have been chosen by hand.
import type {FoundRates, Selection} from "./reader-messages.js";
import type {Naming} from "./naming.js";

export function namingOf({kind, reading}: FoundRates): Naming {
  return {name: reading.name, ...(kind === "table" && {sex: reading.sex})};
}

/** How many rows two selections share, if they take their rates from the same series of cells. */
function overlap(one?: Selection, other?: Selection): number {
  if (!one || !other) return 0;
  const seriesOf = ({sheet, across, rateColumn, only = []}: Selection) =>
    JSON.stringify([sheet, across, rateColumn, only.map(({column, text}) => [column, text.toLowerCase()]).sort()]);
  if (seriesOf(one) !== seriesOf(other)) return 0;
  return Math.max(0, Math.min(one.lastRow!, other.lastRow!) - Math.max(one.firstRow!, other.firstRow!) + 1);
}

/**
 * The name and sex follow the cells. Cells that were among the file's first readings are called what they were then,
 * when the whole file was there to tell them apart. Any others go by their own headings.
 */
export function namingAfter(corrected: FoundRates, first: readonly FoundRates[]): Naming {
  const shared = first.map(({selection}) => overlap(selection, corrected.selection));
  const most = Math.max(0, ...shared);
  return namingOf(most > 0 ? first[shared.indexOf(most)] : corrected);
}
