// A policy's payments, sorted by kind. Every value is linear in the benefit and the premium, so premiums, reserves,
// projections, books and workbooks all start from this one list.
import {expensePayments, type Expenses} from "../assumptions/expenses.js";
import {refundsOf, type Shape} from "../contracts/contract.js";
import {isToSpouse, type Payments, scaled} from "../payments/payments.js";

export type Side = "benefits" | "expenses" | "premiums";

/** What a kind of payment is in proportion to. */
export type LegScale = "benefit" | "premium" | "policy";

export const LEGS = {
  premiums: {side: "premiums", per: "premium", label: "Premiums"},
  deathClaims: {side: "benefits", per: "benefit", label: "Death claims"},
  refunds: {side: "benefits", per: "premium", label: "Refunds of premiums"},
  maturities: {side: "benefits", per: "benefit", label: "Maturity"},
  instalments: {side: "benefits", per: "benefit", label: "Annuity"},
  spouseInstalments: {side: "benefits", per: "benefit", label: "Spouse’s annuity"},
  acquisition: {side: "expenses", per: "policy", label: "Acquisition"},
  maintenance: {side: "expenses", per: "policy", label: "Maintenance"},
  claimExpenses: {side: "expenses", per: "policy", label: "Claim expenses"},
  commission: {side: "expenses", per: "premium", label: "Share of premiums"}
} as const satisfies Record<string, {side: Side; per: LegScale; label: string}>;

export type Leg = keyof typeof LEGS;
export type ByLeg<T> = Readonly<Record<Leg, T>>;

export const LEG_KEYS = Object.keys(LEGS) as readonly Leg[];

export function byLeg<T>(make: (leg: Leg) => T): Record<Leg, T> {
  const made = {} as Record<Leg, T>;
  for (const leg of LEG_KEYS) made[leg] = make(leg);
  return made;
}

/** Each leg for a benefit of 1 and a premium of 1 a year. A kind that the policy does not have is empty. */
export function unitLegs(shape: Shape, expenses?: Expenses): ByLeg<Payments> {
  const {cover, premiums} = shape;
  const costs = expenses && expensePayments(shape, expenses);
  return {
    premiums: [premiums],
    deathClaims: cover.filter(({kind}) => kind === "death"),
    refunds: refundsOf(shape, [premiums]),
    maturities: cover.filter(({kind}) => kind === "maturity"),
    instalments: cover.filter((payment) => payment.kind === "annuity" && !isToSpouse(payment)),
    spouseInstalments: cover.filter(isToSpouse),
    acquisition: costs?.acquisition ?? [],
    maintenance: costs?.maintenance ?? [],
    claimExpenses: costs?.claim ?? [],
    commission: costs?.commission ?? []
  };
}

/** The same legs at a policy's own amounts. */
export function legsAt(unit: ByLeg<Payments>, benefit: number, premium: number): ByLeg<Payments> {
  return byLeg((leg) => scaled(unit[leg], {benefit, premium, policy: 1}[LEGS[leg].per]));
}

export const legsOn = (side: Side): Leg[] => LEG_KEYS.filter((leg) => LEGS[leg].side === side);

/** Outgo counts towards a reserve, and premiums against it. */
export const signOf = (leg: Leg): 1 | -1 => (LEGS[leg].side === "premiums" ? -1 : 1);

/** Outgo less premiums, of the legs that are in proportion to one of these. */
export function netOutgoPer(legs: ByLeg<Payments>, ...pers: LegScale[]): Payments {
  return LEG_KEYS.flatMap((leg) => (pers.includes(LEGS[leg].per) ? scaled(legs[leg], signOf(leg)) : []));
}
