// The projection: each kind of expected cash flow in money, what is still to come, and the reserves.
import {type Leg, LEG_KEYS, LEGS, type Side} from "../../lib/valuation/legs.js";
import type {WorkbookModel} from "./model.js";
import {finalMaturity, netOutgo, reserveKinds, soldKind, valueToCome} from "./reserves.js";
import type {PaymentStream} from "./streams.js";
import {timeColumn} from "./survival.js";
import {column, type FormulaTable} from "./formula-tables.js";

/** The kinds of payment that the policy has. */
export const legsIn = ({streams}: WorkbookModel): Leg[] =>
  LEG_KEYS.filter((leg) => streams.some((one) => one.leg === leg));

/** A figure of each stream of these legs, added up in money at a premium. */
export function inMoney(
  {streams}: WorkbookModel,
  legs: readonly Leg[],
  premium: string,
  figureOf: (stream: PaymentStream) => string
): string {
  const terms = streams
    .filter(({leg}) => legs.includes(leg))
    .map((stream) => (LEGS[stream.leg].per === "premium" ? `${premium}*` : "") + figureOf(stream));
  return terms.join("+") || "0";
}

export function projectionTable(model: WorkbookModel): FormulaTable {
  const {timeline, lives, file} = model;
  const {premium, premiumWords} = soldKind(model);
  const legs = legsIn(model);
  const toCome = (side: Side) => {
    const own = legs.filter((leg) => LEGS[leg].side === side);
    if (own.length === 0) return [];
    const formula = inMoney(model, own, premium, valueToCome);
    return [column(`${side}ToCome`, `Value at t of the ${side} to come`, "money", () => formula)];
  };
  return {
    name: "Projection",
    title: `Projection of one policy, in ${file.currency}`,
    about:
      `Cash flows are those of the step from t, for one policy issued, at ${premiumWords} and with no lapses. ` +
      "Reserves are for one policy still in force, before whatever is due at t.",
    length: timeline.times.length,
    columns: [
      timeColumn(model, "projectionTime"),
      column("projectionAge", lives[0].label("Age"), timeColumn(model, "t").format, () => "[ageX]"),
      column("stillInForce", "Chance of being in force at t", "probability", () => "[inForce]"),
      ...legs.map((leg) => {
        const formula = inMoney(model, [leg], premium, ({key}) => `[expected${key}]`);
        return column(`cash_${leg}`, LEGS[leg].label, "money", () => formula);
      }),
      ...(["benefits", "expenses", "premiums"] as const).flatMap(toCome),
      ...reserveKinds(model).map((kind) => {
        const reserve = netOutgo(model, kind, valueToCome);
        return column(kind.key, kind.heading, "money", (row) => {
          return `IF([inForce]>0,(${reserve})/[inForce],${row === timeline.last ? finalMaturity(model) : 0})`;
        });
      })
    ]
  };
}
