// What a policy pays for each month in which its lives may die, written from the definitions of its options and with
// none of the library's payments. It takes a policy that has a term, and no continuous payments.

/** The loss at issue if the life dies in month `x` and the spouse in month `y`, counted from 0. */
export function lossIf(x, y, {policy, premium, expenses = {}, v}) {
  const {
    product,
    benefit,
    term,
    defer = 0,
    frequency = 1,
    premiumFrequency = 1,
    escalation = 0,
    reversion = 0
  } = policy;
  const {acquisition = 0, maintenance = 0, claim = 0, premiumShare = 0, inflation = 0} = expenses;
  const {firstYearShare = premiumShare} = expenses;
  const annuity = product === "annuity";
  const [start, end, every] = [12 * defer, 12 * (defer + term), 12 / frequency];
  const year = (month) => Math.floor(month / 12);
  const amountIn = (k) => benefit * (1 + escalation) ** k * (policy.growth === "increasing" ? k + 1 : 1);
  let loss = acquisition;

  const outright = annuity && defer === 0 && policy.premiumTerm === undefined;
  const [gap, paidUp] = outright
    ? [12, 1]
    : [12 / premiumFrequency, 12 * (policy.premiumTerm ?? (annuity ? defer : defer + term))];
  const paid = [];
  for (let month = 0; month < paidUp && month <= x; month += gap) {
    const multiple = policy.premiumGrowth?.[year(month)] ?? (1 + (policy.premiumEscalation ?? 0)) ** year(month);
    paid.push([month, (premium * multiple * gap) / 12]);
  }
  for (const [month, amount] of paid) loss -= amount * (1 - (month < 12 ? firstYearShare : premiumShare)) * v(month);
  const refund = (when) =>
    paid.reduce((sum, [month, amount]) => sum + amount * (1 + (policy.refund.rate ?? 0)) ** ((when - month) / 12), 0);

  const guaranteed = (month) => x >= start && month >= start && month < start + 12 * (policy.guarantee ?? 0);
  for (let month = 0; month < end; month += 12) {
    const going = month <= x || guaranteed(month) || (reversion > 0 && month <= y);
    if (going) loss += maintenance * (1 + inflation) ** year(month) * v(month);
  }

  if (annuity) {
    if (policy.refund && x < start) loss += refund(12 * year(x) + 12) * v(12 * year(x) + 12);
    for (let from = start; from < end; from += every) {
      const month = policy.timing === "immediate" ? from + every : from;
      const share = month <= x || guaranteed(from) ? 1 : month <= y ? reversion : 0;
      loss += (share * amountIn(year(from - start)) * v(month)) / frequency;
    }
    return loss;
  }
  const handling = (month) => claim * (1 + inflation) ** year(month - 1);
  if (x >= end) return product === "term" ? loss : loss + (amountIn(term - 1) + handling(end)) * v(end);
  if (x < start) return loss;
  const period = Math.floor((x - start) / every);
  const when = start + (period + 1) * every;
  if (policy.refund) loss += refund(when) * v(when);
  if (product === "pure-endowment") return loss;
  const sum = policy.loanRate === undefined ? amountIn(year(x - start)) : balance(policy, period);
  return loss + (sum + handling(when)) * v(when);
}

/** A loan's balance after some level repayments, by running the account. */
function balance({benefit, term, frequency = 1, loanRate}, repayments) {
  const growth = (1 + loanRate) ** (1 / frequency);
  let annuity = 0;
  for (let k = 1; k <= term * frequency; k++) annuity += growth ** -k;
  let owed = benefit;
  for (let k = 0; k < repayments; k++) owed = owed * growth - benefit / annuity;
  return owed;
}

/** Every outcome, as [probability, loss]. The last month stands for outliving the policy. */
export function outcomes([first, second], case_) {
  const months = 12 * ((case_.policy.defer ?? 0) + case_.policy.term);
  const deaths = (life) =>
    Array.from({length: months + 1}, (_, k) => [
      k,
      life.survival(k / 12) - (k < months ? life.survival((k + 1) / 12) : 0)
    ]);
  const spouse = second ? deaths(second) : [[-1, 1]];
  return deaths(first).flatMap(([x, p]) => spouse.map(([y, q]) => [p * q, lossIf(x, y, case_)]));
}
