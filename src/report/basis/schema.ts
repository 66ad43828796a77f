// The basis file: everything that decides a report. The published JSON Schema is made from this.
import * as z from "zod";
import {amount, changes, curveRecord, expenses, frequency, lapses, policyOptions, policyRecord} from "./fields.js";
import {productType, rate, riskClass, scaleRecord, surrender, tableRecord, words, years} from "./fields.js";
import {NUMBER_STYLES} from "../../lib/notation/style.js";

export const FORMAT = "life-contingencies/basis";
export const VERSION = 2;

/** The sections that any report may have. `sections` chooses among these. */
export const SECTIONS = [
  "summary",
  "product",
  "assumptions",
  "method",
  "results",
  "sensitivities",
  "checks",
  "limitations",
  "reproduction"
] as const;

/** A report has each of these if its basis has the field of the same name. */
export const OPTIONAL_SECTIONS = ["profitTest", "rateTable"] as const;

/** Every section, in a report's order. */
export const ALL_SECTIONS = [...SECTIONS.slice(0, 5), ...OPTIONAL_SECTIONS, ...SECTIONS.slice(5)] as const;

const prose = z.string().max(100_000);

const table = z.union([z.string(), tableRecord]).meta({
  id: "table",
  description: "A built-in table's name, such as grm95, a whole table or, for the command, a file's path."
});

const improvement = z
  .union([
    rate,
    z.strictObject({
      rate: rate.optional(),
      scale: scaleRecord.meta({id: "scale"}).optional(),
      baseYear: z.int().optional().describe("The year that the table's rates are for."),
      valuationYear: z.int().optional().describe("The calendar year of the first policy year.")
    })
  ])
  .meta({
    id: "improvement",
    description: "The yearly fall in death rates from the second year on, or a rate or a scale with its years."
  });

/** A sex that has none of its own takes the one under `mortality`. */
const bySex = {
  maleTable: table.optional(),
  femaleTable: table.optional(),
  maleImprovement: improvement.optional(),
  femaleImprovement: improvement.optional()
};

const {lapseMultiple, ...priceChanges} = changes;
const changedBasis = z.strictObject({
  ...priceChanges,
  expenses: expenses.optional().describe("In place of the main basis's expenses.")
});

const profitTest = z.strictObject({
  hurdle: rate.default(0.12).describe("The return that the owners want, at which profits are discounted."),
  pricing: changedBasis.optional().describe("Sets the premium, unless product.premium does."),
  reserving: changedBasis.optional(),
  experience: changedBasis.extend({lapseMultiple, lapses: lapses.optional()}).optional(),
  reserves: z
    .enum(["gross", "net"])
    .default("gross")
    .describe("Gross reserves value expenses and the premium charged."),
  floor: z.number().optional().describe("The least reserve that may be held, such as 0."),
  surrender: surrender.optional().describe("In place of the main basis's surrender values.")
});

const rateTable = z.strictObject({
  ages: z.array(years).min(1).max(100),
  terms: z.array(years).min(1).max(8).optional().describe("The default is the product's own."),
  benefit: amount.gt(0).optional().describe("The benefit that is priced. The default is the product's own."),
  ...bySex
});

const fileRead = z.strictObject({
  field: words.describe("Where in the basis its contents are."),
  name: words,
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
  fingerprint: words.describe("Of the contents as they were read."),
  notes: z.array(z.string()).readonly().optional().describe("How it was read.")
});

export const basisSchema = z
  .strictObject({
    $schema: z.string().optional(),
    format: z.literal(FORMAT),
    version: z.literal([1, VERSION]),
    title: words.min(1),
    author: words.default(""),
    purpose: prose.default("").describe("Why the report was written. Markdown, like the text of the sections."),
    date: z.iso.date().optional().describe("The date that the report carries. It is never taken from the clock."),
    currency: z
      .string()
      .regex(/^[A-Z]{3}$/, "A currency is three capital letters, such as EUR")
      .default("EUR"),
    numberStyle: z.enum(NUMBER_STYLES).default("1,234.56"),
    paper: z.enum(["A4", "Letter"]).default("A4"),
    product: z.strictObject({
      type: productType,
      benefit: amount.gt(0).describe("The sum insured, an annuity's amount for its first year, or a loan."),
      ...policyOptions,
      frequency: frequency.default(1).describe("An annuity's instalments a year, or the period that a claim closes."),
      premiumFrequency: frequency.default(1),
      premium: amount.optional().describe("The premium charged, as a total for a year, if not the one that balances.")
    }),
    life: z.strictObject({age: years, class: riskClass.default("standard"), selectedAt: years.optional()}),
    secondLife: z
      .strictObject({
        status: z
          .enum(["joint", "last"])
          .optional()
          .describe("Whether the policy ends at the first death or the second. A spouse's share needs none."),
        age: years,
        class: riskClass.default("standard"),
        table: table.optional(),
        improvement: improvement.optional()
      })
      .optional()
      .describe("A second, independent life, or the spouse. The table and improvement default to the first life's."),
    lives: amount.gt(0).default(1).describe("The number of identical policies."),
    mortality: z.strictObject({
      table,
      fractional: z.enum(["udd", "constant-force", "balducci"]).default("udd"),
      rating: z
        .strictObject({
          multiple: z.number().min(0).optional(),
          add: z.number().min(-1).max(1).optional(),
          ageShift: z.number().optional()
        })
        .optional()
        .describe("Applies to the first life only."),
      improvement: improvement.optional()
    }),
    interest: z
      .strictObject({
        rate: rate.optional(),
        curve: z
          .union([z.literal("sample"), curveRecord])
          .meta({id: "curve"})
          .optional()
      })
      .refine(({rate, curve}) => (rate === undefined) !== (curve === undefined), "Give either a rate or a curve")
      .meta({
        description: "Either a flat annual effective rate, as a fraction, or a spot curve.",
        minProperties: 1,
        maxProperties: 1
      }),
    expenses: expenses.optional(),
    lapses: lapses
      .optional()
      .describe(
        "A yearly rate, or one for each policy year with the last carrying on. Premiums and reserves ignore it."
      ),
    surrender: surrender
      .optional()
      .describe(
        "What a lapse is paid: amounts by anniversary from 0, or a share of the reserve. The default is nothing."
      ),
    policies: z
      .strictObject({
        name: words,
        records: z.array(policyRecord).min(1).max(1_000_000),
        ...bySex,
        missingPremium: z.enum(["refuse", "net", "zero"]).default("refuse")
      })
      .meta({
        id: "policies",
        description:
          "A policy file, valued month by month. A sex with no table or improvement of its own takes those under mortality."
      })
      .optional(),
    profitTest: profitTest.optional().describe("Adds a profit test. Its three bases are changes to the main one."),
    rateTable: rateTable
      .optional()
      .describe("Adds premiums by age and term, and by sex if either has its own table or improvement."),
    files: z
      .array(fileRead)
      .optional()
      .describe("The files that the command read into this basis. It writes this list."),
    sensitivities: z
      .array(z.strictObject({name: words.optional(), ...changes}))
      .max(50)
      .default([]),
    sections: z
      .array(z.enum(SECTIONS))
      .min(1)
      .default([...SECTIONS])
      .describe("Those wanted. They keep their usual order."),
    text: z
      .partialRecord(z.enum(ALL_SECTIONS), prose)
      .default({})
      .describe("The author's own Markdown for each section. {{premium.level}} quotes a computed figure.")
  })
  .meta({title: "Life Contingencies basis", description: "Everything that decides a methodology report."});

/** A basis as it may be written, with its defaults left out. */
export type WrittenBasis = z.input<typeof basisSchema>;

/** A checked basis, with its defaults filled in. */
export type BasisFile = z.output<typeof basisSchema>;

export type SectionName = (typeof ALL_SECTIONS)[number];
export type ImprovementSource = z.output<typeof improvement>;
export type TableSource = z.output<typeof table>;

const PATH = {
  type: "string",
  description: "For the command: a file, from this one's folder. FILE#NAME picks one of several in it."
};

/** The schema of a file as the command takes it, with paths. */
export function basisJsonSchema(): object {
  const schema = z.toJSONSchema(basisSchema, {io: "input", reused: "inline"});
  const {scale, curve, policies} = schema.$defs!;
  const reading = {
    records: PATH,
    date: {type: "string", description: "The valuation date, for a file that has dates."},
    layout: PATH
  };
  const fromFile = {...policies, properties: {...policies.properties, ...reading}, required: ["records"]};
  const withPaths = {
    scale: {anyOf: [PATH, scale]},
    curve: {anyOf: [PATH, curve]},
    policies: {anyOf: [PATH, fromFile, policies]}
  };
  return {...schema, $defs: {...schema.$defs, ...withPaths}};
}
