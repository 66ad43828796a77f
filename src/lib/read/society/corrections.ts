import type {Block} from "./blocks.js";

/** What is wrong with a table as the Society publishes it. */
export interface Correction {
  /** The rows of the select table are attained ages. */
  readonly rowsAreAttainedAges?: true;
  /** The ultimate table is labelled by age at selection. If false, it only seems to be. */
  readonly ultimateByIssueAge?: boolean;
  /** What a user of its rates should know. */
  readonly note?: string;
  /** One value was copied wrongly from the original. */
  readonly misprint?: {readonly age: number; readonly given: number; readonly original: number};
  /** It is filed as mortality, but holds this. */
  readonly holds?: string;
}

/** The only rules that are keyed to particular tables. Keep docs/society-tables.md in step. */
const CORRECTIONS: readonly (Correction & {readonly tables: readonly number[]})[] = [
  {tables: [2360, 2361, 2362, 2363], rowsAreAttainedAges: true},
  {tables: [3601, 3602, 3603, 3604], ultimateByIssueAge: true},
  {tables: [264], ultimateByIssueAge: false},
  {
    tables: [451, 452, 453, 454, 455, 456],
    note: "These rates include claims for waiver of premium as well as deaths, so they overstate mortality alone."
  },
  {tables: [2718], misprint: {age: 14, given: 624, original: 634}},
  {tables: [950], holds: "remarriage rates"},
  {tables: [1473, 1489], holds: "monthly rates"},
  {tables: [2835, 2855, 3139, 3140], holds: "factors to apply to other rates"}
];

export function correctionFor(identity: number | undefined): Correction {
  return CORRECTIONS.find(({tables}) => identity !== undefined && tables.includes(identity)) ?? {};
}

/** A list with its known misprint put right, if the file still has it. */
export function withoutMisprint(identity: number | undefined, block: Block): Block {
  const {misprint} = correctionFor(identity);
  const wrong = block.entries.find(({row, value}) => row === misprint?.age && value === misprint.given);
  if (!misprint || !wrong) return block;
  const {age, given, original} = misprint;
  return {
    ...block,
    entries: block.entries.map((entry) => (entry === wrong ? {...entry, value: original} : entry)),
    notes: [...block.notes, `The file has ${given} at age ${age}, a misprint. The original's ${original} was used.`]
  };
}
