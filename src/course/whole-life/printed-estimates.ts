// The tutorial's own conventions, each of which can be switched on alone. The engine has none of them.
import {csvParseRows} from "d3-dsv";
import {wholeLifeBasis, type WholeLifePolicy} from "./tutorial-basis.js";

export interface Conventions {
  /** A month's premium is discounted from its end, along with its claims. */
  readonly latePremiums: boolean;
  /** Month 0 has deaths but no cash flow, so every later month is lived by a life one month older. */
  readonly idleMonth: boolean;
  /** Projection year k takes the spot rate labelled k + 1. */
  readonly lateCurve: boolean;
  /** Rates, survival and discount factors go to six decimals at every step, and money to two. */
  readonly rounded: boolean;
}

const AS_PRINTED: Conventions = {latePremiums: true, idleMonth: true, lateCurve: true, rounded: true};

const LAST_MONTH = 1200;

/** The rows as the tutorial lays them out, under its names: row t holds the month that ends at time t. */
export function replay({age, sex, benefit, premium}: WholeLifePolicy, conventions = AS_PRINTED) {
  const {latePremiums, idleMonth, lateCurve, rounded} = conventions;
  const to = (decimals: number) => (value: number) => (rounded ? Number(value.toFixed(decimals)) : value);
  const [rate, money] = [to(6), to(2)];
  const {qx, firstAge} = wholeLifeBasis.table[sex];
  const spotIn = (year: number): number =>
    year > 0 ? wholeLifeBasis.interest.rates[lateCurve ? year : year - 1].spot : 0;

  let alive = 1;
  const rows = Array.from({length: LAST_MONTH + 1}, (_, t) => {
    const lived = idleMonth ? t : t - 1;
    const ageNow = age + Math.floor(Math.max(0, lived) / 12);
    const q = lived < 0 ? 0 : rate(1 - (1 - (qx[ageNow - firstAge] ?? 1)) ** (1 / 12));
    const year = Math.ceil(t / 12);
    const yearlyForward = t === 0 ? 0 : rate((1 + spotIn(year)) ** year / (1 + spotIn(year - 1)) ** (year - 1) - 1);
    const forward = rate((1 + yearlyForward) ** (1 / 12) - 1);
    const paying = t === 0 ? 0 : alive;
    alive = rate(alive * (1 - q));
    return {
      t,
      age: ageNow,
      death_prob: q,
      survival_rate: alive,
      expected_premium: money(premium * paying),
      expected_benefit: money(benefit * paying * q),
      projection_year: year,
      yearly_spot_rate: spotIn(year),
      yearly_forward_rate: yearlyForward,
      forward_rate: forward,
      discount_rate: rate(1 / (1 + forward)),
      pv_expected_benefit: 0,
      pv_expected_premium: 0,
      best_estimate_liabilities: 0
    };
  });

  let next = {pv_expected_benefit: 0, pv_expected_premium: 0, discount_rate: 1};
  for (const row of rows.toReversed()) {
    const received = latePremiums ? row.expected_premium : row.expected_premium / row.discount_rate;
    row.pv_expected_benefit = money(row.expected_benefit + next.pv_expected_benefit * next.discount_rate);
    row.pv_expected_premium = money(received + next.pv_expected_premium * next.discount_rate);
    row.best_estimate_liabilities = money(row.pv_expected_benefit - row.pv_expected_premium);
    next = row;
  }
  return rows;
}

/** The replay of each printed row of a policy, with the printed liability, and how many of the row's figures agree. */
export function replayPrinted(printedCsv: string, policy: WholeLifePolicy) {
  const [[, , ...keys], ...lines] = csvParseRows(printedCsv);
  const rows = replay(policy);
  return lines
    .filter(([id]) => id === policy.id)
    .map(([, t, ...cells]) => {
      const row = rows[Number(t)];
      const agreeing = keys.filter((key, k) => row[key as keyof typeof row] === Number(cells[k])).length;
      return {
        ...row,
        printed: Number(cells[keys.indexOf("best_estimate_liabilities")]),
        agreeing,
        figures: keys.length
      };
    });
}
