import {portfolioPath, type PortfolioRow} from "../../lib/projection/portfolio-path.js";
import {project, type ProjectionRows} from "../../lib/projection/project.js";
import {viewAtIssue} from "../../lib/valuation/policy-states.js";
import {singlePremium} from "../../lib/valuation/premium.js";
import {valueOf} from "../../lib/valuation/present-value.js";
import {type ReserveRow, reserves} from "../../lib/valuation/reserve.js";
import {inBasis} from "../basis/basis-error.js";
import type {Resolved} from "../basis/resolve.js";
import {type Book, valueBook} from "./book-values.js";
import {type ContractLives, dependenceOf} from "./lives.js";
import {type Pays, paysOf} from "./pays.js";
import {type Pricing, pricingOf} from "./pricing.js";
import {type TestedProfit, testedProfit} from "./profit.js";
import {type PremiumRate, premiumRates} from "./rate-table.js";
import {type StateReserves, stateReserves} from "./states.js";

/** Every figure that the document reports. The checks test these, and not a second copy. */
export interface Results extends Omit<Resolved, "book">, Pricing, ContractLives {
  readonly pays: Pays;
  /** The values of a benefit of 1, and of a premium of 1 a year. */
  readonly insurance: number;
  readonly annuity: number;
  readonly single: number;
  /** Of the premium payable, unless that is continuous. */
  readonly instalment?: number;
  /** Net premium reserves, while everybody is alive. */
  readonly reserves: readonly ReserveRow[];
  readonly states?: StateReserves;
  /** Of the policy as sold, if expenses or a premium charged make that differ. */
  readonly grossReserves?: readonly ReserveRow[];
  readonly path: readonly PortfolioRow[];
  /** Of the policy as sold, if it can lapse or has a premium charged. */
  readonly projection?: ProjectionRows;
  readonly book?: Book;
  readonly profit?: TestedProfit;
  readonly rates?: readonly PremiumRate[];
}

export function resultsOf(resolved: Resolved): Results {
  const {file, basis, insured, status: x, interest, policy, contract, book} = resolved;
  const pricing = pricingOf(resolved);
  const {costs: expenses, sold, isProjected} = pricing;
  const {frequency} = contract.premiums;
  const view = viewAtIssue(x, interest, contract);
  const {lapse, surrender} = basis;
  return {
    ...resolved,
    ...pricing,
    ...dependenceOf(basis, insured, contract),
    pays: paysOf(contract),
    insurance: valueOf(view, contract.cover),
    annuity: valueOf(view, [contract.premiums]),
    single: singlePremium(x, interest, policy),
    instalment: frequency === "continuous" ? undefined : sold.premium / frequency,
    reserves: reserves(x, interest, policy),
    states: stateReserves(resolved),
    grossReserves: expenses || file.product.premium !== undefined ? reserves(x, interest, sold, {expenses}) : undefined,
    path: portfolioPath(x, interest, policy, {lives: file.lives}),
    projection: isProjected ? project(x, interest, sold, {lapse, surrender, expenses}) : undefined,
    book: book && inBasis(() => valueBook(file.policies!.records, book), "policies.records"),
    profit: testedProfit(resolved),
    rates: premiumRates(resolved)
  };
}
