import {PERIODS} from "../payments/build.js";
import {amountIn, type DeathBenefit, type Instalments, type Payment, scaled} from "../payments/payments.js";
import type {Contract} from "../contracts/contract.js";
import {euros, formatNumber, plural} from "../notation/format.js";

/** One life, or two under a joint-life or last-survivor status. */
export type Insured =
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

function wordsFor(insured: Insured): Words {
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
export function describeContract({cover, benefit, premiums}: Contract, insured: Insured): string {
  const words = wordsFor(insured);
  const promises = scaled(cover, benefit).map((payment) => describePayment(payment, words));
  const once = premiums.term === 1 && premiums.frequency === 1;
  const paying = once
    ? "It is bought with one premium, today."
    : `Premiums are paid ${howOften(premiums)} ${forHowLong(premiums)}, and stop on ${words.death}.`;
  return `For ${words.who}, this policy pays ${promises.join("; or ")}. ${paying}`;
}

function describePayment(payment: Payment, words: Words): string {
  if (payment.kind === "maturity") return `${euros(payment.amount)} ${words.survives(payment.time)}`;
  const {defer, term, frequency, growth} = payment;
  const first = euros(amountIn(payment, 0));
  const change =
    growth === "level"
      ? ""
      : typeof growth === "object"
        ? ", and changing from year to year as listed"
        : `, and ${growth === "increasing" ? "rising" : "falling"} by ${euros(payment.amount)} each year`;
  if (payment.kind === "annuity") {
    const guaranteed = payment.guarantee > 0 ? `, guaranteed for the first ${plural(payment.guarantee, "year")}` : "";
    const forLife = words.death === "death" ? "for life" : words.alive;
    const period = `${words.from(defer)} ${term === Infinity ? forLife : `${forHowLong(payment)} ${words.alive}`}`;
    return `${first} a year${change && " at first"}, ${howOften(payment)}, ${period}${change}${guaranteed}`;
  }
  const when = frequency === "continuous" ? "at once" : `at the end of the ${PERIODS[frequency]}`;
  return `${first}${change && " at first"} on ${words.death} ${words.between(defer, defer + term)}, paid ${when}${change}`;
}

function howOften({frequency, timing}: Instalments): string {
  if (frequency === "continuous") return "continuously";
  return `at the ${timing === "due" ? "start" : "end"} of each ${PERIODS[frequency]}`;
}

function forHowLong({term}: Instalments | DeathBenefit): string {
  return term === Infinity ? "for life" : `for ${plural(term, "year")}`;
}
