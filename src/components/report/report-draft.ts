import {checkBasis} from "../../report/basis/parse.js";
import {type BasisFile, FORMAT, type ImprovementSource, VERSION} from "../../report/basis/schema.js";
import type {Texts} from "../form/evaluate.js";
import {valueAt} from "./paths.js";

type Scale = NonNullable<Exclude<ImprovementSource, number>["scale"]>;

/** A table, a curve or a scale, as a basis holds it. */
export type Carried =
  Exclude<BasisFile["mortality"]["table"] | BasisFile["interest"]["curve"], string | undefined> | Scale;

export type CarriedKind = "table" | "curve" | "scale";

export const kindOf = ({format}: Carried): CarriedKind => format.slice(format.indexOf("/") + 1) as CarriedKind;

/**
 * A report in the making. What was opened is kept apart from what has been typed since, so a field that nobody has
 * touched keeps its exact value, and one that cannot be read yet keeps its text.
 */
export interface ReportDraft {
  readonly basis: BasisFile;
  /** The text of each field that has been changed, by its path. */
  readonly typed: Texts;
  /** Every table, curve and scale that came with the basis or has been picked, by its key in the pickers. */
  readonly carried: Readonly<Record<string, Carried>>;
}

const bySex = (ending: string): string[] =>
  ["policies", "rateTable"].flatMap((part) => [`${part}.male${ending}`, `${part}.female${ending}`]);

/** Where a basis may hold a table, a curve or a scale. */
export const SOURCES = [
  "mortality.table",
  "secondLife.table",
  "policies.maleTable",
  "policies.femaleTable",
  "interest.curve",
  "rateTable.maleTable",
  "rateTable.femaleTable",
  ...["mortality.improvement", "secondLife.improvement", ...bySex("Improvement")].map((path) => `${path}.scale`)
];

export const kindAt = (path: string): CarriedKind => /(table|curve|scale)$/.exec(path.toLowerCase())![1] as CarriedKind;

export function draftOf(basis: BasisFile): ReportDraft {
  const records = SOURCES.map((path) => valueAt(basis, path)).filter((source) => typeof source === "object");
  const distinct = new Map(records.map((record) => [JSON.stringify(record), record as Carried]));
  const carried = Object.fromEntries([...distinct.values()].map((record, k) => [`basis-${k + 1}`, record]));
  return {basis, typed: {}, carried};
}

/** The least that makes a report. A link from a calculator fills it in. */
export function blankBasis(): BasisFile {
  return checkBasis({
    format: FORMAT,
    version: VERSION,
    title: "Untitled report",
    product: {type: "term", benefit: 1000, term: 10},
    life: {age: 30},
    mortality: {table: "grm95"},
    interest: {rate: 0.03}
  });
}

/** Takes a sensitivity out, and renumbers what was typed in those after it. */
export function withoutShock({basis, typed, carried}: ReportDraft, index: number): ReportDraft {
  const kept = Object.entries(typed).flatMap(([name, text]) => {
    const [, k, rest] = /^sensitivities\[(\d+)\](.*)/.exec(name) ?? [];
    if (k === undefined || Number(k) < index) return [[name, text]];
    return Number(k) === index ? [] : [[`sensitivities[${Number(k) - 1}]${rest}`, text]];
  });
  const sensitivities = basis.sensitivities.filter((_, k) => k !== index);
  return {basis: {...basis, sensitivities}, typed: Object.fromEntries(kept), carried};
}
