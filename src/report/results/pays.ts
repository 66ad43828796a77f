import type {Shape} from "../../lib/contracts/contract.js";
import {type DeathBenefit, type Instalments, isToSpouse, type SurvivalBenefit} from "../../lib/payments/payments.js";

/** The kinds of payment that a contract makes, for a benefit of 1. A report takes all its wording from these. */
export interface Pays {
  readonly death?: DeathBenefit;
  readonly maturity?: SurvivalBenefit;
  readonly annuity?: Instalments;
  readonly spouse?: Instalments;
  readonly refund?: Shape["refund"];
  /** Whether it is bought for a price: with one premium, and with no cover on death. */
  readonly bought: boolean;
}

export function paysOf({cover, refund, premiums}: Shape): Pays {
  const death = cover.find((payment) => payment.kind === "death");
  const annuities = cover.filter((payment) => payment.kind === "annuity");
  return {
    death,
    maturity: cover.find((payment) => payment.kind === "maturity"),
    annuity: annuities.find((annuity) => !isToSpouse(annuity)),
    spouse: annuities.find(isToSpouse),
    refund,
    bought: !death && premiums.term === 1 && premiums.frequency === 1 && premiums.growth === "level"
  };
}
