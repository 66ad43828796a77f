import {PERIODS} from "../payments/build.js";
import {
  amountIn,
  type DeathBenefit,
  type Instalments,
  isToSpouse,
  type Payment,
  type Payments,
  scaled
} from "../payments/payments.js";
import {repaymentsAYear} from "../payments/claims.js";
import type {Contract} from "../contracts/contract.js";
import {euros, formatNumber, formatRate, plural} from "../notation/format.js";

/** One life, or two under a joint-life or last-survivor status. */
export type InsuredAges =
  {readonly age: number} | {readonly age: number; readonly secondAge: number; readonly status: "joint" | "last"};

/** How to speak of the insured. One life's dates are ages, and a couple's are years from now. */
interface Words {
  readonly who: string;
  readonly death: string;
  readonly alive: string;
  survives(t: number): string;
  from(t: number): string;
  between(from: number, to: number): string;
}

function wordsFor(insured: InsuredAges): Words {
  const age = (t: number): string => formatNumber(insured.age + t);
  if (!("status" in insured)) {
    return {
      who: `a life aged ${age(0)}`,
      death: "death",
      alive: "while alive",
      survives: (t) => `on survival to age ${age(t)}`,
      from: (t) => `from age ${age(t)}`,
      between: (from, to) =>
        to === Infinity ? `at any time after age ${age(from)}` : `between ages ${age(from)} and ${age(to)}`
    };
  }
  const [death, alive] = insured.status === "joint" ? ["first", "both are alive"] : ["second", "either is alive"];
  const from = (t: number): string => (t === 0 ? "from now" : `starting in ${plural(t, "year")}`);
  return {
    who: `two lives aged ${age(0)} and ${formatNumber(insured.secondAge)}`,
    death: `the ${death} death`,
    alive: `while ${alive}`,
    survives: (t) => `in ${plural(t, "year")} if ${alive}`,
    from,
    between: (start, to) => `${to === Infinity ? "at any time" : `within ${plural(to - start, "year")}`} ${from(start)}`
  };
}

/** A contract in plain words, so that a reader can see that the inputs mean what was intended. */
export function describeContract(contract: Contract, insured: InsuredAges, money = euros): string {
  const {cover, benefit, premiums, reversion, refund} = contract;
  // With a spouse's share, everything else depends on the annuitant alone.
  const words = wordsFor(reversion === undefined ? insured : {age: insured.age});
  const own = scaled(cover, benefit).filter((payment) => !isToSpouse(payment));
  const promises = own.map((payment) => describePayment(payment, words, money));
  const once = premiums.term === 1 && premiums.frequency === 1;
  const death = reversion === undefined ? words.death : "the annuitant’s death";
  return [
    `For ${words.who}, this policy pays ${promises.join("; or ")}.`,
    "secondAge" in insured && describeShare(cover, insured.secondAge),
    once
      ? "It is bought with one premium, today."
      : `Premiums are paid ${howOften(premiums)} ${forHowLong(premiums)}${changeIn(premiums, money, ", ")}, and stop on ${death}.`,
    refund &&
      `On ${death} ${words.between(refund.on.defer, refund.on.defer + refund.on.term)}, the premiums paid so far are ` +
        `returned ${whenPaid(refund.on)}, ${refund.rate ? `with interest at ${formatRate(refund.rate)}` : "without interest"}.`
  ]
    .filter(Boolean)
    .join(" ");
}

function describeShare(cover: Payments, age: number): string | false {
  const share = cover.filter((payment) => payment.kind === "annuity").find(isToSpouse);
  if (!share) return false;
  const {amount, guarantee, defer, term} = share;
  const after = `After the annuitant’s death${guarantee > 0 ? " and the end of the guarantee" : ""}`;
  const gets = `a spouse now aged ${formatNumber(age)} gets ${amount === 1 ? "all" : formatRate(amount)} of it`;
  const early = `If the annuitant dies before it starts, ${guarantee > 0 ? "there is no guarantee, and " : ""}the spouse’s share starts when the annuity would have.`;
  return `${after}, ${gets} ${term === Infinity ? "for life" : "while alive, for the rest of the term"}.${defer > 0 ? ` ${early}` : ""}`;
}

type Money = (amount: number) => string;

function describePayment(payment: Payment, words: Words, money: Money): string {
  if (payment.kind === "maturity") return `${money(payment.amount)} ${words.survives(payment.time)}`;
  const {defer, term} = payment;
  const [first, change] = [money(amountIn(payment, 0)), changeIn(payment, money)];
  if (payment.kind === "annuity") {
    const guaranteed = payment.guarantee > 0 ? `, guaranteed for the first ${plural(payment.guarantee, "year")}` : "";
    const forLife = words.death === "death" ? "for life" : words.alive;
    const period = `${words.from(defer)} ${term === Infinity ? forLife : `${forHowLong(payment)} ${words.alive}`}`;
    return `${first} a year${change && " at first"}, ${howOften(payment)}, ${period}${change}${guaranteed}`;
  }
  const event = `on ${words.death} ${words.between(defer, defer + term)}, paid ${whenPaid(payment)}`;
  if (!payment.schedule) return `${first}${change && " at first"} ${event}${change}`;
  const period = PERIODS[repaymentsAYear(payment.frequency) as keyof typeof PERIODS];
  const loan = `a loan of ${first} at ${formatRate(payment.schedule.rate)}, repaid in level instalments each ${period}`;
  return `the balance of ${loan}, as it stood at the start of that ${period}, ${event}`;
}

/** How an amount changes from year to year, as a clause to add. It is empty for one that is level. */
function changeIn({amount, growth, escalation}: Instalments | DeathBenefit, money: Money, link = ", and "): string {
  const changes = [
    typeof growth === "object" && "changing from year to year as listed",
    typeof growth === "string" &&
      growth !== "level" &&
      `${growth === "increasing" ? "rising" : "falling"} by ${money(amount)} each year`,
    escalation && `${escalation > 0 ? "rising" : "falling"} by ${formatRate(Math.abs(escalation))} each year`
  ].filter(Boolean);
  return changes.length > 0 ? link + changes.join(", and also ") : "";
}

function whenPaid({frequency}: DeathBenefit): string {
  return frequency === "continuous" ? "at once" : `at the end of the ${PERIODS[frequency]}`;
}

function howOften({frequency, timing}: Instalments): string {
  if (frequency === "continuous") return "continuously";
  return `at the ${timing === "due" ? "start" : "end"} of each ${PERIODS[frequency]}`;
}

function forHowLong({term}: Instalments | DeathBenefit): string {
  return term === Infinity ? "for life" : `for ${plural(term, "year")}`;
}
