// The general calculator's inputs as a Policy, and which of them apply to which product.
import type {CoverOption, Policy, Product} from "../../lib/contracts/policy.js";
import {PRODUCTS} from "../../lib/contracts/products.js";
import {InputError} from "../../lib/input/input-error.js";
import type {Frequency} from "../../lib/payments/payments.js";

export interface PolicyInputs {
  readonly product: Product;
  readonly benefit: number;
  readonly term?: number;
  readonly defer: number;
  readonly growth: "level" | "increasing" | "decreasing" | "schedule";
  /** With the growth `"schedule"`, in place of the benefit and the term. */
  readonly amounts: readonly number[];
  readonly frequency: Frequency;
  readonly timing: "due" | "immediate";
  readonly guarantee: number;
  readonly escalation?: number;
  readonly reversion?: number;
  readonly loanRate?: number;
  readonly refund?: "none" | "plain" | "interest";
  readonly refundRate: number;
  readonly premiumTerm?: number;
  readonly premiumFrequency: Frequency;
  readonly premiumEscalation?: number;
  readonly premiumGrowth?: readonly number[];
}

type Given = Partial<PolicyInputs>;

const hasRefund = ({refund = "none"}: Given): boolean => refund !== "none";

/** Whether all that the product pays is one sum on one date. */
function paysOnOneDate(product: Product): boolean {
  const {takes, promise} = PRODUCTS[product];
  return promise({term: takes.includes("term") ? 1 : undefined}).cover.every(({kind}) => kind === "maturity");
}

/**
 * Whether an option has a part to play. For one sum on one date, a deferral would only be a longer term, growth only
 * another amount, and the frequency matters only to a refund.
 */
export function applies(option: CoverOption, inputs: Given): boolean {
  const {product} = inputs;
  if (product === undefined || !PRODUCTS[product].takes.includes(option)) return false;
  const isForARun = option === "defer" || option === "growth" || (option === "frequency" && !hasRefund(inputs));
  return !(isForARun && paysOnOneDate(product));
}

export const isListed = (inputs: Given): boolean => applies("growth", inputs) && inputs.growth === "schedule";

export const hasSpouse = (inputs: Given): boolean => applies("reversion", inputs) && Boolean(inputs.reversion);

export function policyOf(inputs: PolicyInputs): Policy {
  const {product, term, growth, amounts, refund, premiumTerm, premiumFrequency, premiumEscalation} = inputs;
  checkPattern(inputs);
  const listed = isListed(inputs);
  const cover: Pick<Policy, CoverOption> = {
    term: listed ? undefined : term,
    defer: inputs.defer || undefined,
    frequency: inputs.frequency,
    growth: growth === "schedule" ? amounts : growth,
    escalation: inputs.escalation || undefined,
    timing: inputs.timing,
    guarantee: inputs.guarantee || undefined,
    reversion: inputs.reversion || undefined,
    loanRate: inputs.loanRate,
    refund: refund === "interest" ? {rate: inputs.refundRate} : hasRefund(inputs) || undefined
  };
  const used = Object.entries(cover).filter(
    ([key, value]) => value !== undefined && applies(key as CoverOption, inputs)
  );
  return {
    product,
    benefit: listed ? 1 : inputs.benefit,
    // With no periods to fit, the term may end on any day.
    ...(!applies("frequency", inputs) && !Number.isInteger(term ?? 0) && {frequency: "continuous"}),
    ...Object.fromEntries(used),
    premiumTerm,
    premiumFrequency,
    premiumEscalation: premiumEscalation || undefined,
    premiumGrowth: inputs.premiumGrowth?.length ? inputs.premiumGrowth : undefined
  };
}

/** Refuses, in the form's own words, what cannot go together. */
function checkPattern(inputs: PolicyInputs): void {
  const {product, term, growth, premiumEscalation, premiumGrowth} = inputs;
  if (!applies("term", inputs) && (growth === "schedule" || growth === "decreasing")) {
    const why = growth === "schedule" ? "A schedule of amounts comes to an end" : "A decreasing amount runs down to 0";
    throw new InputError("growth", `${why}, so choose term insurance for it.`, "conflict");
  }
  if (PRODUCTS[product].needsTerm && term === undefined && !isListed(inputs)) {
    throw new InputError("term", "This product needs a term. For cover with no end, choose whole life.", "missing");
  }
  if (premiumEscalation && premiumGrowth?.length) {
    throw new InputError(
      "premiumGrowth",
      "Premiums can rise at a rate or follow a list, but not both. Clear one of them.",
      "conflict"
    );
  }
}
