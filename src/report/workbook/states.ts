// The reserve when it is known who is alive. Each payment is valued backwards on each set of lives that it depends on.
import {INSTANT} from "../../lib/input/check.js";
import {outlivesLife} from "../../lib/payments/payments.js";
import type {WorkbookModel} from "./model.js";
import {formatOf, worthWithin} from "./payments.js";
import {netOutgo, type ReserveKind, reserveKinds} from "./reserves.js";
import type {PaymentStream} from "./streams.js";
import {stepSurvival, type WhoSurvives, timeColumn} from "./survival.js";
import {column, type FormulaColumn, type FormulaTable} from "./formula-tables.js";

/** The payments of a stream that share a guarantee, earned at the time `vests`, or that have none. */
interface Part {
  readonly key: string;
  readonly stream: PaymentStream;
  readonly vests?: number;
}

export interface ReserveState {
  readonly key: string;
  readonly words: string;
  /** Above 0 when the state can occur. */
  readonly possible: string;
  /** The sets of lives on which a part is valued in this state at time t, each with its sign. */
  valuedOn(part: Part, t: number): readonly `${"+" | "-"}${WhoSurvives}`[];
}

/** Somebody who has only just died has earned a guarantee if it started before now. */
const isEarned = ({vests}: Part, t: number): boolean => vests !== undefined && vests < t - INSTANT;

/** The first is the state at issue. There are none if a policy in force can only be in one. */
export function statesOf({on, lives, outline, streams}: WorkbookModel): ReserveState[] {
  const own: WhoSurvives = on === "joint" ? "XY" : "X";
  const toHeirs: ReserveState["valuedOn"] = (part, t) =>
    isEarned(part, t) && !part.stream.toSpouse ? [`+${own}`] : [];
  const heirs = streams.some(({due}) => [...due.values()].some(({vests}) => vests !== undefined))
    ? [{key: "Heirs", words: "only the guarantee left", possible: "1", valuedOn: toHeirs}]
    : [];
  const both = {key: "Both", words: "both alive", possible: "MIN([aliveX],[aliveY])"};
  if (lives.length === 1 || on === "joint") {
    const alive = on === "joint" ? both : {key: "Alive", words: "while alive", possible: "[aliveX]"};
    return outlivesLife(outline.shape.cover) ? [{...alive, valuedOn: () => [`+${own}`]}, ...heirs] : [];
  }
  const first = {key: "First", words: "only the first alive", possible: "[aliveX]"};
  const second = {key: "Second", words: "only the second alive", possible: "[aliveY]"};
  if (on === "last") {
    return [
      {...both, valuedOn: () => ["+X", "+Y", "-XY"]},
      {...first, valuedOn: () => ["+X"]},
      {...second, valuedOn: () => ["+Y"]},
      ...heirs
    ];
  }
  return [
    {...both, valuedOn: ({stream}) => (stream.toSpouse ? ["+Y", "-XY"] : ["+X"])},
    {...first, valuedOn: ({stream}) => (stream.toSpouse ? [] : ["+X"])},
    {...second, valuedOn: (part, t) => (part.stream.toSpouse && !isEarned(part, t) ? ["+Y"] : toHeirs(part, t))},
    ...heirs
  ];
}

function partsOf(stream: PaymentStream): Part[] {
  const dates = new Set([...stream.due.values()].map(({vests}) => vests));
  return [...dates].map((vests, k) => ({key: `part${k}${stream.key}`, stream, vests}));
}

/** The formula for a reserve in one state, in any row. */
export function stateReserve(model: WorkbookModel, kind: ReserveKind, state: ReserveState): (row: number) => string {
  const parts = new Map(model.streams.map((stream) => [stream, partsOf(stream)]));
  return (row) =>
    netOutgo(model, kind, (stream) => {
      const terms = parts
        .get(stream)!
        .flatMap((part) =>
          state.valuedOn(part, model.timeline.times[row]).map((on) => `${on[0]}[${part.key}${on.slice(1)}]`)
        );
      return terms.length > 1 ? `(${terms.join("").slice(1)})` : terms[0]?.slice(1);
    });
}

export function statesTable(model: WorkbookModel): FormulaTable {
  const states = statesOf(model);
  const reserves = reserveKinds(model).flatMap((kind) =>
    states.map((state, k) => {
      const reserve = stateReserve(model, kind, state);
      return column(kind.key + state.key, `${kind.heading}, ${state.words}`, "money", (row) => {
        if (row === 0 && k === 0) return `[${kind.key}]`;
        return state.possible === "1" ? reserve(row) : `IF(${state.possible}>0,${reserve(row)},0)`;
      });
    })
  );
  const values = model.streams
    .flatMap(partsOf)
    .flatMap((part) => states[0].valuedOn(part, 0).map((on) => partColumn(model, part, on.slice(1) as WhoSurvives)));
  return {
    name: "States",
    title: `Reserves by who is alive, in ${model.file.currency}`,
    about:
      "Each is for one policy in that state at t, where any death has only just happened. The values that they add up " +
      "are to their right. A life that cannot be alive shows 0.",
    length: model.timeline.times.length,
    columns: [timeColumn(model, "stateTime"), ...reserves, ...values]
  };
}

const WHO = {X: "the first life", Y: "the second life", XY: "the joint life", Certain: ""};

/** The value at t of a part's payments, made while these lives survive, or to the time that earns its guarantee. */
function partColumn(model: WorkbookModel, {key, stream, vests}: Part, who: WhoSurvives): FormulaColumn {
  const {times, last} = model.timeline;
  const words = [stream.label, vests !== undefined && "in the guarantee", model.lives.length > 1 && `on ${WHO[who]}`];
  return column(key + who, words.filter(Boolean).join(", "), formatOf(stream), (row) => {
    const earned = vests !== undefined && times[row] > vests - INSTANT;
    const needed = !earned ? who : stream.toSpouse ? "Y" : "Certain";
    const due = stream.due.get(row);
    const inStep = stream.onDeath || stream.continuous;
    const now =
      due &&
      due.vests === vests &&
      (inStep ? worthWithin(model, stream, row, (each) => each(needed)) : `[amount${stream.key}]`);
    const later = row < last && `[v]*${needed === "Certain" ? "" : `${stepSurvival(needed)}*`}[${key}${who}+1]`;
    return [now, later].filter(Boolean).join("+") || 0;
  });
}
