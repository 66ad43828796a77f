import type {DeathBenefit, Instalments} from "../payments/payments.js";
import {isTwoLives, type Standard} from "./symbol.js";

/** The letters of a general formula, and how it discounts. */
export interface FormulaSetting {
  readonly x: string;
  /** The letter for the term. */
  readonly n: string;
  /** A flat rate is written v^t, a curve v(t), and no interest not at all. */
  readonly interest: "flat" | "curve" | "none";
  readonly moment: number;
}

/** The sum or integral that defines a standard value, in TeX. */
export function formulaOf(standard: Standard, setting: FormulaSetting): string {
  const {x, n} = setting;
  if (standard.kind === "pure-endowment") return product(discount(n, setting), `\\px{${n}}{${x}}`);
  if (standard.kind === "annuity") return annuityFormula(standard.run, setting);
  const cover = insuranceFormula(standard.run, setting);
  if (!standard.endowment) return cover;
  const end = deferred(standard.run, n);
  const last = standard.run.growth === "increasing" ? `${n}${setting.moment === 2 ? "^2" : ""}` : "";
  return `${cover} + ${product(last, escalated(standard.run, `${n}-1`, setting), discount(end, setting), `\\px{${end}}{${x}}`)}`;
}

type Run = DeathBenefit | Instalments;

const product = (...factors: string[]): string => factors.filter(Boolean).join("\\,");
const deferred = ({defer}: Run, time: string): string => (defer === 0 ? time : time === "0" ? "u" : `u+${time}`);

function discount(time: string, {interest, moment}: FormulaSetting): string {
  if (interest === "none") return "";
  if (interest === "curve") return `v(${time})${moment === 2 ? "^2" : ""}`;
  return moment === 2 ? `v^{2${time.length > 1 ? `(${time})` : time}}` : `v^{${time}}`;
}

function escalated({escalation}: Run, year: string, {moment}: FormulaSetting): string {
  return escalation ? `(1+e)^{${moment === 2 ? `2(${year})` : year}}` : "";
}

/** The amount in the year of the term that `year` counts from 0. A loan has been repaid for the time `repaid`. */
function amount(run: Run, year: string, setting: FormulaSetting, repaid = year): string {
  const {n, moment} = setting;
  if (run.kind === "death" && run.schedule) return `\\frac{1-(1+j)^{-(${n}-${repaid})}}{1-(1+j)^{-${n}}}`;
  const stepped = `(${run.growth === "increasing" ? `${year}+1` : `${n}-${year}`})${moment === 2 ? "^2" : ""}`;
  return product(run.growth === "level" ? "" : stepped, escalated(run, year, setting));
}

function sum({term, frequency}: Run, {n}: FormulaSetting, from = "0"): string {
  return `\\sum_{k=${from}}^{${term === Infinity ? "\\infty" : `${frequency === 1 ? "" : "m"}${n}-1`}}`;
}

function integral(run: Run, setting: FormulaSetting, from = "0", to = run.term === Infinity ? "" : setting.n): string {
  const since = run.defer > 0 ? "t-u" : "t";
  const [year, month] = [`\\lfloor ${since}\\rfloor`, `\\lfloor 12${run.defer > 0 ? "(t-u)" : "t"}\\rfloor/12`];
  const limits = `\\int_{${deferred(run, from)}}^{${to ? deferred(run, to) : "\\infty"}}`;
  return `${limits} ${product(amount(run, year, setting, month), discount("t", setting))}`;
}

function insuranceFormula(run: DeathBenefit, setting: FormulaSetting): string {
  const {x} = setting;
  const force = isTwoLives(x) ? `\\mu_{${x}}(t)` : `\\mu_{${x}+t}`;
  if (run.frequency === "continuous") return product(integral(run, setting), `\\px{t}{${x}}`, force, "dt");
  const yearly = run.frequency === 1;
  const [start, end] = (yearly ? ["k", "k+1"] : ["k/m", "(k+1)/m"]).map((time) => deferred(run, time));
  // A last survivor's chance of failing in a period depends on who is left, so it does not split into p · q.
  const dies = isTwoLives(x)
    ? `\\qx{${start}|${yearly ? "" : "1/m"}}{${x}}`
    : `\\px{${start}}{${x}}\\,${yearly ? "" : "{}_{1/m}"}q_{${x}+${start}}`;
  const paid = amount(run, yearly ? "k" : "\\lfloor k/m\\rfloor", setting, yearly ? "k" : "k/m");
  return `${sum(run, setting)} ${product(paid, discount(end, setting), dies)}`;
}

function annuityFormula(run: Instalments, setting: FormulaSetting): string {
  const {x} = setting;
  const chance = (time: string): string =>
    run.toSpouse ? `\\px{${time}}{y}\\,\\qx{${time}}{${x}}` : `\\px{${time}}{${x}}`;
  // In the years of a guarantee the life is paid if it reached them, and the spouse only if it did not.
  const inGuarantee = (terms: string, time: string): string =>
    run.toSpouse
      ? run.defer > 0
        ? `\\qx{u}{${x}}\\,${terms}\\,\\px{${time}}{y}`
        : ""
      : product(run.defer > 0 ? `\\px{u}{${x}}` : "", terms);
  const added = (...parts: string[]): string => parts.filter(Boolean).join(" + ");
  if (run.frequency === "continuous") {
    const forLife = (from: string): string => product(integral(run, setting, from), chance("t"), "dt");
    if (run.guarantee === 0) return forLife("0");
    const certain = inGuarantee(integral(run, setting, "0", "g"), "t");
    return added(certain && product(certain, "dt"), forLife("g"));
  }
  const yearly = run.frequency === 1;
  const [due, immediate] = yearly ? ["k", "k+1"] : ["k/m", "(k+1)/m"];
  const time = deferred(run, run.timing === "due" ? due : immediate);
  const year = yearly ? "k" : "\\lfloor k/m\\rfloor";
  const paid = product(yearly ? "" : "\\tfrac{1}{m}", amount(run, year, setting), discount(time, setting));
  const forLife = (from: string): string => `${sum(run, setting, from)} ${product(paid, chance(time))}`;
  if (run.guarantee === 0) return forLife("0");
  const certain = yearly ? "g" : "mg";
  return added(inGuarantee(`\\sum_{k=0}^{${certain}-1} ${paid}`, time), forLife(certain));
}
