// The link from the general calculator to the report page.
import type {ProductValues} from "../../course/calculator/any-product.js";
import {sampleScale} from "../../course/shared/sample-scale.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {productOf, PRODUCTS} from "../../lib/contracts/products.js";
import {listOf} from "../../lib/input/check.js";
import type {Improvement} from "../../lib/life/adjustment.js";
import {capitalised} from "../../lib/notation/format.js";
import type {Values} from "../form/field.js";
import {writeNumber} from "../form/parse-number.js";
import {scaleKey} from "../tables/scale-shelf.js";
import {amount, common, link, percent, type Query, tableKey} from "./write-up.js";

const unless = <T>(value: T, usual: T): T | undefined => (value === usual ? undefined : value);

function productQuery(policy: Policy): Query {
  const {benefit = 1, growth, refund} = policy;
  return {
    title: capitalised(PRODUCTS[productOf(policy)].name),
    "product.type": productOf(policy),
    "product.benefit": amount(benefit),
    // Left out, it would be the blank report's own term.
    "product.term": policy.term ?? "",
    "product.defer": policy.defer,
    "product.frequency": policy.frequency,
    "product.growth": typeof growth === "object" ? "schedule" : unless(growth, "level"),
    "product.amounts": typeof growth === "object" ? growth.map(amount).join(" ") : undefined,
    "product.escalation": percent(policy.escalation),
    "product.timing": policy.timing,
    "product.guarantee": policy.guarantee,
    "product.reversion": percent(policy.reversion),
    "product.loanRate": percent(policy.loanRate),
    "product.refund": typeof refund === "object" ? "interest" : refund ? "plain" : undefined,
    "product.refund.rate": typeof refund === "object" ? percent(refund.rate) : undefined,
    "product.premiumFrequency": policy.premiumFrequency,
    "product.premiumEscalation": percent(policy.premiumEscalation),
    "product.premiumGrowth": policy.premiumGrowth?.map((multiple) => writeNumber(multiple)).join(" ")
  };
}

function improvementQuery(path: string, given: number | Improvement = 0): Query {
  const {rate, scale, baseYear, valuationYear}: Improvement = typeof given === "number" ? {rate: given} : given;
  return {
    [path]: percent(rate || undefined),
    [`${path}.scale`]: scale && (scale === sampleScale ? "sample" : scaleKey(scale)),
    [`${path}.baseYear`]: baseYear,
    [`${path}.valuationYear`]: valuationYear
  };
}

/** The fields of the report's form that give the calculator's policy and basis. */
export function reportQuery(values: Values, {policy, people, status}: ProductValues): Query {
  const [first, second] = people;
  return {
    ...productQuery(policy),
    ...common(values),
    "life.selectedAt": values.selectedAt,
    "mortality.fractional": values.fractional,
    "mortality.rating.multiple": unless(values.multiple, 1),
    "mortality.rating.add": unless(values.add, 0),
    "mortality.rating.ageShift": unless(values.ageShift, 0),
    ...improvementQuery("mortality.improvement", first.lifeOptions?.improvement),
    ...(second && {
      "secondLife.status": status,
      "secondLife.age": second.age,
      "secondLife.table": tableKey(second.mortality),
      ...(values.secondScale && improvementQuery("secondLife.improvement", second.lifeOptions?.improvement))
    }),
    ...(values.gross && {
      "expenses.acquisition": amount(values.acquisition),
      "expenses.maintenance": amount(values.maintenance),
      "expenses.claim": amount(values.claim),
      "expenses.inflation": percent(values.inflation),
      "expenses.premiumShare": percent(values.premiumShare),
      "expenses.firstYearShare": percent(values.firstYearShare),
      "expenses.profitShare": percent(values.profitShare)
    })
  };
}

/** From the values of the general calculator, and its results. */
export function writeUpProduct(values: Values): HTMLElement {
  const dropped = [
    values.method !== "level" && "the full preliminary term method",
    values.floor && "the floor at zero"
  ].filter((what) => typeof what === "string");
  const caveat = dropped.length
    ? ` Its reserves will differ from these: a report does not use ${listOf(dropped)}.`
    : "";
  return link(reportQuery(values, values.results), caveat);
}
