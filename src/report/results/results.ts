import {annuity} from "../../lib/valuation/annuity.js";
import {checkExpenses, type Expenses} from "../../lib/assumptions/expenses.js";
import {grossPremium} from "../../lib/valuation/gross-premium.js";
import {insurance} from "../../lib/valuation/insurance.js";
import {type Contract, contractOf} from "../../lib/contracts/contract.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {portfolioPath, type PortfolioRow} from "../../lib/projection/portfolio-path.js";
import {premium, singlePremium} from "../../lib/valuation/premium.js";
import {type ReserveRow, reserves} from "../../lib/valuation/reserve.js";
import {project, type ProjectionRow} from "../../lib/projection/project.js";
import {inBasis} from "../basis/basis-error.js";
import {type Resolved} from "../basis/resolve.js";
import {type Book, valueBook} from "./book-values.js";

/** Every figure that the document reports. The checks test these, and not a second copy. */
export interface Results extends Omit<Resolved, "book" | "basis"> {
  readonly basis: Resolved["file"];
  readonly assumed: Resolved["basis"];
  readonly contract: Contract;
  /** Undefined when every expense is 0. */
  readonly costs?: Required<Expenses>;
  readonly hasLapses: boolean;
  readonly insurance: number;
  readonly annuity: number;
  readonly single: number;
  readonly level: number;
  /** The level premium, if there are no expenses. */
  readonly gross: number;
  /** The policy at the premium charged, or else at the gross premium. */
  readonly sold: Policy & {readonly premium: number};
  readonly instalment?: number;
  /** Net premium reserves. With two lives, while both are alive. */
  readonly reserves: readonly ReserveRow[];
  /** For a last survivor: the same with only one alive, and averaged over the policies in force. */
  readonly states?: Readonly<Record<"first" | "second" | "any", readonly ReserveRow[]>>;
  /** Of the policy as sold, if expenses or a premium charged make that differ. */
  readonly grossReserves?: readonly ReserveRow[];
  readonly path: readonly PortfolioRow[];
  /** Of the policy as sold, if it has lapses or a premium charged and its payments fall on months. */
  readonly projection?: readonly ProjectionRow[];
  readonly book?: Book;
}

export function resultsOf(resolved: Resolved): Results {
  const {file: basis, status: x, interest, policy} = resolved;
  const contract = contractOf(policy);
  const {type, term, frequency, premiumFrequency, premium: charged} = basis.product;
  const costs = Object.values(basis.expenses ?? {}).some(Boolean) ? checkExpenses(basis.expenses!) : undefined;
  const hasLapses = [basis.lapses].flat().some(Boolean);
  const level = premium(x, interest, policy);
  const gross = costs ? grossPremium(x, interest, policy, costs) : level;
  const sold = {...policy, premium: charged ?? gross};
  const paying = contract.premiums.term === Infinity ? undefined : contract.premiums.term;
  const inState = (state: "first" | "second" | "any") => reserves(x, interest, policy, {state});
  const projected =
    (hasLapses || charged !== undefined) && frequency !== "continuous" && premiumFrequency !== "continuous";
  return {
    ...resolved,
    basis,
    assumed: resolved.basis,
    contract,
    costs,
    hasLapses,
    insurance: insurance(x, interest, {term, frequency, endowment: type === "endowment"}),
    annuity: annuity(x, interest, {term: paying, frequency: premiumFrequency}),
    single: singlePremium(x, interest, policy),
    level,
    gross,
    sold,
    instalment: premiumFrequency === "continuous" ? undefined : sold.premium / premiumFrequency,
    reserves: reserves(x, interest, policy),
    states:
      basis.secondLife?.status === "last"
        ? {first: inState("first"), second: inState("second"), any: inState("any")}
        : undefined,
    grossReserves: costs || charged !== undefined ? reserves(x, interest, sold, {expenses: costs}) : undefined,
    path: portfolioPath(x, interest, policy, {lives: basis.lives}),
    projection: projected ? project(x, interest, sold, {lapse: basis.lapses, expenses: costs}) : undefined,
    book: resolved.book && inBasis(() => valueBook(basis.policies!.records, resolved.book!), "policies.records")
  };
}
