import {type GroupMortality, mortalityOf} from "../../lib/assumptions/basis.js";
import type {Improvement} from "../../lib/life/improvement.js";
import {fingerprint} from "../../lib/mortality/fingerprint.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import type {Results} from "../results/results.js";
import {lifeName} from "./phrases.js";

/** What is assumed of the deaths of one life, or of one sex in a part of the report. */
export interface MortalityUse {
  readonly user: string;
  readonly mortality: Mortality;
  readonly improvement?: number | Improvement;
}

export const PEOPLE = {male: "men", female: "women"} as const;

export function mortalityUses(results: Results): MortalityUse[] {
  const {people, book, rates} = results;
  const use = (user: string, {table, options}: GroupMortality): MortalityUse => ({
    user,
    mortality: table,
    improvement: options.improvement
  });
  const sexes = ["male", "female"] as const;
  return [
    ...people.map(({mortality, options}, k) => use(lifeName(results, k), {table: mortality, options})),
    ...sexes.flatMap((sex) => (book ? use(`${PEOPLE[sex]} in the policy file`, mortalityOf(book.basis, {sex})) : [])),
    ...sexes.flatMap((sex) => {
      const rate = rates?.find((one) => one.sex === sex);
      return rate ? use(`${PEOPLE[sex]} in the rate table`, mortalityOf(rate.basis, rate.insured.people[0])) : [];
    })
  ];
}

/** The uses that have the same key, each group with its first member and all its users. */
export function alike(
  uses: readonly MortalityUse[],
  keyOf: (use: MortalityUse) => string
): {first: MortalityUse; users: string[]}[] {
  const groups = new Map<string, {first: MortalityUse; users: string[]}>();
  for (const use of uses) {
    const key = keyOf(use);
    if (!groups.has(key)) groups.set(key, {first: use, users: []});
    groups.get(key)!.users.push(use.user);
  }
  return [...groups.values()];
}

/** Each distinct mortality in the basis, with those it is used for. */
export function mortalitiesOf(results: Results): {mortality: Mortality; users: string[]}[] {
  const groups = alike(mortalityUses(results), ({mortality}) => mortality.name + fingerprint(mortality));
  return groups.map(({first, users}) => ({mortality: first.mortality, users}));
}
