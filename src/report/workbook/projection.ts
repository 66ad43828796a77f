// The projection: from death rates and interest to the reserves, one column after another.
import {INSTANT} from "../../lib/input/check.js";
import type {Resolved} from "../basis/resolve.js";
import type {BasisFile} from "../basis/schema.js";
import {inSteps, type Insured, lifeColumns} from "./lives.js";
import {type Column, column, type Table} from "./tables.js";
import {type Timeline, wholeYears} from "./timeline.js";
import {reserveKinds, valueColumns} from "./values.js";

/** The key of the column with the chance that the policy is in force. */
export const inForceKey = ({secondLife}: BasisFile): string => (secondLife ? "inForce" : "aliveX");

/** The formula for one of the integrals over a step, `lived` or `flow`, for a policy in force at its start. */
export function integralOf({secondLife}: BasisFile, key: string): string {
  if (secondLife?.status !== "last") return secondLife ? `[${key}XY]` : `[${key}X]`;
  return `IF([inForce]>0,([aliveX]*[${key}X]+[aliveY]*[${key}Y]-[aliveX]*[aliveY]*[${key}XY])/[inForce],0)`;
}

const timeFormat = ({times}: Timeline): Column["format"] => (times.every(Number.isInteger) ? "plain" : "years");

export function projectionTable(resolved: Resolved, lives: readonly Insured[], timeline: Timeline): Table {
  const {file: basis} = resolved;
  const {times, last} = timeline;
  const status = {id: "", label: String, p: basis.secondLife ? "[p]" : "[pX]", flow: integralOf(basis, "flow")};
  const reserves = reserveKinds(basis).map(({key, heading, formula}) =>
    column(key, heading, "money", (row) => {
      const otherwise = row === last ? "Benefit*[cover]" : 0;
      return `IF([${inForceKey(basis)}]>0,${formula("", row)},${otherwise})`;
    })
  );
  return {
    name: "Projection",
    title: "Projection of one policy",
    about:
      "A step runs from one row to the next. Values and reserves are for a policy in force at t, before the premium then due.",
    length: times.length,
    columns: [
      column("t", "Time t, in years", timeFormat(timeline), (row) => times[row]),
      column(
        "year",
        "Policy year",
        "plain",
        inSteps(timeline, (row) => wholeYears(times[row]) + 1)
      ),
      ...lives.flatMap((insured) => lifeColumns(insured, timeline)),
      ...statusColumns(basis, timeline),
      column("discount", "Value today of 1 at t", "factor", (row) => discountFormula(resolved, times[row])),
      column(
        "v",
        "Discount over the step: v",
        "factor",
        inSteps(timeline, () => "[discount+1]/[discount]")
      ),
      ...valueColumns(basis, timeline, status),
      ...reserves
    ]
  };
}

function statusColumns({secondLife}: BasisFile, timeline: Timeline): Column[] {
  if (!secondLife) return [];
  const [heading, alive, p] =
    secondLife.status === "joint"
      ? ["both are", "[aliveX]*[aliveY]", "[pX]*[pY]"]
      : ["either is", "[aliveX]+[aliveY]-[aliveX]*[aliveY]", "IF([inForce]>0,[inForce+1]/[inForce],0)"];
  return [
    column("inForce", `Chance that ${heading} alive at t`, "probability", () => alive),
    column(
      "p",
      "Chance that the policy survives the step",
      "probability",
      inSteps(timeline, () => p)
    )
  ];
}

/** On a curve: discount to the next maturity at its spot rate, and come back to t at the forward rate. */
function discountFormula({interest: {knots}}: Resolved, t: number): string {
  if (knots.length === 0) return "1/(1+Interest_rate)^[t]";
  const k = knots.findIndex((year) => year > t - INSTANT) + 1 || knots.length;
  if (Math.abs(knots[k - 1] - t) < INSTANT) return `1/(1+Spot_${k})^[t]`;
  return `(1+Forward_${k})^(Maturity_${k}-[t])/(1+Spot_${k})^Maturity_${k}`;
}

/** A last-survivor policy is a policy on each life, less one on their joint life. That gives the reserve in each state. */
export function statesTable(basis: BasisFile, timeline: Timeline): Table {
  const statuses = [
    {id: "X", words: "first life", p: "[pX]"},
    {id: "Y", words: "second life", p: "[pY]"},
    {id: "XY", words: "joint life", p: "[pX]*[pY]"}
  ].map(({id, words, p}) => ({id, p, flow: `[flow${id}]`, label: (heading: string) => `${heading} (${words})`}));
  const reserves = reserveKinds(basis).flatMap(({key, heading, formula}) => [
    column(`${key}Both`, `${heading}, both alive`, "money", (row) => {
      return `IF(MIN([aliveX],[aliveY])>0,[${key}X]+[${key}Y]-(${formula("XY", row)}),0)`;
    }),
    column(`${key}X`, `${heading}, only the first alive`, "money", (row) => `IF([aliveX]>0,${formula("X", row)},0)`),
    column(`${key}Y`, `${heading}, only the second alive`, "money", (row) => `IF([aliveY]>0,${formula("Y", row)},0)`)
  ]);
  return {
    name: "States",
    title: "Reserves by who is alive",
    about:
      "With both alive, the policy is worth one on each life less one on their joint life. A life that cannot be alive shows 0.",
    length: timeline.times.length,
    columns: [
      column("stateTime", "Time t, in years", timeFormat(timeline), () => "[t]"),
      ...reserves,
      ...statuses.flatMap((status) => valueColumns(basis, timeline, status))
    ]
  };
}
