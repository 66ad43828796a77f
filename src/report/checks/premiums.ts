import {NEGLIGIBLE} from "../../lib/life/status.js";
import {sumOf} from "../../lib/numeric/sum.js";
import type {Results} from "../results/results.js";
import {type Check, largest, precisionOf, toleranceOf} from "./check.js";
import type {Step} from "./roll-forward.js";

export function equivalence(results: Results, steps: readonly Step[]): Check[] {
  const {basis, status, interest, contract, costs, single, level, gross} = results;
  const sum = (amount: (step: Step) => number): number =>
    sumOf(steps, (step) => amount(step) * interest.discount(step.from));
  const maturity =
    basis.product.type === "endowment" ? status.survival(contract.term) * interest.discount(contract.term) : 0;
  const claims = sum((step) => step.claims) + maturity;
  const [benefits, tolerance] = [contract.benefit * claims, toleranceOf(results)];
  const net = {
    name: "Equivalence, net premiums",
    how: "Premiums and claims are added up afresh, a month at a time. The single premium, and the value of the level premiums, must each equal the value of the benefits.",
    residual: largest([single - benefits, level * sum((step) => step.premiums) - benefits]),
    tolerance
  };
  if (!costs) return [net];
  const kept = sum(
    ({from, premiums}) => premiums * (1 - costs.profitShare - (from < 1 ? costs.firstYearShare : costs.premiumShare))
  );
  const upkeep = sum(({from, inForce}) => (Number.isInteger(from) ? inForce * costs.maintenance : 0));
  const residual = Math.abs(gross * kept - benefits - costs.acquisition - upkeep - costs.claim * claims);
  const how = "In the same way, the gross premiums must pay for the benefits, the expenses and any margin for profit.";
  return [net, {name: "Equivalence, gross premium", how, residual, tolerance}];
}

/** D and N, C and M, at `perYear` steps a year. They run from the life's own death rates, for `years`. */
function columnsOf({status, interest}: Results, perYear: number, years: number) {
  const [D, C] = [[100_000], [] as number[]];
  for (let k = 0; k < Math.round(years * perYear) && D[k] > NEGLIGIBLE; k++) {
    const [from, to] = [k / perYear, (k + 1) / perYear];
    const [q, v] = [1 - status.survival(to, from), interest.discount(to, from)];
    C.push(D[k] * v * q);
    D.push(D[k] * v * (1 - q));
  }
  const onwards = (column: number[]): number[] =>
    column.reduceRight((sums, each) => (sums.push(sums.at(-1)! + each), sums), [0]).reverse();
  return {D, N: onwards(D), M: onwards(C)};
}

export function commutationChecks(results: Results): Check[] {
  const {basis, contract, insurance, annuity} = results;
  const {type, frequency, premiumFrequency} = basis.product;
  const check = (
    name: string,
    perYear: number | "continuous",
    direct: number,
    how: string,
    ratio: (perYear: number) => number
  ): Check =>
    perYear === "continuous"
      ? {
          name,
          how: "Commutation columns hold payments on fixed dates, and these are continuous. The equivalence check covers them by integration."
        }
      : {name, how, residual: Math.abs(ratio(perYear) - direct), tolerance: precisionOf(results) * Math.max(1, direct)};
  return [
    check(
      "Commutation, insurance",
      frequency,
      insurance,
      "Columns D, C and M are built from the death rates and discount factors of this policy, with a row for each claim period. Their ratio must equal the direct sum for a benefit of 1.",
      (perYear) => {
        const {D, M} = columnsOf(results, perYear, contract.term);
        return (M[0] + (type === "endowment" ? D.at(-1)! : 0)) / D[0];
      }
    ),
    check(
      "Commutation, annuity",
      premiumFrequency,
      annuity,
      "Columns D and N are built with a row for each premium date. Their ratio must equal the direct sum for a premium of 1 a year.",
      (perYear) => {
        const {D, N} = columnsOf(results, perYear, contract.premiums.term - 1 / perYear);
        return N[0] / D[0] / perYear;
      }
    )
  ];
}
