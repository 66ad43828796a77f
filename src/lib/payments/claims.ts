// What a death benefit pays, by the time of death. Most pay one amount throughout a year of the term. A loan, a refund
// of premiums and an expense that follows inflation change at other dates, and a refund can grow between them too.
import {INSTANT} from "../input/check.js";
import {amountIn, type DeathBenefit, type Frequency, type Instalments} from "./payments.js";

/** A loan that is covered continuously is still repaid by the month. */
export const repaymentsAYear = (frequency: Frequency): number => (frequency === "continuous" ? 12 : frequency);

/** The dates inside one claim period, from `from` to `to`, at which the amount changes; and then `to` itself. */
export function claimSteps({schedule, defer, frequency}: DeathBenefit, from: number, to: number): number[] {
  const every = (start: number, m: number, last = Infinity): number[] => {
    const dates: number[] = [];
    for (let j = Math.max(0, Math.floor((from - start) * m)); start + j / m < Math.min(to, last); j++) {
      dates.push(start + j / m);
    }
    return [...dates, last].filter((t) => t > from + INSTANT && t < to - INSTANT);
  };
  if (schedule?.of === "loan") return [...every(defer, repaymentsAYear(frequency)), to];
  if (schedule?.of === "inflation" && frequency === "continuous") return [...every(schedule.from, 1), to];
  if (schedule?.of !== "refund") return [to];
  const {premiums} = schedule;
  const m = premiums.frequency === "continuous" ? 1 : premiums.frequency;
  return [...every(premiums.defer, m, premiums.defer + premiums.term), to];
}

/** Whether the amount is the same for every death between two of those dates. */
export function isSteady({schedule, frequency}: DeathBenefit): boolean {
  if (schedule?.of !== "refund") return true;
  return schedule.premiums.frequency !== "continuous" && (schedule.rate === 0 || frequency !== "continuous");
}

/** When the claim is paid for a death at t, in the step that starts at `from`. */
export function claimDate({defer, frequency}: DeathBenefit, from: number, t: number): number {
  return frequency === "continuous" ? t : defer + (Math.floor((from - defer) * frequency + INSTANT) + 1) / frequency;
}

/** The amount paid for a death at t, in the step that starts at `from`. */
export function claimAmount(benefit: DeathBenefit, from: number, t = from): number {
  const {schedule, defer, frequency, term} = benefit;
  const amount = amountIn(benefit, Math.floor(from - defer + INSTANT));
  if (schedule === undefined) return amount;
  const force = Math.log1p(schedule.rate);
  if (schedule.of === "loan") {
    const m = repaymentsAYear(frequency);
    const repaid = Math.floor((from - defer) * m + INSTANT) / m;
    return (amount * annuityCertain(term - repaid, force, m)) / annuityCertain(term, force, m);
  }
  const paid = claimDate(benefit, from, t);
  if (schedule.of === "inflation") {
    // A claim belongs to the policy year that it closes.
    const inYear = frequency === "continuous" ? from + INSTANT : paid - INSTANT;
    return amount * Math.exp(force * Math.floor(inYear - schedule.from));
  }
  const {premiums} = schedule;
  return amount * premiumsPaid(premiums, force, from, t) * Math.exp(force * (paid - premiums.defer));
}

/** How fast that amount rises with the time of death. */
export function claimSlope(benefit: DeathBenefit, from: number, t: number): number {
  const {schedule, frequency, amount} = benefit;
  if (schedule?.of !== "refund") return 0;
  const {premiums} = schedule;
  const [force, since] = [Math.log1p(schedule.rate), from - premiums.defer + INSTANT];
  const paying = premiums.frequency === "continuous" && since > 0 && since < premiums.term;
  const added = paying ? amount * amountIn(premiums, Math.floor(since)) : 0;
  const interest = frequency === "continuous" ? force * claimAmount(benefit, from, t) : 0;
  return added * Math.exp(force * (claimDate(benefit, from, t) - t)) + interest;
}

/** The premiums paid before a death at t, valued at the date of the first at this force of interest. */
function premiumsPaid(premiums: Instalments, force: number, from: number, t: number): number {
  const {frequency: m, defer, term} = premiums;
  const covered = Math.min(term, m === "continuous" ? t - defer : (Math.floor((from - defer) * m + INSTANT) + 1) / m);
  let total = 0;
  for (let year = 0; year < covered - INSTANT; year++) {
    total += amountIn(premiums, year) * Math.exp(-force * year) * annuityCertain(Math.min(1, covered - year), force, m);
  }
  return total;
}

/** The annuity-certain ä(m) for n years: (1 − v^n) / d(m). */
function annuityCertain(years: number, force: number, m: number | "continuous"): number {
  if (force === 0) return years;
  return -Math.expm1(-force * years) / (m === "continuous" ? force : -m * Math.expm1(-force / m));
}
