// The kinds of value that a basis file is made of.
import * as z from "zod";
import type {CoverOption, Policy} from "../../lib/contracts/policy.js";
import {PRODUCT_KEYS} from "../../lib/contracts/products.js";
import {MAX_AMOUNT, MAX_YEARS} from "../../lib/input/check.js";

export const words = z.string().max(500);
export const years = z.number().min(0).max(MAX_YEARS);
export const amount = z.number().min(0).max(MAX_AMOUNT);
export const rate = z.number().gt(-1).lt(1, "Rates are fractions below 1: for 3%, write 0.03");
export const frequency = z.literal([1, 2, 4, 12, "continuous"]);
export const productType = z.enum(PRODUCT_KEYS);
export const riskClass = z.enum(["aggravated", "standard", "preferred"]);

const probability = z.number().min(0).max(1);
const share = z.number().min(0).lt(1, "Shares are fractions below 1: for 3%, write 0.03");
const sex = z.enum(["male", "female"]);
const multiples = z.array(z.number().min(0)).min(1).max(MAX_YEARS);
const description = {name: z.string(), source: z.string().optional(), sex: sex.optional(), notes: z.array(z.string())};

export const tableRecord = z.strictObject({
  format: z.literal("life-contingencies/table"),
  version: z.literal(1),
  ...description,
  firstAge: years.int(),
  qx: z.array(probability).min(1),
  select: z.strictObject({firstAge: years.int(), qx: z.array(z.array(probability.nullable())).min(1)}).optional()
});

export const curveRecord = z.strictObject({
  format: z.literal("life-contingencies/curve"),
  version: z.literal(1),
  name: z.string(),
  notes: z.array(z.string()),
  rates: z.array(z.strictObject({year: years, spot: rate})).min(1)
});

export const scaleRecord = z.strictObject({
  format: z.literal("life-contingencies/scale"),
  version: z.literal(1),
  ...description,
  firstAge: years.int(),
  firstYear: z.int().optional(),
  rates: z.array(z.array(z.number()).min(1).readonly()).min(1).readonly()
});

/** What a policy pays, and how its premiums run. An option that a `Policy` gains must be given its form here. */
export const policyOptions = {
  term: years.optional().describe("Years of cover or payment, from the end of any deferral. For life, leave it out."),
  defer: years.optional().describe("Years before the term starts."),
  frequency: frequency.optional(),
  growth: z
    .union([z.enum(["level", "increasing", "decreasing"]), multiples])
    .optional()
    .describe("How the benefit changes by year: 1, 2, 3, …; n, n − 1, …, 1; or by the multiples listed."),
  escalation: rate.optional().describe("The benefit's rise on each anniversary of the start of the term."),
  timing: z.enum(["due", "immediate"]).optional().describe("An annuity is paid in advance (due) or in arrears."),
  guarantee: years.optional().describe("An annuity's first years, paid in full if it starts at all."),
  reversion: probability.optional().describe("The share of an annuity that goes on to a spouse."),
  loanRate: rate.optional().describe("The benefit is a repayment loan at this annual effective rate."),
  refund: z
    .union([z.boolean(), z.strictObject({rate})])
    .optional()
    .describe("Premiums are returned on death, without interest or with it."),
  premiumTerm: years.optional().describe("Years of premiums. The default is the cover, or an annuity's deferral."),
  premiumEscalation: rate.optional().describe("The premium's rise on each policy anniversary."),
  premiumGrowth: multiples.optional().describe("The multiple of the premium that is due in each policy year.")
} satisfies Record<CoverOption, z.ZodType> & Partial<Record<keyof Policy, z.ZodType>>;

export const policyRecord = z.strictObject({
  id: z.string(),
  age: years,
  sex: sex.optional(),
  benefit: amount,
  premium: amount.optional().describe("One instalment."),
  premiumFrequency: z.literal([1, 2, 4, 12]).optional().describe("Instalments a year. The default is 12."),
  product: productType.optional(),
  ...policyOptions,
  duration: years.optional(),
  count: amount.optional(),
  spouseAge: years.optional(),
  spouseSex: sex.optional()
});

export const expenses = z.strictObject({
  acquisition: amount.optional(),
  maintenance: amount.optional(),
  claim: amount.optional(),
  premiumShare: share.optional(),
  firstYearShare: z.number().min(0).max(2).optional(),
  profitShare: share.optional(),
  inflation: rate.optional().describe("The rise in maintenance and claim expenses on each policy anniversary.")
});

export const lapses = z.union([probability, z.array(probability).min(1).max(MAX_YEARS)]);

const byAnniversary = z
  .array(amount)
  .min(1)
  .max(MAX_YEARS + 1);

export const surrender = z.union([
  byAnniversary,
  z.strictObject({share: probability}),
  z.strictObject({perBenefit: byAnniversary})
]);

export const changes = {
  rate: rate.optional(),
  rateShift: rate.optional(),
  mortalityMultiple: z.number().min(0).optional(),
  improvement: rate.optional(),
  lapseMultiple: z.number().min(0).optional(),
  expenseMultiple: z.number().min(0).optional()
};
