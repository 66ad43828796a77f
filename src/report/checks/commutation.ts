import {checkLifetime, type Life, NEGLIGIBLE} from "../../lib/life/status.js";
import {sumOf} from "../../lib/numeric/sum.js";
import {isContinuous, type Payment, type Payments} from "../../lib/payments/payments.js";
import type {Results} from "../results/results.js";
import {amountAfter} from "./amounts.js";
import {type Check, precisionOf} from "./check.js";

const RADIX = 100_000;

/** Column D, at `perYear` rows a year from the time `start`, each found from the one before by that period's death rate. */
function columnD({interest}: Results, life: Life, start: number, perYear: number, rows: number): number[] {
  const D = [RADIX * interest.discount(start) * life.survival(start)];
  for (let k = 0; k < rows && D[k] > NEGLIGIBLE; k++) {
    const [from, to] = [start + k / perYear, start + (k + 1) / perYear];
    checkLifetime(from);
    D.push(D[k] * interest.discount(to, from) * life.survival(to, from));
  }
  return D;
}

/** A payment's value, as a ratio of columns. */
function ratioFor(results: Results, payment: Payment): number {
  const {holder, spouse, interest} = results;
  if (payment.kind === "maturity") {
    const rows = Math.ceil(payment.time);
    return (payment.amount * (columnD(results, holder, 0, rows / payment.time, rows)[rows] ?? 0)) / RADIX;
  }
  const {defer, term} = payment;
  const m = payment.frequency as number;
  const [rows, at] = [Math.round(term * m), (k: number): number => defer + k / m];
  const D = columnD(results, holder, defer, m, rows);
  const weighted = (count: number, entry: (k: number) => number): number =>
    sumOf([...Array(Math.min(rows, count)).keys()], (k) => amountAfter(payment, at(k)) * entry(k)) / RADIX;
  if (payment.kind === "death")
    return weighted(D.length - 1, (k) => D[k] * interest.discount(at(k + 1), at(k)) - D[k + 1]);

  const [lag, certain] = [payment.timing === "due" ? 0 : 1, Math.round(payment.guarantee * m)];
  const own = (k: number): number => (k < certain ? D[0] * interest.discount(at(k + lag), defer) : (D[k + lag] ?? 0));
  if (!payment.toSpouse) return weighted(Math.max(certain, D.length), own) / m;
  const Dy = columnD(results, spouse!, defer, m, rows);
  const alone = (k: number): number => Dy[k + lag] * (1 - own(k) / (RADIX * interest.discount(at(k + lag))));
  return weighted(Dy.length - lag, alone) / m;
}

export function commutationChecks(results: Results): Check[] {
  const {contract, insurance, annuity, pays} = results;
  const check = (name: string, payments: Payments, direct: number, how: string): Check =>
    payments.some(isContinuous)
      ? {
          name,
          how: "Commutation columns hold payments on fixed dates, and these are continuous. The equivalence check covers them by integration."
        }
      : {
          name,
          how,
          residual: Math.abs(sumOf(payments, (payment) => ratioFor(results, payment)) - direct),
          tolerance: precisionOf(results) * Math.max(1, direct)
        };
  const [kind, columns] = pays.death
    ? ["insurance", "Columns D and C are built, with a row for each claim period,"]
    : pays.annuity
      ? ["annuity paid", `Column D is built${pays.spouse ? " for each life" : ""}, with a row for each instalment,`]
      : ["maturity benefit", "Column D is built"];
  const cover = check(
    `Commutation, ${kind}`,
    contract.cover,
    insurance,
    `${columns} from the death rates and discount factors of this policy. The value of a benefit of 1 that follows must equal the direct sum.`
  );
  if (pays.bought) return [cover];
  const how =
    "Column D is built with a row for each premium date. The value of a premium of 1 a year that follows must equal the direct sum.";
  return [cover, check(`Commutation, ${pays.annuity ? "premiums" : "annuity"}`, [contract.premiums], annuity, how)];
}
