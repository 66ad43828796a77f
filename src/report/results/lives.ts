import {type Basis, type Insured, lifeOf, statusOf} from "../../lib/assumptions/basis.js";
import type {Contract} from "../../lib/contracts/contract.js";
import type {Life} from "../../lib/life/status.js";
import {isToSpouse} from "../../lib/payments/payments.js";

/** Whom a contract's payments depend on. */
export interface ContractLives {
  /** The life or the status. With a spouse's share, it is the annuitant alone. */
  readonly holder: Life;
  /** Where a spouse is paid. */
  readonly spouse?: Life;
}

export function dependenceOf(basis: Basis, insured: Insured, {reversion, cover}: Contract): ContractLives {
  if (reversion === undefined) return {holder: statusOf(basis, insured)};
  const [holder, spouse] = insured.people.map((person) => lifeOf(basis, person));
  return {holder, spouse: cover.some(isToSpouse) ? spouse : undefined};
}
