// A report's draft as a kind of record. docs/stored-formats.md describes it.
import * as z from "zod";
import type {Product} from "../../lib/contracts/policy.js";
import {PRODUCTS} from "../../lib/contracts/products.js";
import {capitalised, plural} from "../../lib/notation/format.js";
import {bodyOf} from "../../lib/stored/versioned.js";
import {basisSchema} from "../../report/basis/schema.js";
import {pageAddress} from "../elements/page-address.js";
import type {RecordKind} from "../store/kind.js";
import {shelf} from "../store/shelf.js";
import {type ReportDraft, kindOf} from "./report-draft.js";

const FORMAT = "life-contingencies/report-draft";
const VERSION = 2;
const HISTORY = "life-contingencies/draft";

const carried = z.looseObject({format: z.string(), name: z.string(), notes: z.array(z.string())});
const schema = z.object({
  basis: basisSchema,
  typed: z.record(z.string(), z.string()),
  carried: z.record(z.string(), carried)
});

/** A basis may hold many policies, and stays the same object while the reader types. */
const texts = new WeakMap<object, string>();

function json(part: object): string {
  if (!texts.has(part)) texts.set(part, JSON.stringify(part));
  return texts.get(part)!;
}

/** Whether two drafts differ in nothing but what was typed. */
export function hasSameFields(one: ReportDraft, other: ReportDraft): boolean {
  return json(one.basis) === json(other.basis) && json(one.carried) === json(other.carried);
}

function checked(body: unknown): ReportDraft {
  schema.parse(body);
  const {basis, typed, carried} = body as ReportDraft;
  return {basis, typed, carried};
}

/** The drafts in the history that version 0.1 kept, with the one that was in the form last. */
function decodeHistory(record: unknown): ReportDraft[] {
  const history = z.object({drafts: z.array(z.unknown()), current: z.int().min(0)});
  const {drafts, current} = history.parse(bodyOf(record, HISTORY, ["drafts", "current"], []));
  return [...drafts.filter((_, k) => k !== current), drafts[current]].map(checked);
}

function about({basis, typed}: ReportDraft): string {
  const type = typed["product.type"] ?? basis.product.type;
  const written = [typed.purpose ?? basis.purpose];
  for (const [section, text] of Object.entries(basis.text ?? {})) if (!(`text.${section}` in typed)) written.push(text);
  for (const [path, text] of Object.entries(typed)) if (path.startsWith("text.")) written.push(text);
  const words = written.join(" ").match(/\S+/g)?.length ?? 0;
  return [
    Object.hasOwn(PRODUCTS, type) && capitalised(PRODUCTS[type as Product].name),
    `age ${typed["life.age"] ?? basis.life.age}`,
    basis.policies && `${plural(basis.policies.records.length, "row")} of policies`,
    `${plural(words, "word")} of text`
  ]
    .filter(Boolean)
    .join(", ");
}

/** A draft that version 1 can hold is written as one, since the drafts of release 0.1 are keyed by their text. */
const versionOf = ({basis, carried}: Omit<ReportDraft, "typed">): number =>
  basis.version === 1 && Object.values(carried).every((copy) => kindOf(copy) !== "scale") ? 1 : VERSION;

export const reportKind: RecordKind<ReportDraft> = {
  id: "report",
  noun: "report draft",
  // What is typed comes last, so that one keystroke changes one short stretch of the text.
  encode: ({basis, typed, carried}) =>
    `{"format":"${FORMAT}","version":${versionOf({basis, carried})},"basis":${json(basis)},"carried":${json(carried)},"typed":${json(typed)}}`,
  decode: (record) => checked(bodyOf(record, FORMAT, ["basis", "typed", "carried"], [], VERSION)),
  nameOf: ({basis, typed}) => (typed.title ?? basis.title).trim() || "Untitled report",
  about,
  page: (key) => pageAddress(`report.html?draft=${key}`),
  released: {key: "life-contingencies:draft", decode: decodeHistory}
};

export const reportShelf = shelf(reportKind);
