import {checkNumber, checkOptions, INSTANT} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import type {Interest, Rate} from "../interest/interest.js";
import {horizon, type Life} from "../life/status.js";
import {sumOf} from "../numeric/sum.js";
import {claimAmount, claimDate} from "../payments/claims.js";
import type {DeathBenefit, Instalments, Payments} from "../payments/payments.js";
import {amountIn, isContinuous, isGuaranteed} from "../payments/payments.js";
import {viewInState} from "./policy-states.js";
import {valueOf} from "./present-value.js";
import {forceOn} from "./smooth-pieces.js";
import {valuePath} from "./value-path.js";
import {netOutgo} from "./cash-flows.js";
import type {Policy} from "../contracts/policy.js";
import {reserving} from "./reserve.js";

/** Thiele's equation at one moment: slope = interest + premium − annuity − mortality, each an amount a year. */
export interface ThieleRow {
  readonly t: number;
  readonly age: number;
  /** The exact reserve. */
  readonly reserve: number;
  /** δ · V */
  readonly interest: number;
  /** P */
  readonly premium: number;
  /** The annuity being paid. */
  readonly annuity: number;
  /** μ · (S − V): the force of mortality times the sum at risk. */
  readonly mortality: number;
  /** dV/dt, just after t. */
  readonly slope: number;
  /** The reserve from solving the equation backwards in Euler steps. Its error shrinks in step with their length. */
  readonly euler: number;
}

/**
 * Thiele's differential equation, dV/dt = δ·V + P − μ·(S − V), for a policy whose premiums are paid continuously and
 * whose claims are paid at once. An annuity is paid continuously, and S then includes the rest of any guarantee.
 * There are `steps` rows a year (12 by default). The last row is where the policy
 * ends, or the last age at which death is not yet certain; its slope is that of the step before.
 *
 * @example
 * const continuous = {frequency: "continuous", premiumFrequency: "continuous"};
 * const policy = {product: "endowment", benefit: 1000, term: 20, ...continuous};
 * thiele(life(standardUltimate, 40), 0.05, policy, {steps: 1})[10].reserve // 380.29
 */
export function thiele(x: Life, rate: Rate, policy: Policy, options: {readonly steps?: number} = {}): ThieleRow[] {
  const {steps = 12} = checkOptions("thiele", options, ["steps"]);
  checkNumber("steps", steps, {min: 1, max: 1000, whole: true}, "number of steps a year");
  const {view, contract, flows} = reserving(x, rate, continuous(policy));
  const lifetime = horizon(x, contract.term);
  // The force of mortality is infinite where the table ends, so the last year of life is left to the exact reserve.
  const end = contract.term > lifetime || x.survival(lifetime) === 0 ? Math.ceil(lifetime) - 1 : lifetime;
  const times = Array.from({length: Math.ceil(end * steps - INSTANT) + 1}, (_, k) => Math.min(k / steps, end));
  const exact = valuePath(x, view.interest, netOutgo(flows), times);

  const lumps = netOutgo(flows).filter((payment) => payment.kind !== "death" && !isContinuous(payment));
  const rows: ThieleRow[] = [];
  let euler = exact.at(-1)!;
  for (let k = times.length - 1; k >= 0; k--) {
    const [t, reserve, next] = [times[k], exact[k], times[k + 1]];
    const from = next === undefined ? Math.max(0, t - 1e-6) : t;
    const delta = forceOn(view.interest, from, next ?? from + 1e-6);
    const force = contract.term === 0 ? 0 : x.force(from);
    const mu = force === Infinity && end === 0 ? 0 : force;
    const [annuity, premium] = [rateAt(flows.benefits, from), rateAt(flows.premiums, from)];
    const heirs = viewInState(view, from, {spouse: false, died: [from, from]});
    const benefit = claimAt(flows.benefits, view.interest, from) + valueOf(heirs, flows.benefits.filter(isGuaranteed));
    if (next !== undefined) {
      const outgo = mu * benefit + annuity - premium;
      euler =
        (euler + (next - t) * outgo) / (1 + (next - t) * (delta + mu)) + valueOf({...view, at: t, until: next}, lumps);
    }
    const [interest, mortality] = [delta * reserve, mu * (benefit - reserve)];
    const slope = interest + premium - annuity - mortality;
    rows.push({t, age: x.age + t, reserve, interest, premium, annuity, mortality, slope, euler});
  }
  return rows.reverse();
}

function continuous(policy: Policy): Policy {
  for (const field of ["frequency", "premiumFrequency"] as const) {
    if ((policy?.[field] ?? "continuous") !== "continuous") {
      throw new InputError(
        field,
        `Thiele's equation is for continuous payments, so the ${field} must be "continuous".`,
        "conflict"
      );
    }
  }
  if (policy?.pays)
    throw new InputError("pays", "Thiele's equation here takes a product, not a list of payments.", "conflict");
  if (policy?.reversion !== undefined) {
    throw new InputError(
      "reversion",
      "A spouse's share needs an equation for each state, which stateReserves solves.",
      "conflict"
    );
  }
  return {...policy, frequency: "continuous", premiumFrequency: "continuous"};
}

const isRunning = ({defer, term}: DeathBenefit | Instalments, t: number): boolean =>
  t > defer - INSTANT && t < defer + term - INSTANT;

/** The yearly rate of continuous payment just after t. */
function rateAt(payments: Payments, t: number): number {
  return sumOf(payments, (p) =>
    p.kind === "annuity" && isContinuous(p) && isRunning(p, t) ? amountIn(p, Math.floor(t - p.defer + INSTANT)) : 0
  );
}

/** What a death just after t is paid, valued then. */
function claimAt(payments: Payments, interest: Interest, t: number): number {
  return sumOf(payments, (p) =>
    p.kind === "death" && isRunning(p, t) ? claimAmount(p, t) * interest.discount(claimDate(p, t, t), t) : 0
  );
}
