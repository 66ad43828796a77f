"""Projects each annuity on its own, as vectors over its months. Improved rates and discount factors are made once."""
import numpy as np
from timing import report

YEARS = 90


def prepare(inputs):
    policies = [
        (round(12 * p["age"]), p["sex"], p["benefit"], p["escalation"], p.get("reversion", 0),
         round(12 * p.get("spouseAge", 0)), p.get("spouseSex"))
        for p in inputs["policies"]
    ]
    scale = inputs["scale"]
    qx = {sex: np.array(q) for sex, q in inputs["qx"].items()}
    past = inputs["valuationYear"] - scale["firstYear"]
    return policies, qx, inputs["firstAge"], np.array(scale["rates"]), scale["firstAge"], past, inputs["rate"]


def improved(q, first_age, rates, scale_age, past):
    """q by age and policy year. The scale's last age and last year carry on, and a rate of 1 stays 1."""
    rows = np.clip(first_age + np.arange(len(q)) - scale_age, 0, len(rates) - 1)
    columns = np.minimum(np.arange(past + YEARS), rates.shape[1] - 1)
    factors = np.cumprod(1 - rates[np.ix_(rows, columns)], axis=1)[:, past:]
    return np.where(q[:, None] == 1, 1, q[:, None] * factors)


def work(prepared):
    policies, qx, first_age, rates, scale_age, past, rate = prepared
    tables = {sex: improved(q, first_age, rates, scale_age, past) for sex, q in qx.items()}
    months = np.arange(12 * YEARS)
    year = months // 12
    ages = np.arange(12 * (first_age + len(qx["male"])))
    row, part = ages // 12 - first_age, (ages % 12) / 12
    v = (1 + rate) ** (-months / 12) / 12
    paid = {}

    def survival(sex, age):
        n = len(ages) - age
        q = tables[sex][row[age:], year[:n]]
        alive = np.ones(n)
        np.cumprod(1 - (q / (12 - 12 * part[age:] * q))[:-1], out=alive[1:])
        return alive

    values = np.empty(len(policies))
    for k, (age, sex, benefit, escalation, reversion, spouse_age, spouse_sex) in enumerate(policies):
        if escalation not in paid:
            paid[escalation] = v * (1 + escalation) ** year
        amounts = paid[escalation]
        x = survival(sex, age)
        value = x @ amounts[: len(x)]
        if reversion:
            y = survival(spouse_sex, spouse_age)
            n = min(len(x), len(y))
            value += reversion * (y @ amounts[: len(y)] - (x[:n] * y[:n]) @ amounts[:n])
        values[k] = benefit * value
    return values


report(prepare, work, np.ndarray.tolist)
