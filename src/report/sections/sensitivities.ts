import {tornado} from "../../views/charts/tornado.js";
import {listOf} from "../../lib/input/check.js";
import {changesIn, nameOf, type Shock} from "../../lib/assumptions/shock.js";
import {list, p} from "../typeset/html.js";
import {idleReasons, type Measures, measuresOf, shockedMeasures} from "../results/shocks.js";
import {moneyColumns} from "../typeset/typesetter.js";
import type {Section} from "./section.js";

const LABELS: Record<keyof Measures, string> = {
  single: "Net single premium",
  level: "Net level premium",
  gross: "Gross premium",
  bestEstimate: "Best estimate of one policy",
  book: "Best estimate of the policy file"
};

/** The most bars that leave a chart short enough for a page. */
const MOST_DRAWN = 12;

export const sensitivities: Section = ({results, set, numbers, own}) => {
  const shocks = results.basis.sensitivities;
  if (shocks.length === 0) return [p`The basis asks for no sensitivities, so none was calculated.`, own];
  const {currency, money} = numbers;
  const [base, after] = [measuresOf(results), shockedMeasures(results)];
  const keys = (Object.keys(LABELS) as (keyof Measures)[]).filter((key) => base[key] !== undefined);
  const named = (shock: Shock): string => {
    const change = nameOf({...shock, name: undefined});
    return shock.name ? `${shock.name} (${change.toLowerCase()})` : change;
  };
  const table = set.table(
    "sensitivities",
    `The results after each change (${currency}).`,
    [
      {change: "The basis as it stands", ...base},
      ...after.map((measures, k) => ({change: named(shocks[k]), ...measures}))
    ],
    [
      {key: "change", label: "Change", unit: "text"},
      ...moneyColumns(Object.fromEntries(keys.map((key) => [key, LABELS[key]])))
    ]
  );

  const key = keys.at(-1)!;
  const measure = LABELS[key].toLowerCase();
  const size = (change: number): number => Number(Math.abs(change).toPrecision(9));
  const moves = shocks
    .map((shock, k) => {
      const name = shock.name ? (shock.name.length > 60 ? `${shock.name.slice(0, 60)}…` : shock.name) : nameOf(shock);
      return {
        name,
        shock,
        base: base[key]!,
        value: after[k][key]!,
        change: after[k][key]! - base[key]!,
        relative: undefined
      };
    })
    .filter(({change}) => numbers.number(Math.abs(change), "money") !== numbers.number(0, "money"))
    .sort((a, b) => size(b.change) - size(a.change));
  const figure =
    moves.length > 0 &&
    set.figure(
      "sensitivities",
      `The change in the ${measure}, largest first${moves.length > MOST_DRAWN ? `, for the ${MOST_DRAWN} largest` : ""}.`,
      tornado(moves.slice(0, MOST_DRAWN), {
        label: `Change in the ${measure} (${currency})`,
        unit: results.contract.benefit < 100 ? "factor" : "money"
      })
    );
  const idle = shocks.flatMap((shock) => {
    const reasons = idleReasons(results, shock);
    const part = reasons.length < changesIn(shock).length ? "Part of this" : "This";
    return reasons.length > 0 ? `${named(shock)}. ${part} cannot matter here, because ${listOf(reasons, "and")}.` : [];
  });
  const [most] = moves;
  return [
    p`Each row of ${table.ref} makes one change to the basis and leaves the rest alone. The premiums are those that would
      then be needed.
      ${(results.projection ?? results.book) && "A best estimate keeps the premiums already set, so it shows the gain or loss from the change."}
      ${results.hasLapses && shocks.some((shock) => shock.lapseMultiple !== undefined) && "Premiums ignore lapses, so a change in lapses cannot move them."}`,
    table.block,
    idle.length > 0 && list(idle),
    figure && [
      p`${figure.ref} ranks the changes by their effect on the ${measure}. None moves it further than
        “${named(most.shock)}”, which ${most.change > 0 ? "raises" : "lowers"} it by ${money(Math.abs(most.change))}.`,
      figure.block
    ],
    own
  ];
};
