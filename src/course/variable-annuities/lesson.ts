import {
  type GuaranteeContract,
  guaranteeContractOf,
  type VariableAnnuity
} from "../../lib/models/guarantees/variable-annuity.js";
import {checkHedge} from "../../lib/models/guarantees/hedge.js";
import {checkRun} from "../../lib/models/guarantees/run.js";
import {pricedYears} from "../../lib/models/guarantees/closed-form.js";
import {planOf} from "../../lib/models/guarantees/withdrawal-account.js";
import {InputError} from "../../lib/input/input-error.js";
import {inContext} from "../../lib/input/refusal.js";
import {life} from "../../lib/life/life.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {guaranteeWorkings} from "../../lib/explain/guarantees.js";
import {frequenciesWith, type HedgeRequest, type PathsRequest} from "./guarantee-runs.js";
import type {ValuesRequest, WithdrawalRequest} from "./guarantee-runs.js";

/** The two rates are compounded continuously, as Black–Scholes is usually written. */
export interface VariableAnnuityInputs extends Required<VariableAnnuity> {
  readonly table: Mortality;
  readonly age: number;
  /** Here a share of the premium. */
  readonly guarantee: number;
  readonly rate: number;
  readonly growth: number;
  readonly withdrawal: number;
  readonly rebalancing: number;
  readonly scenarios: number;
  readonly paths: number;
  readonly seed: number;
}

/** The quick part of the chapter. It also checks the inputs of the runs, so that a message can go beside its field. */
export function variableAnnuityLesson(inputs: VariableAnnuityInputs) {
  const {table, age, premium, term, volatility, fee, withdrawal, rebalancing, scenarios, paths, seed} = inputs;
  const [rate, expectedReturn] = [Math.expm1(inputs.rate), Math.expm1(inputs.growth)];
  const terms = {premium, term, volatility, fee, guarantee: inputs.guarantee * premium};
  const x = life(table, age);
  const contract = guaranteeContractOf(x, rate, terms);
  const plan = planOf(rate, {withdrawal, volatility});
  checkRun({scenarios, seed}, Math.max(contract.expiries.length, plan.amounts.length));
  checkPaths(contract, {scenarios: paths, expectedReturn, rebalancing});

  const policy = {table, age, rate, ...terms, seed};
  return {
    effectiveRate: rate,
    guarantee: terms.guarantee,
    instalment: premium * plan.amounts[0],
    withdrawalYears: plan.amounts.length / plan.frequency,
    workings: guaranteeWorkings(contract),
    puts: pricedYears(contract).map(({time, put}) => ({time, put: put.value})),
    /** Each has only the inputs that it depends on, so that moving another does not run it again. */
    requests: {
      paths: {...terms, rate, expectedReturn, seed} satisfies PathsRequest,
      values: {...policy, scenarios} satisfies ValuesRequest,
      hedge: {...policy, expectedReturn, rebalancing, scenarios: paths} satisfies HedgeRequest,
      withdrawal: {rate, premium, withdrawal, volatility, scenarios, seed} satisfies WithdrawalRequest
    }
  };
}

function checkPaths(
  contract: GuaranteeContract,
  options: {scenarios: number; expectedReturn: number; rebalancing: number}
) {
  try {
    checkHedge(contract, options);
    checkHedge(contract, {...options, rebalancing: frequenciesWith(options.rebalancing).at(-1)});
  } catch (error) {
    throw error instanceof InputError && error.field === "scenarios" ? inContext(error, {field: "paths"}) : error;
  }
}
