import {csvParseRows} from "d3-dsv";
import {csv} from "../../data/embedded.js";
import {listOf, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {lifeTable} from "./life-table.js";
import {makeham} from "./makeham.js";
import type {Mortality, Sex} from "./mortality.js";
import {ratesInCsv} from "./rates-csv.js";

export interface BuiltInTable {
  /** Its name in an address or on the command line. */
  readonly id: string;
  /** Other names that are accepted for it. */
  readonly aliases: readonly string[];
  /** A sentence or two on whose mortality it is. */
  readonly about: string;
  readonly mortality: Mortality;
}

/** "TV95" is a label that TV 73/77 has been passed around under. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {tv7377: ["tv95"]};

function fromCsv([id, name, sex, about, source]: string[]): BuiltInTable {
  const mortality = lifeTable({name, sex: (sex || undefined) as Sex | undefined, source, ...ratesInCsv(id, csv[id])});
  return {id, aliases: ALIASES[id] ?? [], about, mortality};
}

const STANDARD = {
  a: 0.00022,
  b: 2.7e-6,
  c: 1.124,
  source: "Dickson, Hardy and Waters, Actuarial Mathematics for Life Contingent Risks"
};

const LAWS: readonly BuiltInTable[] = [
  {
    id: "standard-ultimate",
    aliases: ["sult"],
    about: "The Makeham law behind the Standard Ultimate Life Table of the actuarial exams.",
    mortality: makeham({...STANDARD, name: "Standard ultimate model"})
  },
  {
    id: "standard-select",
    aliases: ["sssm"],
    about: "The standard ultimate model, with lighter mortality in the first two years after selection.",
    mortality: makeham({...STANDARD, name: "Standard select model", select: {years: 2, factor: 0.9}})
  }
];

// csvParseRows, unlike csvParse, compiles no code, so the tables also load under a strict content security policy.
const CREDITS = csvParseRows(csv.credits).slice(1);

/**
 * Every built-in mortality, with its id and a few words on whose it is.
 *
 * @example builtInTables[0].id // "grm95"
 */
export const builtInTables: readonly BuiltInTable[] = Object.freeze([...CREDITS.map(fromCsv), ...LAWS]);

const plain = (id: string): string => id.toLowerCase().replace(/[-_]/g, "");

/**
 * A built-in mortality by its id. Letter case and hyphens do not matter, so the name it is exported under works too.
 *
 * @example builtInTable("grm95").name // "GRM 95"
 */
export function builtInTable(id: string): Mortality {
  const found = findBuiltIn(id);
  if (found) return found;
  const known = listOf(builtInTables.map((table) => table.id));
  throw new InputError("table", `There is no built-in table named ${quote(id)}. Choose ${known}.`, "not-a-choice");
}

export function findBuiltIn(id: string): Mortality | undefined {
  const key = plain(String(id));
  return builtInTables.find((table) => plain(table.id) === key || table.aliases.includes(key))?.mortality;
}
