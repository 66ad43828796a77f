// Continuous payments. Few assumptions have a closed form within a step, so all use the library's own quadrature.
import {NODES, WEIGHTS} from "../../lib/numeric/gauss.js";
import {goneHeading, type InsuredLife} from "./lives.js";
import type {WorkbookModel} from "./model.js";
import {growsInStep, refundWithin} from "./refunds.js";
import type {PaymentStream} from "./streams.js";
import {stepSurvival, type WhoSurvives, timeColumn} from "./survival.js";
import {column, type FormulaColumn, type FormulaTable} from "./formula-tables.js";
import type {Timeline} from "./timeline.js";

/** Each point's place in a step, and its weight, in order. */
export const POINTS = NODES.flatMap((node, k) =>
  [-node, node].map((side) => ({place: (1 + side) / 2, weight: WEIGHTS[k] / 2}))
).sort((a, b) => a.place - b.place);

const step = (key: string, heading: string, cell: FormulaColumn["cell"]): FormulaColumn =>
  column(key, heading, "probability", cell);

const atPoints = (key: string, heading: string, cell: (k: number, row: number) => number | string | undefined) =>
  POINTS.map((_, k) => step(`${key}_${k}`, `${heading}, point ${k + 1}`, (row) => cell(k, row)));

/** The integral through the step of a product of these columns and of some lives' survival. */
function integral(who: WhoSurvives, ...keys: string[]): string {
  const survivals = {X: ["pX"], Y: ["pY"], XY: ["pX", "pY"], Certain: []}[who];
  const ranges = ["w", ...keys, ...survivals].map((key) => `[${key}_0:${key}_${POINTS.length - 1}]`);
  return `[length]*SUMPRODUCT(${ranges.join(",")})`;
}

export function integralsTable(model: WorkbookModel): FormulaTable {
  const {lives, timeline, allStreams, on} = model;
  const flows = allStreams.filter(({continuous, onDeath}) => continuous && !onDeath);
  const guaranteed = flows.some(({due}) => [...due.values()].some(({vests}) => vests !== undefined));
  const groups = [
    ...lives.map(({id, label}) => ({who: id, label})),
    ...(lives.length > 1 ? [{who: "XY" as const, label: (words: string) => `${words} (both alive)`}] : []),
    ...(guaranteed ? [{who: "Certain" as const, label: (words: string) => `${words} (guaranteed)`}] : [])
  ];
  const dying = groups.filter(({who}) => (on === "last" ? who !== "Certain" : who === (on === "joint" ? "XY" : "X")));
  const immediate = allStreams.some(({continuous, onDeath}) => continuous && onDeath);
  const refunds = allStreams.filter(growsInStep);
  return {
    name: "Integrals",
    title: "Within each step",
    about: "Each integral is a weighted sum over eight points in the step, for lives that are alive at t.",
    length: timeline.last,
    columns: [
      timeColumn(model, "integralTime"),
      step("length", "Length of the step", () => "[t+1]-[t]"),
      step("force", "Force of interest", () => "-LN([v])/[length]"),
      ...groups.flatMap(({who, label}) => [
        step(`lived${who}`, label("Years lived in the step"), () => integral(who)),
        step(`flow${who}`, label("The same, discounted to t"), () => integral(who, "v"))
      ]),
      ...(immediate ? dying : []).map(({who, label}) =>
        step(
          `claim${who}`,
          label("Value at t of 1 paid on death"),
          () => `1-[v]*${stepSurvival(who)}-[force]*[flow${who}]`
        )
      ),
      ...refunds.flatMap((stream) => dying.flatMap(({who, label}) => refundIntegrals(stream, who, label))),
      ...atPoints("w", "Weight", (k) => `Weight_${k + 1}`),
      ...atPoints("v", "Discount to t", (k) => `[v]^Point_${k + 1}`),
      ...lives.flatMap((insured) => survivalPoints(insured, timeline)),
      ...refunds.flatMap(refundPoints)
    ]
  };
}

function survivalPoints(insured: InsuredLife, {times}: Timeline): FormulaColumn[] {
  const {id, label, person, gone, survival} = insured;
  return [
    ...atPoints(`gone${id}`, label(goneHeading(insured)), (k, row) =>
      person.mortality.kind === "law"
        ? gone(times[row], times[row] + POINTS[k].place * (times[row + 1] - times[row]))
        : `[from${id}]+Point_${k + 1}*[length]`
    ),
    ...atPoints(`p${id}`, label("Survival from t"), (k, row) =>
      survival(times[row], `[q${id}]`, `[from${id}]`, `[gone${id}_${k}]`)
    )
  ];
}

/** By parts, the mean of g on death in a step is g(start) − g(end) × p + the integral of g′ × survival. */
function refundIntegrals(stream: PaymentStream, who: WhoSurvives, label: InsuredLife["label"]): FormulaColumn[] {
  const {key, due, continuous} = stream;
  const [p, slope] = [stepSurvival(who), `slope${key}`];
  const part = (name: string, words: string, formula: string): FormulaColumn =>
    step(name + key + who, label(`${stream.label}: ${words}`), (row) => (due.has(row) ? formula : undefined));
  const expected = part("mean", "expected", `[amount${key}]-[end${key}]*${p}+${integral(who, slope)}`);
  if (!continuous) return [expected];
  const rising = `${integral(who, "v", slope)}-[force]*${integral(who, "v", `refund${key}`)}`;
  return [expected, part("mean_value", "value at t", `[amount${key}]-[end${key}]*[v]*${p}+${rising}`)];
}

function refundPoints(stream: PaymentStream): FormulaColumn[] {
  const {key, label, due, continuous} = stream;
  const after = (years: string, row: number) =>
    due.has(row) ? refundWithin(stream, years, due.get(row)!.paidAt) : undefined;
  const atPoint = (k: number, row: number) => after(`Point_${k + 1}*[length]`, row);
  return [
    step(`end${key}`, `${label}: at the end of the step`, (row) => after("[length]", row)?.amount),
    ...atPoints(`slope${key}`, `${label}: rate of rise`, (k, row) => atPoint(k, row)?.slope),
    ...(continuous ? atPoints(`refund${key}`, `${label}: amount`, (k, row) => atPoint(k, row)?.amount) : [])
  ];
}
