import type {TermInputs} from "../term-insurance/quote.js";
import {builtInTable} from "../../lib/tables.js";

export interface TermExample {
  readonly title: string;
  /** The calculator's inputs, as its address gives them: the rate is a percentage, and the table an id. */
  readonly query: Omit<Required<TermInputs>, "rate" | "table"> & {readonly rate: number; readonly table: string};
  /** The published figures, which are only ever compared with. The yearly table is in src/data/examples. */
  readonly published: {
    readonly singlePremium: number;
    readonly levelPremium: number;
    readonly misprintedAnnuity: number;
  };
}

export const TERM_EXAMPLE_SOURCE =
  "F. Brito and S. Vraja, Life Contingencies I practical assignment, NOVA School of Science and Technology, 2023";

const common = {premiumTerm: 3, capital: 1000, lives: 100_000, paid: "year"} as const;

export const termExamples = {
  "example-1": {
    title: "Example 1",
    query: {age: 30, term: 10, rate: 3, table: "grm95", class: "standard", ...common},
    published: {singlePremium: 12.301563573829, levelPremium: 4.227728235818, misprintedAnnuity: 1.3120099135295764}
  },
  "example-2": {
    title: "Example 2",
    query: {age: 45, term: 5, rate: 4, table: "grf95", class: "aggravated", ...common},
    published: {singlePremium: 7.067100707535, levelPremium: 2.452487866261, misprintedAnnuity: 1.239549444434215}
  }
} as const satisfies Record<string, TermExample>;

export type TermExampleId = keyof typeof termExamples;

export function inputsOf({query}: TermExample): TermInputs {
  return {...query, rate: query.rate / 100, table: builtInTable(query.table)};
}

/** The calculator's address with every input spelt out, so that the link outlives a change of defaults. */
export function calculatorLink({query}: TermExample): string {
  return `./term-insurance.html?${new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]))}`;
}
