import {tornado} from "../../views/charts/tornado.js";
import {listOf} from "../../lib/input/check.js";
import {changesIn, nameOf, type Shock} from "../../lib/assumptions/shock.js";
import {capitalised} from "../../lib/notation/format.js";
import {type Content, list, p} from "../typeset/html.js";
import type {Results} from "../results/results.js";
import {type SensitivityFigures, sensitivityFigures} from "../results/sensitivities.js";
import {moneyColumns} from "../typeset/typesetter.js";
import {premiumNames} from "./phrases.js";
import type {Context, SectionWriter} from "./section.js";

/** The most bars that leave a chart short enough for a page. */
const MOST_DRAWN = 12;

function named(shock: Shock): string {
  const change = nameOf({...shock, name: undefined});
  return shock.name ? `${shock.name} (${change.toLowerCase()})` : change;
}

export const sensitivities: SectionWriter = (context) => {
  const {results, set, numbers, own} = context;
  const shocks = results.file.sensitivities;
  if (shocks.length === 0) return [p`The basis asks for no sensitivities, so none was calculated.`, own];
  const {currency, money} = numbers;
  const figures = sensitivityFigures({...results, book: results.book?.basis});
  const {base, shocked: after} = figures;
  const names = premiumNames(results);
  const labels = {
    single: names.single,
    level: !results.pays.bought && names.level,
    gross: names.gross,
    bestEstimate: "best estimate of one policy",
    book: "best estimate of the policy file"
  };
  const keys = (Object.keys(labels) as (keyof typeof labels)[]).filter((key) => labels[key] && base[key] !== undefined);
  const table = set.table(
    "sensitivities",
    `The results after each change (${currency}).`,
    [
      {change: "The basis as it stands", ...base},
      ...after.map((measures, k) => ({change: named(shocks[k]), ...measures}))
    ],
    [
      {key: "change", label: "Change", unit: "text"},
      ...moneyColumns(Object.fromEntries(keys.map((key) => [key, capitalised(labels[key] as string)])))
    ]
  );

  const key = keys.at(-1)!;
  const measure = labels[key];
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
    p`Each row of ${table.ref} makes one change to the basis and leaves the rest alone. ${results.pays.bought ? "The prices" : "The premiums"} are those that would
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
    reserveShocks(context, figures),
    own
  ];
};

function reserveShocks({results, set, numbers}: Context, {durations, base, shocked}: SensitivityFigures): Content {
  const {file, costs, people} = results;
  const changes = ["The basis as it stands", ...file.sensitivities.map(named)];
  const rows = [base, ...shocked].map(({reserves}, k) => ({
    change: changes[k],
    ...Object.fromEntries(durations.map((t, j) => [`reserve${t}`, reserves[j]]))
  }));
  const table = set.table(
    "reserve-sensitivities",
    `The reserve for one policy after each change (${numbers.currency}).`,
    rows,
    [
      {key: "change", label: "Change", unit: "text"},
      ...moneyColumns(Object.fromEntries(durations.map((t) => [`reserve${t}`, `Duration ${numbers.number(t)}`])))
    ]
  );
  return [
    p`${table.ref} gives the reserve after each change, with the ${premiumNames(results).payable} kept as it was
      set${costs && ", and with the expenses"}. It is for a policy on which ${people.length > 1 ? "both lives are" : "the life is"} alive.
      At duration 0, its rise is the loss that the change would bring on a policy just sold, if nobody lapses.`,
    table.block
  ];
}

/** Why a shock, or a part of it, cannot move any figure of this section. */
function idleReasons({hasLapses, costs, projection, book, contract}: Results, shock: Shock): string[] {
  const {acquisition, maintenance, claim, premiumShare, firstYearShare} = costs ?? {};
  const reasons: Partial<Record<keyof Shock, string | false>> = {
    lapseMultiple: !hasLapses
      ? "the basis has no lapses"
      : !book && (!projection || contract.lapsesUntil === 0) && "an annuity in payment never lapses",
    expenseMultiple:
      ![acquisition, maintenance, claim, premiumShare, firstYearShare].some(Boolean) && "the basis has no expenses"
  };
  return changesIn(shock).flatMap((change) => reasons[change] || []);
}
