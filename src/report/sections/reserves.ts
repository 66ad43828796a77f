// The reserves of one policy, and the course of a portfolio.
import {INSTANT} from "../../lib/input/check.js";
import {capitalised} from "../../lib/notation/format.js";
import {chart} from "../../views/charts/chart.js";
import {portfolioCharts} from "../../views/charts/portfolio.js";
import type {ChartSeries} from "../../views/charts/spec.js";
import type {Results} from "../results/results.js";
import {p} from "../typeset/html.js";
import {moneyColumns, type PrintedColumn} from "../typeset/typesetter.js";
import {lifeName, premiumNames, present, runningOutgo} from "./phrases.js";
import type {SectionWriter} from "./section.js";

const WHEN: PrintedColumn[] = [
  {key: "t", label: "Duration"},
  {key: "age", label: "Age"}
];

function reserveRows({people, holder, reserves, states, grossReserves}: Results): object[] {
  const spine = states?.any ?? reserves;
  return spine.map(({t, age, survival}, k) => {
    const [next, lives] = [spine[k + 1], states?.first ? people.map(({life}) => life) : [holder]];
    const possible = !states || lives.every((life) => life.survival(t) > 0);
    return {
      ...(possible && {...reserves[k], gross: grossReserves?.[k]?.reserve}),
      t,
      age,
      survival,
      deathRate: next && survival > 0 ? 1 - next.survival / survival : undefined,
      firstOnly: states?.first?.[k],
      secondOnly: states?.second?.[k],
      unguaranteed: states?.unguaranteed?.[k],
      heirs: states?.heirs?.[k]
    };
  });
}

function reserveSeries(results: Results): ChartSeries[] {
  const {states, grossReserves} = results;
  const who = (k: number): string => lifeName(results, k).replace("the ", "");
  const alive = states && (states.first ? "both alive" : "while alive");
  const lines: (ChartSeries | undefined)[] = [
    {key: "reserve", label: alive ? `Net, ${alive}` : "Net premium reserve", quantity: "reserve"},
    grossReserves && {key: "gross", label: alive ? `Gross, ${alive}` : "Gross premium reserve", quantity: "expense"},
    states?.first && {key: "firstOnly", label: `Net, ${who(0)} only`, quantity: "survival"},
    states?.second && {key: "secondOnly", label: `Net, ${who(1)} only`, quantity: "fund"},
    states?.unguaranteed && {key: "unguaranteed", label: "Net, spouse, no guarantee", quantity: "interest"},
    states?.heirs && {key: "heirs", label: "Net, guarantee only", quantity: "death"}
  ];
  return lines.filter((line) => line !== undefined);
}

export const reserves: SectionWriter = ({results, set, numbers: {currency, money}}) => {
  const {states, grossReserves, pays, costs} = results;
  const [rows, series, names] = [reserveRows(results), reserveSeries(results), premiumNames(results)];
  const heading = set.heading("Reserves for one policy");
  const figure = set.figure(
    "reserves",
    "The reserve at each anniversary, for one policy then in force.",
    chart(rows, {
      x: {key: "t", label: "Duration (years)"},
      y: {label: `Reserve (${currency})`, unit: "money"},
      series,
      height: 230
    })
  );
  const table = set.table("reserves", `Reserves for one policy in force (${currency}).`, rows, [
    ...WHEN,
    {key: "survival", label: states ? "Chance in force" : "Chance of survival", unit: "probability"},
    ...(states ? [] : [{key: "deathRate", label: "Death rate to next row", unit: "probability"} as const]),
    ...moneyColumns(states ? {} : {benefits: "Future benefits", premiums: "Future net premiums"}),
    ...moneyColumns(Object.fromEntries(series.map(({key, label}) => [key, label])))
  ]);
  const sentences = present([
    states
      ? "It depends on who is alive."
      : "The net premium reserve is the value of the future benefits less that of the future net premiums.",
    pays.bought && `At duration 0 it is taken just before the ${names.single} is received, and so is nothing.`,
    states?.heirs && pays.spouse && "A spouse’s reserve includes what is left of the guarantee.",
    states?.unguaranteed && "There is no guarantee if the annuitant died in the deferral.",
    states?.heirs &&
      "The last column is for a policy on which nobody is left alive but the guarantee is still running.",
    results.reserves.some(({reserve}) => reserve < -1e-6 * results.single) &&
      "Where it is negative, the premiums still to come are worth more than the benefits.",
    grossReserves &&
      `The gross premium reserve values the ${names.payable}${costs ? " and the expenses" : ""}, and is ${money(grossReserves[0].reserve)} at issue.`
  ]);
  return [
    heading,
    p`${figure.ref} and ${table.ref} give the reserve at each anniversary${set.byEquation("reserve")}. ${sentences.join(" ")}`,
    figure.block,
    table.block
  ];
};

export const portfolio: SectionWriter = ({results, set, numbers: {currency, count, money}}) => {
  const {file, path, people, states, pays, contract} = results;
  const outgo = runningOutgo(results);
  const net = pays.bought ? premiumNames(results).single : "net premium";
  const lives = people.length > 1 || states ? "In force" : "Lives";
  const heading = set.heading("The portfolio");
  const table = set.table("portfolio", `The expected course of the portfolio, at the ${net} (${currency}).`, path, [
    ...WHEN,
    {key: "lives", label: lives, unit: "count", decimals: file.lives < 100 ? 6 : 2},
    ...moneyColumns({premiums: "Premiums", claims: outgo?.label, fund: "Fund", reserve: "Reserve"})
  ]);
  const charts = portfolioCharts(path, currency, undefined, {claims: outgo?.label, lives});
  const figures = [
    !pays.bought &&
      set.figure("premiums", "Net premiums expected in the year that starts at each age.", charts.premiums.chart),
    outgo &&
      set.figure(
        "claims",
        `${capitalised(outgo.phrase)} expected in the year that ends at each age.`,
        charts.claims.chart
      ),
    set.figure("lives", "Policies expected to be in force. The axis is fitted to their range.", charts.lives.chart),
    set.figure("fund", "The fund and the reserve. They differ by the premiums due on the day.", charts.fund.chart)
  ].flatMap((figure) => figure || []);
  const last = path.at(-1)!;
  const inArrears = pays.annuity?.timing === "immediate" && pays.annuity.frequency !== "continuous";
  const ending =
    pays.maturity || (inArrears && last.t > contract.term - INSTANT)
      ? `The closing fund of ${money(last.fund)} pays the ${pays.maturity ? "maturity benefits" : "last instalment"}.`
      : `The last ${pays.death ? "claims" : "payments"} use it up.`;
  return [
    heading,
    p`${table.ref} follows ${count(file.lives, "policy", "identical policies")} from issue, at the ${net} and with no
      expenses or lapses. In each row, the premiums are those of the year ahead${outgo && `, and the ${outgo.phrase} are those of the year just ended`}.
      ${pays.annuity && pays.annuity.frequency !== "continuous" && "An instalment that is due on the anniversary itself is still in the reserve, and is counted in the next row."}
      The fund is the reserve together with the premiums due on that day${set.byEquation("fund")}. ${ending}
      ${figures[0].ref} ${figures.length > 2 ? "to" : "and"} ${figures.at(-1)!.ref} draw the same results.`,
    table.block,
    figures.map(({block}) => block)
  ];
};
