import type {Subject} from "../subject.js";

type Lib = Subject["lib"];
export type Life = ReturnType<Lib["life"]>;
export type Rate = Parameters<Lib["premium"]>[1];
export type Policy = Parameters<Lib["premium"]>[2];
export type Priced = readonly [Life, Rate, Policy];

export const EXPENSES = {acquisition: 300, maintenance: 24, claim: 90, premiumShare: 0.03, firstYearShare: 0.3};
export const LAPSES = [0.1, 0.06, 0.03];

/** The lives, rates and policies that the cases share. */
export function inputsOf({lib, tables}: Subject) {
  const {life, onDeath, onSurvival, whileAlive} = lib;
  const x = life(tables.grm95, 40);
  const y = life(tables.grf95, 37);
  const law = life(tables.standardUltimate, 50);
  const old = life(tables.tv7377, 70);
  const between = life(tables.ssa2020Male, 44.3, {fractional: "constant-force"});
  const select = life(tables.standardSelect, 46, {selectedAt: 45});
  const rated = life(tables.ssa2020Female, 52.5, {
    fractional: "balducci",
    selection: lib.riskClasses.aggravated,
    rating: {multiple: 1.5, add: 0.001, ageShift: 2},
    improvement: {rate: 0.012, baseYear: 2020, valuationYear: 2026}
  });
  const pair = lib.couple(old, life(tables.tv7377, 74), {shock: 0.002, bereavement: 1.4});
  const curve = lib.spotCurve([
    {year: 0.5, spot: -0.002},
    {year: 3, spot: 0.015},
    {year: 12, spot: 0.031}
  ]);
  const q = (age: number) => 0.0005 + 0.00004 * 1.09 ** age;
  const selectTable = lib.lifeTable({
    firstAge: 22,
    qx: Array.from({length: 79}, (_, i) => q(22 + i)),
    select: {firstAge: 20, qx: Array.from({length: 51}, (_, i) => [0.6 * q(20 + i), 0.8 * q(21 + i)])}
  });

  const benefit = 50_000;
  const term = {benefit, term: 15};
  const endowment = {product: "endowment", benefit, term: 12} as const;
  const continuous = {frequency: "continuous", premiumFrequency: "continuous"} as const;
  const covers: Record<string, Priced> = {
    term: [x, 0.03, {...term, premiumTerm: 5}],
    "whole life": [old, 0.04, {benefit}],
    "limited whole life on a law": [law, 0.05, {product: "whole", benefit, premiumTerm: 15}],
    endowment: [x, 0.03, endowment],
    "monthly endowment on a curve": [between, curve, {...endowment, frequency: 12, premiumFrequency: 12}],
    "quarterly term on a rated life": [rated, 0.02, {...term, frequency: 4, premiumFrequency: 2, premiumTerm: 7.5}],
    "continuous endowment": [select, 0.05, {...endowment, ...continuous}],
    "decreasing term": [x, 0, {...term, growth: "decreasing"}],
    "increasing endowment": [life(selectTable, 35), -0.005, {...endowment, growth: "increasing"}],
    "listed amounts": [x, 0.03, {benefit, term: 4, growth: [1, 3, 2, 0.5], premiumTerm: 1}],
    "a given premium": [x, 0.03, {...endowment, premium: 3900, premiumFrequency: 4}],
    "joint life": [lib.jointLife(x, y), 0.03, endowment],
    "last survivor": [lib.lastSurvivor(x, y), curve, term],
    "dependent joint life": [pair.jointLife, 0.03, {benefit, term: 8}],
    "dependent last survivor": [pair.lastSurvivor, 0.03, {benefit, term: 8}],
    "deferred cover": [x, 0.03, {pays: [onDeath(1, {defer: 5, term: 10})], benefit, premiumTerm: 5}],
    "cover with two survival benefits": [
      x,
      0.03,
      {pays: [onDeath(2, {term: 10, frequency: 12}), onSurvival(0.3, 5), onSurvival(1, 10)], benefit}
    ]
  };
  const annuities: Record<string, Priced> = {
    "deferred annuity": [old, 0.03, {pays: [whileAlive(1, {defer: 5, frequency: 12})], benefit: 6000, premiumTerm: 5}],
    "annuity in arrears": [old, curve, {pays: [whileAlive(6000, {term: 10, timing: "immediate"})], premiumTerm: 1}]
  };
  const guarantees: Record<string, Priced> = {
    "guaranteed annuity": [old, 0.03, {pays: [whileAlive(6000, {guarantee: 5, term: 15})], premiumTerm: 1}],
    "deferred guaranteed annuity": [
      old,
      0.03,
      {pays: [whileAlive(6000, {defer: 3, guarantee: 5, frequency: 4, timing: "immediate"})], premiumTerm: 3}
    ]
  };
  return {x, y, law, old, between, select, rated, pair, curve, selectTable, covers, annuities, guarantees};
}

export function only<T>(all: Record<string, T>, ...names: string[]): Record<string, T> {
  return Object.fromEntries(names.map((name) => [name, all[name]]));
}

export function without<T>(all: Record<string, T>, ...names: string[]): Record<string, T> {
  return Object.fromEntries(Object.entries(all).filter(([name]) => !names.includes(name)));
}

/** The same calls, with some words added to each description. */
export function saying<T>(words: string, calls: Record<string, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [`${name}, ${words}`, call]));
}

export const BOOK_CSV = `policy_id,age,sex,product,sum_assured,premium,premium_frequency,term,premium_term,duration,count
001,32,M,term,100000,14,12,20,20,0,1
002,47.25,F,endowment,40000,450,4,25,20,7.25,3
003,61.5,M,whole,25000,700,1,,30,21.5,1
004,55,F,endowment,10000,400,2,10,10,10,2
`;
export const CURVE_CSV = "Tenor;Spot (%)\n6M;2,5\n2Y;3\n10Y;3,4\n";
export const TABLE_CSV = "age,male lx,female lx\n96,1000,1000\n97,700,760\n98,420,510\n99,150,260\n100,0,0\n";
