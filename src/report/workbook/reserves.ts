// The value of each kind of payment still to come, and the reserves that are made from those values.
import {LEGS, type LegScale, signOf} from "../../lib/valuation/legs.js";
import type {WorkbookModel} from "./model.js";
import {formatOf, worthKey} from "./payments.js";
import type {PaymentStream} from "./streams.js";
import {timeColumn} from "./survival.js";
import {column, type FormulaTable} from "./formula-tables.js";

export interface ReserveKind {
  readonly key: string;
  readonly heading: string;
  /** The defined name of the premium that it values, and that premium in words. */
  readonly premium: string;
  readonly premiumWords: string;
  readonly withExpenses: boolean;
}

export function reserveKinds({file: {expenses, product}}: WorkbookModel): ReserveKind[] {
  const withExpenses = expenses !== undefined;
  const kinds = [
    ["net", "Net premium reserve", "Level_premium", "the net level premium", true],
    ["gross", "Gross premium reserve", "Gross_premium", "the gross premium", withExpenses],
    [
      "charged",
      "Reserve at the premium charged",
      "Premium_charged",
      "the premium charged",
      product.premium !== undefined
    ]
  ] as const;
  return kinds.flatMap(([key, heading, premium, premiumWords, wanted]) =>
    wanted ? [{key, heading, premium, premiumWords, withExpenses: withExpenses && key !== "net"}] : []
  );
}

/** The policy as it is sold: at the premium charged, or else at the one that pays for everything. */
export const soldKind = (model: WorkbookModel): ReserveKind => reserveKinds(model).at(-1)!;

/** A formula for some figure of each stream, such as its value. It is undefined for one that does not count. */
export type StreamFigure = (stream: PaymentStream) => string | undefined;

export const valueToCome = ({key}: PaymentStream): string => `[value${key}]`;

/** The streams in proportion to one of these, added up: outgo, or for the premium what is kept of it. */
export function totalPer({streams}: WorkbookModel, pers: readonly LegScale[], figureOf: StreamFigure): string {
  const terms = streams.flatMap((stream) => {
    const {per} = LEGS[stream.leg];
    const figure = pers.includes(per) && figureOf(stream);
    return figure ? [(per === "premium" && signOf(stream.leg) > 0 ? "-" : "+") + figure] : [];
  });
  return terms.join("").replace(/^\+/, "") || "0";
}

/** Leaves the expenses out of a net valuation. */
export const countedIn =
  ({withExpenses}: Pick<ReserveKind, "withExpenses">, figureOf: StreamFigure): StreamFigure =>
  (stream) =>
    withExpenses || LEGS[stream.leg].side !== "expenses" ? figureOf(stream) : undefined;

/** Outgo less premiums. */
export function netOutgo(model: WorkbookModel, kind: ReserveKind, figureOf: StreamFigure): string {
  const counted = countedIn(kind, figureOf);
  const [outgo, kept] = [totalPer(model, ["benefit", "policy"], counted), totalPer(model, ["premium"], counted)];
  return kept === "0" ? outgo : `${outgo}-${kind.premium}*(${kept})`;
}

/** What is owed to a survivor at the very end, whether or not there can be one. */
export function finalMaturity({streams, timeline: {last}}: WorkbookModel): string {
  const amounts = streams
    .filter(({leg, due}) => leg === "maturities" && due.has(last))
    .map(({key}) => `[amount${key}@${last}]`);
  return amounts.join("+") || "0";
}

export function valuesTable(model: WorkbookModel): FormulaTable {
  const {allStreams, timeline, file} = model;
  const [net] = reserveKinds(model);
  const lastStep = netOutgo(model, net, (stream) => `[${worthKey(stream)}-1]`);
  return {
    name: "Values",
    title: `Value at t of the payments still to come, for one policy issued, in ${file.currency}`,
    about:
      "Each is worked backwards: this step's value + v × the next row. Premiums and their shares are for 1 a year.",
    length: timeline.times.length,
    columns: [
      timeColumn(model, "valueTime"),
      ...allStreams.map((stream) =>
        column(`value${stream.key}`, stream.label, formatOf(stream), (row) => {
          return `[${worthKey(stream)}]+${row < timeline.last ? `[v]*[value${stream.key}+1]` : 0}`;
        })
      ),
      column("forwards", "Fund at the net premium, rolled forwards", "money", (row) =>
        row === 0 ? 0 : `([forwards-1]-(${lastStep}))/[v-1]`
      ),
      column(
        "apart",
        "Its gap from the reserves, valued today",
        "gap",
        () => "ABS([forwards]-[inForce]*[net])*[discount]"
      )
    ]
  };
}
