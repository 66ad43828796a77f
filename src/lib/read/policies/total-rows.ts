// A row is a total when its amounts are the sum or the mean of other rows', and its id is blank or unlike theirs.
import {type Cell, textOf} from "../file/sheet.js";
import {amountOf} from "./amounts.js";
import type {FileField} from "./fields.js";
import {type FileColumn, withField} from "./file-column.js";
import type {Row} from "./rows.js";

const WORDS =
  "(?:sub|grand)?tota(?:ls?|le|li|ux|is|les)|sum|soma|suma|somme|somma|(?:gesamt|zwischen)?summe|(?:ins)?gesamt|average|avg|mean|m[eé]dia|promedio|moyenne|durchschnitt|^all$|^overall$|^portfolio$";
const HAS_TOTAL = new RegExp(`(?<![\\p{L}\\d])(?:${WORDS})(?![\\p{L}\\d]|[-_/]\\d)`, "iu");
const ONLY_TOTAL = new RegExp(`^\\W*(?:\\p{L}+ |sub-?){0,2}(?:${WORDS})\\W*$`, "iu");

const COUNTED = /^[\d,.]+ (policies|records|rows|lives)$/i;

const saysTotal = (cell: Cell): boolean => typeof cell === "string" && HAS_TOTAL.test(cell);
export const isLabelledTotal = (row: Row): boolean => row.some(saysTotal);
export const isOnlyTotal = (cell: Cell): boolean => ONLY_TOTAL.test(textOf(cell));

type IdKind = "ordinary" | "blank" | "words" | "total";

/** Counts the kinds of id in a file, to tell which are unlike the rest. */
export class IdCensus {
  private readonly counts = {ordinary: 0, blank: 0, words: 0, total: 0};

  constructor(private readonly index?: number) {}

  kindOf(row: Row): IdKind {
    const cell = row[this.index ?? 0];
    if (typeof cell !== "string") return cell === undefined && this.index !== undefined ? "blank" : "ordinary";
    if (cell.charCodeAt(0) <= 57 && cell.charCodeAt(0) >= 48)
      return cell.endsWith("s") && COUNTED.test(cell) ? "words" : "ordinary";
    if (HAS_TOTAL.test(cell)) return "total";
    return this.index === undefined || /\d/.test(cell) ? "ordinary" : "words";
  }

  add(row: Row): void {
    this.counts[this.kindOf(row)]++;
  }

  isUnlike(kind: IdKind): boolean {
    const {ordinary, words} = this.counts;
    if (kind === "ordinary" || this.counts[kind] === 0) return false;
    return kind === "words" ? words <= ordinary : this.counts[kind] <= 2 * (ordinary + words);
  }

  /** Of a row with no age: whether its id is no policy's. */
  isLabel(row: Row): boolean {
    const kind = this.kindOf(row);
    return kind === "words" ? this.counts.words <= this.counts.ordinary : kind !== "ordinary";
  }

  get hasUnlike(): boolean {
    return (["blank", "words", "total"] as const).some((kind) => this.isUnlike(kind));
  }
}

interface Sums {
  rows: number;
  benefit: number;
  premium: number;
  /** The benefits, each multiplied by its row's count. */
  weighted: number;
}

interface Candidate {
  readonly line: number;
  readonly benefit?: number;
  readonly premium?: number;
  /** The sums of all the rows above it. */
  readonly above: Sums;
  readonly isLabelled: boolean;
  /** The fewest rows that it can be a total of. Without a label, a row that equals one other may be a like policy. */
  readonly fewest: number;
  readonly mayBeMean: boolean;
}

const none = (): Sums => ({rows: 0, benefit: 0, premium: 0, weighted: 0});

const between = (from: Sums, to: Sums): Sums => ({
  rows: to.rows - from.rows,
  benefit: to.benefit - from.benefit,
  premium: to.premium - from.premium,
  weighted: to.weighted - from.weighted
});

/** How many earlier subtotals a higher one may span. */
const REACH = 200;
const MOST_CANDIDATES = 50_000;

/** Adds up the rows of a file, in all and by each code, and then tells which of the other rows are totals of them. */
export class TotalFinder {
  private readonly all = none();
  private readonly groups: readonly {index: number; sums: Map<Cell, Sums>}[];
  private readonly candidates: Candidate[] = [];
  private readonly benefit?: FileColumn;
  private readonly premium?: FileColumn;
  private readonly count?: FileColumn;
  private readonly sex?: FileColumn;
  private lastBenefit = NaN;

  constructor(columns: readonly FileColumn[]) {
    const first = (...fields: FileField[]) => withField(columns, ...fields).at(0);
    [this.benefit, this.premium, this.count, this.sex] = [
      first("benefit", "annuity"),
      first("premium"),
      first("count"),
      first("sex")
    ];
    this.groups = withField(columns, "sex", "product", "status").map(({index}) => ({index, sums: new Map()}));
  }

  private amount(row: Row, column?: FileColumn): number | undefined {
    return column && amountOf(row[column.index], column.settings.decimal ?? ".");
  }

  add(row: Row): void {
    const benefit = this.amount(row, this.benefit) ?? 0;
    const premium = this.amount(row, this.premium) ?? 0;
    const weighted = benefit * (this.amount(row, this.count) ?? 1);
    this.lastBenefit = benefit;
    for (let k = -1; k < this.groups.length; k++) {
      const group = k < 0 ? undefined : this.groups[k];
      let sums = group ? group.sums.get(row[group.index]) : this.all;
      if (!sums) group!.sums.set(row[group!.index], (sums = none()));
      sums.rows++;
      sums.benefit += benefit;
      sums.premium += premium;
      sums.weighted += weighted;
    }
  }

  consider(row: Row, line: number, isLabelled: boolean, hasAge = false, hasWords = false): void {
    if (this.candidates.length === MOST_CANDIDATES) return;
    const [benefit, premium] = [this.amount(row, this.benefit), this.amount(row, this.premium)];
    const hasSex = this.sex !== undefined && row[this.sex.index] !== undefined;
    const fewest = isLabelled || hasWords || !(hasAge || hasSex) ? 1 : 2;
    const mayBeMean = isLabelled || (hasAge && !hasSex && benefit !== this.lastBenefit);
    this.candidates.push({line, benefit, premium, above: {...this.all}, isLabelled, fewest, mayBeMean});
  }

  /** The lines of those that state no amount, and so have nothing to add up to. */
  bare(): Set<number> {
    return new Set(
      this.candidates.filter(({benefit, premium}) => (benefit ?? premium) === undefined).map(({line}) => line)
    );
  }

  /** The lines of those that add up: the rows since an earlier total, those up to the next, a group, or the file. */
  totals(): Set<number> {
    const {candidates, all} = this;
    const whole = [all, ...this.groups.flatMap(({sums}) => [...sums.values()].slice(0, REACH))];
    const found = candidates.filter((candidate, k) => {
      const earlier = [none(), ...candidates.slice(Math.max(0, k - REACH), k).map(({above}) => above)];
      const below = between(candidate.above, candidates[k + 1]?.above ?? all);
      const spans = [...earlier.map((start) => between(start, candidate.above)), below, ...whole];
      return spans.some((sums) => addsUp(candidate, sums));
    });
    return new Set(found.map(({line}) => line));
  }
}

function addsUp({benefit, premium, isLabelled, fewest, mayBeMean}: Candidate, sums: Sums): boolean {
  if (sums.rows < fewest || (benefit ?? premium) === undefined) return false;
  const near = (stated: number | undefined, sum: number): boolean =>
    stated === undefined || Math.abs(stated - sum) <= (Number.isInteger(stated) ? 0.5 : 0.051) + 1e-9 * sum;
  // Premiums of different frequencies are often totalled as a year's worth, so a label excuses them.
  const premiumIs = (sum: number): boolean => near(premium, sum) || (isLabelled && benefit !== undefined);
  if (near(benefit, sums.benefit) && premiumIs(sums.premium)) return true;
  if (benefit !== undefined && sums.weighted !== sums.benefit && near(benefit, sums.weighted)) return true;
  return mayBeMean && near(benefit, sums.benefit / sums.rows) && premiumIs(sums.premium / sums.rows);
}
