// What a column of a policy file can be taken as.

/** How a field's cells are read. */
export type CellKind = "text" | "money" | "number" | "time" | "date" | "rate" | "code";

export const FILE_FIELDS = {
  id: ["text", "the id"],
  sex: ["code", "the sex"],
  age: ["time", "the age now"],
  issueAge: ["time", "the age at issue"],
  birthDate: ["date", "the date of birth"],
  product: ["code", "the product"],
  status: ["code", "the status"],
  exitDate: ["date", "the date of death, lapse or surrender"],
  count: ["number", "the number of policies"],
  currency: ["code", "the currency"],
  benefit: ["money", "the benefit"],
  annuity: ["money", "the annuity"],
  premium: ["money", "the premium"],
  annualPremium: ["money", "a year's instalments of premium"],
  singlePremium: ["money", "a single premium"],
  premiumKind: ["code", "the kind of premium"],
  premiumFrequency: ["code", "the premiums a year"],
  benefitFrequency: ["code", "the benefit's payments a year"],
  frequency: ["code", "the payments a year"],
  duration: ["time", "the time since issue"],
  policyYear: ["time", "the policy year, from 1"],
  issueDate: ["date", "the date of issue"],
  term: ["time", "the term"],
  remainingTerm: ["time", "the term still to run"],
  expiryAge: ["time", "the age at which cover ends"],
  maturityDate: ["date", "the date on which cover ends"],
  premiumTerm: ["time", "the premium term"],
  remainingPremiumTerm: ["time", "the premium term still to run"],
  premiumEndAge: ["time", "the age at which premiums end"],
  premiumEndDate: ["date", "the date on which premiums end"],
  defer: ["time", "the deferral"],
  vestingAge: ["time", "the age at which an annuity starts"],
  vestingDate: ["date", "the date on which an annuity starts"],
  guarantee: ["time", "the guarantee period"],
  timing: ["code", "the timing of an annuity"],
  escalation: ["rate", "the benefit's escalation"],
  premiumEscalation: ["rate", "the premium's escalation"],
  loanRate: ["rate", "the loan's rate"],
  refund: ["code", "the refund of premiums"],
  reversion: ["rate", "the spouse's share"],
  spouseAge: ["time", "the spouse's age"],
  spouseBirthDate: ["date", "the spouse's date of birth"],
  spouseSex: ["code", "the spouse's sex"],
  unused: ["text", "not used"]
} as const satisfies Record<string, readonly [CellKind, string]>;

export type FileField = keyof typeof FILE_FIELDS;

export const FILE_FIELD_KEYS = Object.keys(FILE_FIELDS) as readonly FileField[];

export const kindOf = (field: FileField | null | undefined): CellKind => FILE_FIELDS[field ?? "unused"][0];

export const roleOf = (field: FileField): string => FILE_FIELDS[field][1];

/** Any one of these gives an age. */
export const AGE_FIELDS = ["age", "issueAge", "birthDate"] as const;

export const BENEFIT_FIELDS = ["benefit", "annuity"] as const;
