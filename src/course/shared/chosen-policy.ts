import type {Mortality} from "../../lib/mortality/mortality.js";
import type {Policy, Product} from "../../lib/contracts/policy.js";
import {PRODUCTS} from "../../lib/contracts/products.js";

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

/** Whether the product has a term. While a form cannot read its product, the term stays in view. */
export const hasTerm = ({product}: {readonly product?: Product}): boolean =>
  product === undefined || PRODUCTS[product].takes.includes("term");

export function chosenPolicy(inputs: Pick<ChosenPolicy, "product" | "term" | "capital">): Policy & {product: Product} {
  const {product, term, capital} = inputs;
  return {product, benefit: capital, term: hasTerm(inputs) ? term : undefined};
}
