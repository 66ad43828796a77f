// The flags that may differ by sex: the table, its rating and its improvement.
import {Option} from "commander";
import {InputError} from "../../lib/input/input-error.js";
import type {Improvement, Rating} from "../../lib/life/adjustment.js";
import {improvementFactors} from "../../lib/life/improvement.js";
import type {Mortality, Sex} from "../../lib/mortality/mortality.js";
import {note, type Terminal} from "../shared/command.js";
import {findScale} from "../shared/find-scale.js";
import {findTable} from "../shared/find-table.js";
import {numberFlag} from "../shared/flags.js";
import {percentReader} from "./percent-flags.js";

export interface MortalityFlags {
  readonly table?: readonly string[];
  readonly rating?: readonly string[];
  readonly ageShift?: readonly string[];
  readonly improvement?: readonly string[];
  readonly baseYear?: readonly string[];
  readonly valuationYear?: number;
}

export type EachSex<T> = Partial<Record<Sex, T>>;

export interface MortalityBySex {
  readonly table: EachSex<Mortality>;
  readonly rating?: EachSex<Rating>;
  readonly improvement?: EachSex<Improvement>;
}

const SEXES = ["male", "female"] as const;
const YEARS = {min: 1800, max: 2400, whole: true};

const repeated = (flags: string, description: string): Option =>
  new Option(flags, description).argParser((given, earlier: string[] = []) => [...earlier, given]);

export const mortalityFlags = (): Option[] => [
  repeated("--table <[sex=]name or file>", "mortality for everybody; or repeat it with male= and female="),
  repeated("--rating <[sex=]percent>", "death rates as a share of the table's, such as 85%"),
  repeated("--age-shift <[sex=]years>", "years added to the age at which the table is read"),
  repeated("--improvement <[sex=]percent or file>", "a yearly fall in death rates, or a scale"),
  repeated("--base-year <[sex=]year>", "the year that the table's rates are for"),
  numberFlag("--valuation-year <year>", "the first calendar year of the projection", 0, YEARS).default(undefined)
];

async function eachSex<T>(
  field: string,
  noun: string,
  given: readonly string[] | undefined,
  read: (typed: string, sex?: Sex) => T | Promise<T>
): Promise<EachSex<T>> {
  const values: EachSex<T> = {};
  for (const item of given ?? []) {
    const [, label, typed] = /^(?:(male|female)=)?(.*)$/is.exec(item)!;
    const sex = label?.toLowerCase() as Sex | undefined;
    const sexes = sex ? [sex] : SEXES;
    if (sexes.some((each) => each in values)) {
      throw new InputError(
        field,
        `Give one ${noun} for everybody, or one with male= and one with female=.`,
        "conflict"
      );
    }
    const value = await read(typed, sex);
    for (const each of sexes) values[each] = value;
  }
  return values;
}

/** Where both sexes have the same parts they get the same object, so that a file needs no column of sexes. */
function combined<A, B, T>(a: EachSex<A>, b: EachSex<B>, join: (a?: A, b?: B) => T): EachSex<T> {
  const male = join(a.male, b.male);
  return {male, female: a.male === a.female && b.male === b.female ? male : join(a.female, b.female)};
}

const numberReader =
  (flags: string, range: object) =>
  (typed: string): number =>
    numberFlag(flags, "", 0, range).parseArg!(typed, 0);

function noteOtherSex(found: {name: string; sex?: Sex}, noun: string, terminal: Terminal, sex?: Sex): void {
  if (!sex || !found.sex || found.sex === sex) return;
  note(terminal, `${found.name} is a ${found.sex} ${noun}, but is used for ${sex} lives.`);
}

export async function mortalityFrom(flags: MortalityFlags, terminal: Terminal): Promise<MortalityBySex> {
  if (!flags.table) throw new InputError("table", "Give the mortality, as in --table grm95.", "missing");
  const table = await eachSex("table", "table", flags.table, async (name, sex) => {
    const found = await findTable(name, terminal, undefined, sex);
    noteOtherSex(found, "table", terminal, sex);
    return found;
  });
  return {table, rating: await ratingFrom(flags, terminal), improvement: await improvementFrom(flags, terminal)};
}

async function ratingFrom({rating, ageShift}: MortalityFlags, terminal: Terminal): Promise<MortalityBySex["rating"]> {
  if (!rating && !ageShift) return undefined;
  const percent = percentReader("--rating <percent>", {min: 0}, terminal);
  const multiples = await eachSex("rating", "rating", rating, (typed) => {
    if (/^[^+]*%\s*$/.test(typed)) return percent(typed);
    throw new InputError(
      "rating",
      "Write it as a share of the table, with its sign: 150% is half as much again.",
      "wrong-type"
    );
  });
  const years = numberReader("--age-shift <years>", {min: -50, max: 50, whole: true});
  const shifts = await eachSex("ageShift", "shift", ageShift, years);
  return combined(multiples, shifts, (multiple, ageShift) => ({multiple, ageShift}));
}

async function improvementFrom(flags: MortalityFlags, terminal: Terminal): Promise<MortalityBySex["improvement"]> {
  const {improvement, baseYear, valuationYear} = flags;
  if (!improvement) {
    if (!baseYear && valuationYear === undefined) return undefined;
    throw new InputError(
      baseYear ? "baseYear" : "valuationYear",
      "It has no effect without --improvement.",
      "conflict"
    );
  }
  const percent = percentReader("--improvement <percent>", {below: 100}, terminal);
  const falls = await eachSex("improvement", "improvement", improvement, async (typed, sex): Promise<Improvement> => {
    if (/^[-+\d.,\s]*%?$/.test(typed)) return {rate: percent(typed)};
    const scale = await findScale(typed, terminal, sex);
    noteOtherSex(scale, "scale", terminal, sex);
    return {scale};
  });
  const bases = await eachSex("baseYear", "year", baseYear, numberReader("--base-year <year>", YEARS));
  return combined(falls, bases, (fall, baseYear): Improvement => {
    if (!fall) return {rate: 0};
    if (baseYear === undefined && (fall.scale || valuationYear !== undefined)) {
      throw new InputError("baseYear", "Give the year that the table's rates are for.", "missing");
    }
    if (baseYear !== undefined && valuationYear === undefined) {
      throw new InputError("valuationYear", "Give the calendar year in which the projection starts.", "missing");
    }
    const whole = {...fall, baseYear, valuationYear};
    // Its faults belong to the flags, not to the first policy that meets them.
    improvementFactors(whole);
    return whole;
  });
}
