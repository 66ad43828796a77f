// The fields of the report's form for the product. Each option shows for the products that take it.
import {COVER_OPTIONS, type CoverOption, type Product} from "../../lib/contracts/policy.js";
import {PRODUCTS} from "../../lib/contracts/products.js";
import type {BasisFile} from "../../report/basis/schema.js";
import {productFields} from "../fields/product.js";
import {choice} from "../form/choice.js";
import {number} from "../form/number.js";
import {amount, compound, type Entries, numbers, onlyWhen, RATE, share, under, YEARS} from "./entry.js";

const CHANGE = {optional: "none", ...RATE};

function growthEntries(): Entries {
  const listed = ({product: {growth}}: BasisFile) => (typeof growth === "object" ? growth : undefined);
  const entries: Entries = {
    "product.growth": {
      ...productFields.growth,
      label: "Benefit over time",
      when: undefined,
      held: (basis) => (listed(basis) ? "schedule" : basis.product.growth)
    },
    "product.amounts": {
      ...numbers({
        label: "Multiples of the benefit, by year",
        value: "1",
        large: true,
        when: (values) => values["product.growth"] === "schedule"
      }),
      held: listed
    }
  };
  return compound("product.growth", entries, ({"product.growth": growth, "product.amounts": amounts}) =>
    growth === "schedule" ? amounts : growth === "level" ? undefined : growth
  );
}

function refundEntries(): Entries {
  const entries: Entries = {
    "product.refund": {
      ...productFields.refund,
      when: undefined,
      write: (refund: unknown) => (typeof refund === "object" ? "interest" : refund ? "plain" : "none")
    },
    "product.refund.rate": share({
      label: "Interest on the refund",
      value: 2,
      ...RATE,
      when: (values) => values["product.refund"] === "interest"
    })
  };
  return compound("product.refund", entries, ({"product.refund": refund, "product.refund.rate": rate}) =>
    refund === "interest" ? {rate} : refund === "plain" || undefined
  );
}

function coverEntries(): Record<CoverOption, Entries> {
  const timings = [
    {key: "due", label: "In advance (due)", value: undefined},
    {key: "immediate", label: "In arrears (immediate)", value: "immediate"}
  ];
  return {
    term: {"product.term": number({label: "Term", optional: "none", ...YEARS})},
    defer: {"product.defer": number({label: "Deferred for", optional: "0", ...YEARS})},
    frequency: {"product.frequency": {...productFields.frequency, label: "Benefits paid", when: undefined}},
    growth: growthEntries(),
    escalation: {"product.escalation": share({label: "Escalation", ...CHANGE})},
    timing: {"product.timing": choice<string | undefined>({label: "Timing", choices: timings})},
    guarantee: {"product.guarantee": number({label: "Guaranteed for", optional: "0", ...YEARS})},
    reversion: {
      "product.reversion": share({
        label: "Spouse’s share",
        hint: "Give the spouse as the second life.",
        optional: "none",
        min: 0,
        max: 100
      })
    },
    loanRate: {"product.loanRate": share({label: "Covers a loan at", optional: "no loan", ...RATE})},
    refund: refundEntries()
  };
}

export function productEntries({product}: BasisFile): Entries {
  const takes = (type: Product | undefined, option: CoverOption) => !type || PRODUCTS[type].takes.includes(option);
  // An option that arrives with a product that does not take it must show, or it could not be taken out.
  const isStray = (option: CoverOption) => product[option] !== undefined && !takes(product.type, option);
  const cover = coverEntries();
  const options = COVER_OPTIONS.map((option) =>
    onlyWhen((values) => isStray(option) || takes(values["product.type"], option), cover[option])
  );
  return {
    "product.type": productFields.product,
    "product.benefit": amount({label: "Benefit", hint: "For an annuity, the amount in its first year.", above: 0}),
    ...Object.assign({}, ...options),
    ...under("product", {
      premiumTerm: number({label: "Premium period", optional: "all", ...YEARS}),
      premiumFrequency: productFields.premiumFrequency,
      premiumEscalation: share({label: "Premium escalation", ...CHANGE}),
      premiumGrowth: numbers({label: "Or multiples of the premium, by year", optional: "level"}),
      premium: amount({
        label: "Premium charged",
        optional: "calculated",
        hint: "A total for a year. Leave it blank for the premium that balances."
      })
    }),
    lives: amount({label: "Number of policies", above: 0})
  };
}
