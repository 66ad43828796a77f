import type {Mortality} from "../../lib/mortality/mortality.js";
import type {Policy, Product} from "../../lib/contracts/policy.js";

/** The inputs of a chapter that follows one policy of the reader's choice. */
export interface ChosenPolicy {
  readonly table: Mortality;
  readonly age: number;
  readonly product: Product;
  /** Ignored for the whole of life. */
  readonly term: number;
  readonly rate: number;
  readonly capital: number;
}

export function chosenPolicy({product, term, capital}: ChosenPolicy): Policy {
  return {product, benefit: capital, term: product === "whole" ? undefined : term};
}
