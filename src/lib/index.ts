// The public names. Whatever is exported here keeps working in later releases. A type is exported if a function takes
// or returns it, or if the reference page would be unclear without it. That page takes its headings from here.

// Tables and laws
export type {Law, LifeTable, Mortality, SelectRates, Sex} from "./mortality/mortality.js";
export {lifeTable, type LifeTableOptions} from "./mortality/life-table.js";
export {gompertz, type GompertzOptions, makeham, type MakehamOptions} from "./mortality/makeham.js";
export {fitLaw, type FitOptions} from "./mortality/fit-law.js";
export {ultimate} from "./mortality/ultimate.js";
export {type ImprovementScale, improvementScale, type ImprovementScaleOptions} from "./mortality/improvement-scale.js";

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
export {insurance, type InsuranceOptions, pureEndowment, type PureEndowmentOptions} from "./valuation/insurance.js";
export {annuity, type AnnuityOptions} from "./valuation/annuity.js";
export {expectation, type ExpectationOptions} from "./valuation/expectation.js";
export type {Policy, Product} from "./contracts/policy.js";
export {premium, singlePremium} from "./valuation/premium.js";
export type {Expenses} from "./assumptions/expenses.js";
export {grossPremium, loadedPremium, type Loading} from "./valuation/gross-premium.js";
export {reserve, type ReserveOptions, type ReserveRow, reserves} from "./valuation/reserve.js";
export {retrospectiveReserve} from "./valuation/retrospective.js";
export {thiele, type ThieleRow} from "./valuation/thiele.js";
export {portfolioPath, type PortfolioRow} from "./projection/portfolio-path.js";
export {type AgedPolicy, priceBook, type PricedPolicy} from "./valuation/price-book.js";

// Commutation columns and approximations
export {commutation, type CommutationRow} from "./valuation/classical/commutation.js";
export {woolhouse, type WoolhouseOptions} from "./valuation/classical/woolhouse.js";
export {claimsAcceleration, type ClaimsAccelerationOptions} from "./valuation/classical/claims-acceleration.js";

// Risk
export {type Distribution, distribution, type Outcome} from "./valuation/risk/distribution.js";
export {lossAtIssue, type LossOptions, type PercentileOptions, percentilePremium} from "./valuation/risk/loss.js";

// Reading files
export type {FileContent} from "./read/file/open.js";
export {type ReadTableOptions, readTables} from "./read/read-tables.js";
export type {TableLayout, TableReading} from "./read/file/table-reading.js";
export {type ReadScaleOptions, readScales, type ScaleReading} from "./read/read-scales.js";
export {type CurveLayout, type CurveReading, type ReadCurveOptions, readCurves} from "./read/read-curves.js";
export {
  type ControlTotals,
  type PolicyLayout,
  type PolicyRecord,
  type PolicyRecords,
  readPolicies,
  type ReadPolicyOptions
} from "./read/read-policies.js";

// Best estimates
export {project, type ProjectionOptions, type ProjectionRow, type ProjectionRows} from "./projection/project.js";
export {
  type BestEstimate,
  type BestEstimates,
  bestEstimates,
  type ValuationBasis
} from "./projection/books/best-estimates.js";
export type {BookPolicy} from "./projection/books/model-point.js";
export type {ByGroup} from "./assumptions/by-group.js";
export type {Surrender} from "./assumptions/surrender.js";
export type {Lapse} from "./assumptions/lapse.js";

// Profit testing
export {hurdlePremium, type ProfitTest, profitTest} from "./projection/profit/profit-test.js";
export type {Experience, ProfitBasis, ProfitOptions} from "./projection/profit/bases.js";
export type {ProfitRow} from "./projection/profit/accounts.js";
export {internalRates, netPresentValue} from "./projection/profit/signature.js";

// Sensitivities
export {type Assumptions, sensitivities, type SensitivityRow} from "./projection/sensitivity/sensitivities.js";
export {type Shock, standardShocks} from "./assumptions/shock.js";

// Simulation
export {type Client, type RandomClientOptions, randomClients} from "./models/simulation/clients.js";
export {
  type FundYear,
  type PortfolioOptions,
  type SimulatedClient,
  type SimulatedPortfolio,
  simulatePortfolio
} from "./models/simulation/portfolio.js";
export {type ScenarioOptions, type Scenarios, simulateScenarios} from "./models/simulation/scenarios.js";
export type {FanRow} from "./models/simulation/sample-statistics.js";

// Several states, decrements and dependent lives
export {type Force, type JumpOptions, type MarkovModel, markovModel} from "./models/states/model.js";
export {type StartOptions, stateProbabilities} from "./models/states/kolmogorov.js";
export {type EulerOptions, eulerProbabilities} from "./models/states/euler.js";
export type {StatePayment} from "./models/states/state-payments.js";
export {stateValue} from "./models/states/state-value.js";
export {type StatePolicy, statePremium, type StateReserveRow, stateReserves} from "./models/states/state-policy.js";
export {type DecrementOptions, type DecrementRow, decrementTable} from "./models/states/decrements.js";
export {type Couple, couple, type Dependence} from "./models/states/couple.js";
export {
  contingentInsurance,
  type ContingentOptions,
  reversionaryAnnuity,
  type ReversionaryOptions
} from "./models/states/contingent.js";

// Universal life
export {type Account, type AccountRow, universalLife} from "./models/universal-life/account.js";
export type {Corridor, CorridorPoint} from "./models/universal-life/corridor.js";
export type {Credited, UniversalLifePolicy} from "./models/universal-life/policy-terms.js";
export {leastPremium} from "./models/universal-life/least-premium.js";

// Variable annuity guarantees
export type {VariableAnnuity} from "./models/guarantees/variable-annuity.js";
export {type GuaranteeValues, guaranteeValues} from "./models/guarantees/closed-form.js";
export type {Estimate, SimulationOptions} from "./models/guarantees/run.js";
export {type SimulatedGuarantees, simulateGuarantees} from "./models/guarantees/simulate.js";
export {type HedgedLosses, hedgeGuarantees, type HedgeOptions} from "./models/guarantees/hedge.js";
export {type WithdrawalFee, withdrawalFee, type WithdrawalOptions} from "./models/guarantees/withdrawal-fee.js";

// Principle-based reserves
export {credibility, type CredibilityOptions} from "./models/statutory/credibility.js";
export {type TailExpectation, tailExpectation} from "./models/statutory/tail-expectation.js";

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
export * as explain from "./explain/explain.js";
export type {Working, WorkingColumn, WorkingRow} from "./explain/working.js";
export {macros} from "./notation/macros.js";

// Errors
export {type ErrorCode, type ErrorDetails, InputError, type Range, type Refusal} from "./input/input-error.js";
