// Checks that are formulas, and so can fail: the workbook against itself, and against the library.
import {formatNumber} from "../../lib/notation/format.js";
import {project} from "../../lib/projection/project.js";
import {grossPremium} from "../../lib/valuation/gross-premium.js";
import {LEGS} from "../../lib/valuation/legs.js";
import {premium, singlePremium} from "../../lib/valuation/premium.js";
import {reserve} from "../../lib/valuation/reserve.js";
import type {WorkbookModel} from "./model.js";
import {worthKey} from "./payments.js";
import {inMoney, legsIn} from "./projection.js";
import {reserveKinds, soldKind, valueToCome} from "./reserves.js";
import {stateReserve, statesOf} from "./states.js";
import {type Address, headings} from "./formula-tables.js";
import {canLapse} from "./timeline.js";
import {figure, text, type Worksheet, type WorksheetRow} from "./xlsx/sheet.js";

/** What is checked, the workbook's formula for it, and what that should come to. */
type Comparison = readonly [words: string, found: string, expected: string | number];

/** A gap may be this share of the policy's size and of the figure itself. */
const TOLERANCE = 1e-8;

export function checksSheet(model: WorkbookModel, address: Address): Worksheet {
  const rows: WorksheetRow[] = [
    [text("Checks", "title")],
    [text("Each is a formula. They are there to catch a cell that has been typed over, or a formula that is wrong.")],
    [],
    [],
    [text("Gap allowed, as a share of the amounts"), figure(TOLERANCE, "gap", "Tolerance")],
    [
      text("Size of the policy"),
      figure(`ABS(Benefit)+ABS(${model.file.expenses ? "Outgo_value" : "Benefits_value"})`, "money", "Policy_size")
    ]
  ];
  const failures: string[] = [];
  const section = (
    heading: string,
    against: string,
    checks: readonly Comparison[],
    guard: (verdict: string) => string
  ) => {
    rows.push([], headings([heading, "Found", against, "Gap", "Verdict"]));
    for (const [words, ...sides] of checks) {
      const row = rows.length + 1;
      rows.push([
        text(words),
        ...sides.map((side) => figure(typeof side === "string" ? address(side, "Checks") : side, "money")),
        figure(`ABS(B${row}-C${row})`, "gap"),
        figure(guard(`IF(D${row}>Tolerance*(Policy_size+ABS(C${row})),0,1)`), "verdict")
      ]);
      failures.push(`IF(E${row}=0,1,0)`);
    }
  };
  section("Whatever the inputs", "Expected", identities(model), String);
  section(
    "While the inputs are as written",
    "The library's",
    libraryFigures(model),
    (verdict) => `IF(Inputs_changed>0,-1,${verdict})`
  );
  rows[3] = [
    text("Checks that fail", "heading"),
    {...figure(failures.join("+"), "plain", "Checks_failed"), look: "heading"}
  ];
  return {name: "Checks", widths: [66, 18, 18, 11, 14], rows};
}

function identities(model: WorkbookModel): Comparison[] {
  const {last} = model.timeline;
  const all = (key: string): string => `[${key}@0:${key}@${last}]`;
  const [sold, [atIssue]] = [soldKind(model), statesOf(model)];
  const cashFlows = legsIn(model).map((leg): Comparison => {
    const streams = model.streams.filter((stream) => stream.leg === leg);
    const discounted = (key: string): string => `SUMPRODUCT(${all(key)},${all("discount")})`;
    // A payment that falls within a step has first to be discounted to its start.
    const found = streams.some(({onDeath, continuous}) => onDeath || continuous)
      ? inMoney(model, [leg], sold.premium, (stream) => discounted(worthKey(stream)))
      : discounted(`cash_${leg}`);
    return [
      `${LEGS[leg].label}: discounted cash flows add up to the value`,
      found,
      inMoney(model, [leg], sold.premium, valueToCome)
    ];
  });
  const checks: (Comparison | false | undefined)[] = [
    ["The net premium reserve at issue is nil", "[net]", 0],
    model.file.expenses && [
      "The gross premium reserve at issue is nil, less the profit",
      "[gross]",
      "0-Profit_share*Gross_premium*Annuity_value"
    ],
    ["The fund rolled forwards is the reserve worked backwards: worst gap", `MAX(${all("apart")})`, 0],
    ...cashFlows,
    atIssue && [
      "The reserve at issue is the same when found by state",
      stateReserve(model, sold, atIssue)(0),
      `[${sold.key}]`
    ],
    canLapse(model) && [
      "Discounted cash flows with lapses add up to the best estimate",
      `SUMPRODUCT(${all("lapseOutgo")},${all("discount")})`,
      "Best_estimate"
    ]
  ];
  return checks.filter((check): check is Comparison => Boolean(check));
}

function libraryFigures(model: WorkbookModel): Comparison[] {
  const {status, interest, policy, basis, people, file, timeline} = model;
  const {expenses, lapse, surrender} = basis;
  const sold = {...policy, premium: file.product.premium};
  const [atIssue] = statesOf(model);
  const likely = timeline.yearly
    .slice(1, -1)
    .filter((row) => people.every(({life}) => life.survival(timeline.times[row]) > 0.001));
  const rows = new Set(likely.length > 0 ? [likely[0], likely[likely.length >> 1], likely.at(-1)!] : []);
  const reserves = reserveKinds(model).flatMap(({key, heading, withExpenses}) =>
    [...rows].flatMap((row): Comparison[] => {
      const t = timeline.times[row];
      const words = `${heading} at t = ${formatNumber(t)}`;
      const at = (state?: "any") =>
        reserve(status, interest, key === "charged" ? sold : policy, t, {
          expenses: withExpenses ? expenses : undefined,
          state
        });
      const pooled: Comparison = [words, `[${key}@${row}]`, at("any")];
      return atIssue ? [pooled, [`${words}, ${atIssue.words}`, `[${key}${atIssue.key}@${row}]`, at()]] : [pooled];
    })
  );
  const checks: Comparison[] = [
    ["Net single premium", "Single_premium", singlePremium(status, interest, policy)],
    ["Net level premium", "Level_premium", premium(status, interest, policy)]
  ];
  if (expenses) checks.push(["Gross premium", "Gross_premium", grossPremium(status, interest, policy, expenses)]);
  if (canLapse(model)) {
    checks.push([
      "Best estimate",
      "Best_estimate",
      project(status, interest, sold, {expenses, lapse, surrender})[0].liability
    ]);
  }
  return [...checks, ...reserves];
}
