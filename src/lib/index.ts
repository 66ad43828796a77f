// The public names. Whatever is exported here keeps working in later releases. A type is exported if a function takes
// or returns it, or if the reference page would be unclear without it.

// Tables and laws
export type {Law, LifeTable, Mortality, SelectRates, Sex} from "./mortality/mortality.js";
export {lifeTable, type LifeTableOptions} from "./mortality/life-table.js";
export {gompertz, type GompertzOptions, makeham, type MakehamOptions} from "./mortality/makeham.js";
export {fitLaw, type FitOptions} from "./mortality/fit-law.js";
export {ultimate} from "./mortality/ultimate.js";

// Lives
export type {Life} from "./life/status.js";
export {life, type LifeOptions} from "./life/life.js";
export type {Improvement, Rating} from "./life/adjustment.js";
export type {Fractional} from "./life/fractional.js";
export {type RiskClass, riskClasses} from "./life/risk-class.js";
export {jointLife, lastSurvivor} from "./life/two-lives.js";
export {type DeathOptions, deathProbability, forceOfMortality, survival} from "./life/survival.js";
export {type LifeTableRow, tabulate, type TabulateOptions} from "./life/tabulate.js";

// Interest
export {type FlatRate, flatRate, type Interest, type Rate} from "./interest/interest.js";
export {forwardRate, type SpotCurve, spotCurve, type SpotRate} from "./interest/spot-curve.js";
export {type EquivalentRates, equivalentRates} from "./interest/equivalent-rates.js";

// Payments and their present values
export {type InstalmentOptions, onDeath, onSurvival, type PaymentOptions, whileAlive} from "./payments/build.js";
export type {
  DeathBenefit,
  Frequency,
  Growth,
  Instalments,
  Payment,
  Payments,
  SurvivalBenefit
} from "./payments/payments.js";
export {presentValue, type ValueOptions} from "./valuation/present-value.js";

// Products, premiums and reserves
export {insurance, type InsuranceOptions, pureEndowment, type PureEndowmentOptions} from "./products/insurance.js";
export {annuity, type AnnuityOptions} from "./products/annuity.js";
export {expectation, type ExpectationOptions} from "./products/expectation.js";
export type {Policy, Product} from "./products/policy.js";
export {premium, singlePremium} from "./products/premium.js";
export type {Expenses} from "./products/expenses.js";
export {grossPremium, loadedPremium, type Loading} from "./products/gross-premium.js";
export {reserve, type ReserveOptions, type ReserveRow, reserves} from "./products/reserve.js";
export {retrospectiveReserve} from "./products/retrospective.js";
export {thiele, type ThieleRow} from "./products/thiele.js";
export {portfolioPath, type PortfolioRow} from "./products/portfolio-path.js";
export {type AgedPolicy, priceBook, type PricedPolicy} from "./products/price-book.js";

// Commutation columns and approximations
export {commutation, type CommutationRow} from "./classical/commutation.js";
export {woolhouse, type WoolhouseOptions} from "./classical/woolhouse.js";
export {claimsAcceleration, type ClaimsAccelerationOptions} from "./classical/claims-acceleration.js";

// Risk
export {type Distribution, distribution, type Outcome} from "./risk/distribution.js";
export {lossAtIssue, type LossOptions, type PercentileOptions, percentilePremium} from "./risk/loss.js";

// Reading files
export type {FileContent} from "./read/file/open.js";
export {type ReadTableOptions, readTables} from "./read/read-tables.js";
export type {TableLayout, TableReading} from "./read/reading.js";
export {type CurveLayout, type CurveReading, type ReadCurveOptions, readCurves} from "./read/read-curves.js";
export {type PolicyRecord, type PolicyRecords, readPolicies, type ReadPolicyOptions} from "./read/read-policies.js";

// Best estimates
export {project, type ProjectionOptions, type ProjectionRow} from "./projection/project.js";
export {type BestEstimate, bestEstimates, type ValuationBasis} from "./projection/best-estimates.js";
export type {BookPolicy} from "./projection/record-schedule.js";
export type {Lapse} from "./projection/lapse.js";

// Profit testing
export {hurdlePremium, type ProfitTest, profitTest} from "./profit/profit-test.js";
export type {Experience, ProfitBasis, ProfitOptions} from "./profit/bases.js";
export type {ProfitRow} from "./profit/project.js";
export {internalRates, netPresentValue} from "./profit/signature.js";

// Sensitivities
export {sensitivities, type SensitivityRow} from "./sensitivity/sensitivities.js";
export {type Shock, standardShocks} from "./sensitivity/shock.js";
export type {Assumptions} from "./sensitivity/shocked.js";

// Simulation
export {type Client, type RandomClientOptions, randomClients} from "./simulation/clients.js";
export {
  type FundYear,
  type PortfolioOptions,
  type SimulatedClient,
  type SimulatedPortfolio,
  simulatePortfolio
} from "./simulation/portfolio.js";
export {type ScenarioOptions, type Scenarios, simulateScenarios} from "./simulation/scenarios.js";
export type {FanRow} from "./simulation/summary.js";

// Several states, decrements and dependent lives
export {type Force, type JumpOptions, type MarkovModel, markovModel} from "./states/model.js";
export {type StartOptions, stateProbabilities} from "./states/kolmogorov.js";
export {type EulerOptions, eulerProbabilities} from "./states/euler.js";
export type {StatePayment} from "./states/payments.js";
export {stateValue} from "./states/value.js";
export {type StatePolicy, statePremium, type StateReserveRow, stateReserves} from "./states/policy.js";
export {type DecrementOptions, type DecrementRow, decrementTable} from "./states/decrements.js";
export {type Couple, couple, type Dependence} from "./states/couple.js";
export {
  contingentInsurance,
  type ContingentOptions,
  reversionaryAnnuity,
  type ReversionaryOptions
} from "./states/contingent.js";

// Universal life
export {type Account, type AccountRow, universalLife} from "./universal-life/account.js";
export type {Corridor, CorridorPoint} from "./universal-life/corridor.js";
export type {Credited, UniversalLifePolicy} from "./universal-life/terms.js";
export {leastPremium} from "./universal-life/least-premium.js";

// Variable annuity guarantees
export type {VariableAnnuity} from "./guarantees/contract.js";
export {type GuaranteeValues, guaranteeValues} from "./guarantees/values.js";
export type {Estimate, SimulationOptions} from "./guarantees/run.js";
export {type SimulatedGuarantees, simulateGuarantees} from "./guarantees/simulate.js";
export {type HedgedLosses, hedgeGuarantees, type HedgeOptions} from "./guarantees/hedge.js";
export {type WithdrawalFee, withdrawalFee, type WithdrawalOptions} from "./guarantees/withdrawal-fee.js";

// Principle-based reserves
export {credibility, type CredibilityOptions} from "./statutory/credibility.js";
export {type TailExpectation, tailExpectation} from "./statutory/tail-expectation.js";

// Showing the working
/**
 * How a value came about. Each function takes the same arguments as the library's function of that name, and gives a
 * `Working`: the value, its symbol and formula in TeX, and the rows that add up to it.
 *
 * @example
 * const working = explain.annuity(life(grm95, 30), 0.03, {term: 3});
 * working.value // 2.909734
 * working.rows.map((row) => row.time) // [0, 1, 2]
 */
export * as explain from "./working/explain.js";
export type {Working, WorkingColumn, WorkingRow} from "./working/working.js";
export {macros} from "./notation/macros.js";

// Errors
export {InputError} from "./input/input-error.js";
