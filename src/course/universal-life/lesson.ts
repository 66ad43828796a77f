import {checkNumber} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import {life} from "../../lib/life/life.js";
import {horizon, type Life} from "../../lib/life/status.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {dollars, HALF_A_CENT} from "../../lib/notation/format.js";
import {sum} from "../../lib/numeric/sum.js";
import {type FanRow, fanRow} from "../../lib/models/simulation/sample-statistics.js";
import {type Account, type AccountRow, rollForward, universalLife} from "../../lib/models/universal-life/account.js";
import {type Corridor, US_CORRIDOR} from "../../lib/models/universal-life/corridor.js";
import {fundReturns} from "../../lib/models/universal-life/fund-returns.js";
import {ratesOf, termsOf, type UniversalLifePolicy} from "../../lib/models/universal-life/policy-terms.js";
import {roundedUp} from "../../lib/explain/rounded-up.js";
import * as explain from "../../lib/explain/universal-life.js";
import type {Working} from "../../lib/explain/working.js";
import {answered, mapAnswer, hasAnswer, section, type Answer} from "../shared/answer.js";

export interface UniversalLifeInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly until: number;
  readonly capital: number;
  readonly type: "level" | "increasing";
  readonly premium: number;
  readonly skip: readonly number[];
  /** The policy year whose working is shown. */
  readonly year: number;
  readonly rate: number;
  readonly guaranteed: number;
  /** Today's cost of insurance, as a fraction of the table. The guarantee is the table itself. */
  readonly scale: number;
  readonly fee: number;
  readonly load: number;
  readonly surrender: readonly number[];
  readonly corridor: "us" | "none" | "own";
  readonly factors: Corridor;
  readonly loan: number;
  readonly loanYear: number;
  readonly loanRate: number;
  readonly fund: "random" | "given";
  readonly mean: number;
  readonly volatility: number;
  readonly seed: number;
  /** Repeated for as long as the policy runs. */
  readonly returns: readonly number[];
}

/** One way that the policy might run. */
export interface Run extends Account {
  /** Ends the sentence "The policy …". */
  readonly fate: string;
  /** The account at each age from the start, dropping to nothing at a lapse. */
  readonly path: {t: number; account: number}[];
}

export interface UniversalLifeLesson {
  readonly policy: UniversalLifePolicy;
  readonly current: Run;
  readonly guaranteed: Run;
  /** The policy with the other kind of death benefit. */
  readonly other: Run;
  readonly borrowing: Run & {
    /** Ends the sentence "Here the owner …". */
    readonly loan: string;
    readonly cash: Answer<Working>;
  };
  readonly variable: Run & {readonly steady: Run; readonly spread?: Spread};
  /** The chosen year, or the last in force if that is sooner. */
  readonly row: Answer<AccountRow>;
  readonly workings: Record<"account" | "cost" | "benefit" | "cash" | "least" | "safe", Answer<Working>>;
  /** The least premiums, rounded up to a cent so that they can be typed in. */
  readonly enough: Record<"current" | "guaranteed", Answer<number>>;
}

interface Spread {
  readonly paths: number;
  readonly lapses: number;
  readonly fan: FanRow[];
}

const PATHS = 400;

export function universalLifeLesson(inputs: UniversalLifeInputs): UniversalLifeLesson {
  const {table, age, until, rate, guaranteed, scale, loan, loanYear, loanRate} = inputs;
  checkNumber("until", until, {above: age}, "age at which the policy ends");
  const [x, dearest] = [life(table, age, {rating: {multiple: scale}}), life(table, age)];
  const lifetime = horizon(dearest, until - age);
  if (lifetime < until - age) {
    throw new InputError(
      "until",
      `Nobody on ${table.name} lives past ${age + lifetime}. Choose that age or less.`,
      "beyond-table"
    );
  }
  const policy = policyOf(inputs);
  const run = (account: Account): Run => described(account, inputs);
  const least = section(() => roundedUp(explain.leastPremium(x, rate, policy), "Least premium, current"));
  const safe = section(() => roundedUp(explain.leastPremium(dearest, guaranteed, policy), "Least premium, guaranteed"));
  const current = run(universalLife(x, rate, policy));
  const row = current.rows[inputs.year - 1] ?? current.rows.at(-1) ?? neverStarts(least, until);
  const cost = mapAnswer(row, (row) => explain.costOfInsurance(row, guaranteed));
  const lent = universalLife(x, rate, {...policy, loans: [{year: loanYear, amount: loan}], loanRate});
  const loanRow =
    lent.rows.at(loanYear - 1) ??
    new InputError("loanYear", `The policy is not in force in year ${loanYear}.`, "conflict");
  return {
    policy,
    current,
    guaranteed: run(universalLife(dearest, guaranteed, policy)),
    other: run(universalLife(x, rate, {...policy, deathBenefit: inputs.type === "level" ? "increasing" : "level"})),
    borrowing: {...run(lent), loan: loanInWords(current, inputs), cash: mapAnswer(loanRow, explain.cashValue)},
    variable: variableLife(x, policy, inputs),
    row,
    workings: {
      account: mapAnswer(row, (row) => explain.accountValue(row, answered([cost]))),
      cost,
      benefit: mapAnswer(row, (row) => explain.deathBenefit(row, policy)),
      cash: mapAnswer(row, explain.cashValue),
      least,
      safe
    },
    enough: {current: mapAnswer(least, ({value}) => value), guaranteed: mapAnswer(safe, ({value}) => value)}
  };
}

function neverStarts(least: Answer<Working>, until: number): InputError {
  const remedy = hasAnswer(least) ? ` The least that lasts to age ${until} is ${dollars(least.value)} a year.` : "";
  return new InputError(
    "premium",
    `The premium does not meet the first year's charges, so the policy never starts.${remedy}`,
    "no-answer"
  );
}

function loanInWords({rows}: Account, {loan, loanYear}: UniversalLifeInputs): string {
  if (loan === 0) return "borrows nothing";
  const asked = `${dollars(loan)} at the start of year ${loanYear}`;
  if (!rows[loanYear - 1]) return `would ask for ${asked}, but has no policy by then`;
  const most = rows[loanYear - 2]?.cashValue ?? 0;
  if (most > loan - HALF_A_CENT) return `asks for ${asked}, and never repays it`;
  return `asks for ${asked}, but ${most > 0 ? `can have only ${dollars(most)}, and repays nothing` : "has no cash value to borrow"}`;
}

function policyOf(inputs: UniversalLifeInputs): UniversalLifePolicy {
  return {
    benefit: inputs.capital,
    deathBenefit: inputs.type,
    term: inputs.until - inputs.age,
    premium: inputs.premium,
    skip: inputs.skip,
    fee: inputs.fee,
    premiumShare: inputs.load,
    surrenderCharges: inputs.surrender,
    corridor: {us: US_CORRIDOR, none: 1, own: inputs.factors}[inputs.corridor],
    guaranteedRate: inputs.guaranteed
  };
}

function described({rows, lapseYear}: Account, {age, until}: UniversalLifeInputs): Run {
  const path = [0, ...rows.map((row) => row.account)].map((account, k) => ({t: age + k, account}));
  if (lapseYear === undefined) return {rows, lapseYear, path, fate: `stays in force to age ${until}`};
  const fate = `lapses at the start of year ${lapseYear}, at age ${age + lapseYear - 1}`;
  return {rows, lapseYear, path: [...path, {t: age + lapseYear, account: 0}], fate};
}

function variableLife(
  x: Life,
  policy: UniversalLifePolicy,
  inputs: UniversalLifeInputs
): UniversalLifeLesson["variable"] {
  const {age, fund, mean, volatility, seed, returns, premium} = inputs;
  const terms = termsOf(x, {...policy, guaranteedRate: undefined, discountRate: inputs.guaranteed});
  const follow = (earned: number[]): Account => rollForward(terms, ratesOf(earned, terms), () => premium);
  const steadily = (rate: number): Run => described(follow(terms.years.map(() => rate)), inputs);
  const years = terms.years.length;
  if (fund === "given") {
    const earned = terms.years.map((_, k) => returns[k % returns.length]);
    return {...described(follow(earned), inputs), steady: steadily(sum(earned) / years)};
  }
  const accounts = Array.from({length: PATHS}, (_, path) => follow(fundReturns({years, mean, volatility, seed, path})));
  const fan = Array.from({length: years + 1}, (_, t) =>
    fanRow(
      age + t,
      Float64Array.from(accounts, ({rows}) => rows[t - 1]?.account ?? 0)
    )
  );
  const lapses = accounts.filter(({lapseYear}) => lapseYear !== undefined).length;
  return {...described(accounts[0], inputs), steady: steadily(mean), spread: {paths: PATHS, lapses, fan}};
}
