import {type Cases, each} from "../figures.js";
import type {Subject} from "../subject.js";
import {inputsOf} from "./inputs.js";

/** The models with engines of their own. */
export function modelCases(subject: Subject): Cases {
  const {lib, tables} = subject;
  const {x, y, law, old, pair, curve} = inputsOf(subject);
  const clients = () => lib.randomClients({lives: 30, seed: 7, minAge: 50, maxAge: 70});
  const model = lib.markovModel({healthy: {sick: 0.02, dead: x}, sick: {healthy: 0.5, dead: {life: x, multiple: 2}}});
  const benefits = [
    {in: "sick", amount: 1000, frequency: 12},
    {to: "dead", amount: 5000}
  ] as const;
  const policy = {benefits, term: 5};
  const account = {benefit: 100_000, term: 20, fee: 40, premiumShare: 0.05, surrenderCharges: [900, 500]};
  const fund = {premium: 100_000, term: 5, volatility: 0.25, fee: 0.01};
  const dependence = {independent: {}, dependent: {shock: 0.001, bereavement: 1.3}};

  return {
    randomClients: {seeded: clients},
    simulatePortfolio: each({random: "random", expected: "expected"} as const, (deaths) =>
      lib.simulatePortfolio(tables.tv7377, 0.03, clients(), {deaths, seed: 3, loading: 0.1})
    ),
    simulateScenarios: {
      seeded: () => lib.simulateScenarios(tables.tv7377, 0.03, clients(), {scenarios: 100, investmentRate: 0.035})
    },
    markovModel: {states: () => ({states: model.states})},
    stateProbabilities: {later: () => lib.stateProbabilities(model, 6.5, {from: "sick", at: 2})},
    eulerProbabilities: {monthly: () => lib.eulerProbabilities(model, 2, {step: 1 / 12})},
    stateValue: {sickness: () => lib.stateValue(model, curve, {in: "sick", term: 5, frequency: "continuous"})},
    statePremium: {sickness: () => lib.statePremium(model, 0.03, policy)},
    stateReserves: {sickness: () => lib.stateReserves(model, 0.03, policy)},
    decrementTable: {
      forces: () => lib.decrementTable({age: 40, term: 3, forces: {death: x, lapse: 0.1}}),
      rates: () => lib.decrementTable({age: 40, singleRates: {death: [0.02], lapse: [0.1]}, assumption: "udd-single"})
    },
    couple: {annuities: () => [pair.jointLife, pair.lastSurvivor, pair.first].map((z) => lib.annuity(z, 0.03))},
    contingentInsurance: each(dependence, (more) => lib.contingentInsurance(x, y, 0.03, {term: 10, order: 2, ...more})),
    reversionaryAnnuity: {
      ...each(dependence, (more) => lib.reversionaryAnnuity(old, law, 0.03, {term: 10, frequency: 12, ...more})),
      "for life": () => lib.reversionaryAnnuity(old, y, curve, {timing: "immediate"})
    },
    universalLife: {
      loan: () => lib.universalLife(x, 0.04, {...account, premium: 2000, loans: [{year: 5, amount: 900}]})
    },
    leastPremium: {level: () => lib.leastPremium(x, 0.04, account)},
    guaranteeValues: {exact: () => lib.guaranteeValues(law, 0.04, fund)},
    simulateGuarantees: {seeded: () => lib.simulateGuarantees(law, 0.04, {...fund, scenarios: 200, seed: 2})},
    hedgeGuarantees: {seeded: () => lib.hedgeGuarantees(law, 0.04, {...fund, scenarios: 100, expectedReturn: 0.07})},
    withdrawalFee: {seeded: () => lib.withdrawalFee(0.05, {withdrawal: 0.1, volatility: 0.2, scenarios: 500})},
    credibility: {partial: () => lib.credibility(400, {tolerance: 0.03})},
    tailExpectation: {list: () => lib.tailExpectation([3, 1, 4, 1, 5, 9, 2, 6, 5, 35], 0.75)}
  };
}
