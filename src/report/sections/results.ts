import {chart} from "../../views/charts/chart.js";
import {portfolioCharts} from "../../views/charts/portfolio.js";
import type {ChartSeries} from "../../views/charts/spec.js";
import {grossPremium} from "../../lib/explain/gross-premium.js";
import {markup, p} from "../typeset/html.js";
import {moneyColumns, type PrintedColumn} from "../typeset/typesetter.js";
import {premiumPayable, whenPremiumsArePaid} from "./phrases.js";
import {bookResults, projectionResults} from "./best-estimates.js";
import type {Section} from "./section.js";

const WHEN: PrintedColumn[] = [
  {key: "t", label: "Duration"},
  {key: "age", label: "Age"}
];

export const results: Section = (context) => [
  context.own,
  [premiums, reserves, portfolio, projectionResults, bookResults].map((part) => part(context))
];

const premiums: Section = ({results, set, numbers}) => {
  const {basis, status, interest, policy, single, level, gross, costs, instalment} = results;
  const {premium: charged, premiumFrequency} = basis.product;
  const {money, currency} = numbers;
  const heading = set.heading("Premiums");
  const uses = costs && grossPremium(status, interest, policy, costs).rows;
  const table =
    uses &&
    set.table(
      "gross-premium",
      `What the gross premium pays for (${currency}).`,
      uses.map(({payment, presentValue, value}) => ({use: payment, presentValue, yearly: value})),
      [
        {key: "use", label: "Pays for", unit: "text"},
        ...moneyColumns({presentValue: "Present value", yearly: "A year"})
      ],
      {use: "Total", presentValue: gross * results.annuity, yearly: gross}
    );
  return [
    heading,
    p`The net single premium, which is the value of the benefits at issue, is ${money(single)}${set.byEquation("single-premium")}.
      The net level premium of the same value is ${money(level)} a year${set.byEquation("net-premium")}, and is paid ${whenPremiumsArePaid(results, numbers)}.
      ${table && markup`The gross premium is ${money(gross)} a year${set.byEquation("gross-premium")}, and ${table.ref} shows where it goes.`}
      ${charged !== undefined && `The premium charged is ${money(charged)} a year, which is ${money(Math.abs(charged - gross))} ${charged < gross ? "less" : "more"} than the ${costs ? "gross" : "net"} premium.`}
      ${instalment !== undefined && premiumFrequency !== 1 && `Each instalment of the ${premiumPayable(results)} is ${money(instalment)}.`}`,
    table?.block
  ];
};

const reserves: Section = ({results, set, numbers: {currency, money}}) => {
  const {people, states, grossReserves} = results;
  const rows = results.reserves.map((row, k) => {
    const alive = people.map(({life}) => life.survival(row.t) > 0);
    const next = results.reserves[k + 1];
    const both = !states || alive.every(Boolean);
    return {
      ...(both ? row : {t: row.t, age: row.age, survival: row.survival}),
      deathRate: next && row.survival > 0 ? 1 - next.survival / row.survival : undefined,
      gross: both ? grossReserves?.[k].reserve : undefined,
      firstOnly: alive[0] ? states?.first[k].reserve : undefined,
      secondOnly: alive[1] ? states?.second[k].reserve : undefined
    };
  });
  const lines: (ChartSeries | undefined)[] = [
    {key: "reserve", label: states ? "Net, both alive" : "Net premium reserve", quantity: "reserve"},
    grossReserves && {key: "gross", label: states ? "Gross, both alive" : "Gross premium reserve", quantity: "expense"},
    states && {key: "firstOnly", label: "Net, first life only", quantity: "survival"},
    states && {key: "secondOnly", label: "Net, second life only", quantity: "fund"}
  ];
  const series = lines.filter((line) => line !== undefined);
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
    {key: "survival", label: "Chance of survival", unit: "probability"},
    ...(states ? [] : [{key: "deathRate", label: "Death rate to next row", unit: "probability"} as const]),
    ...moneyColumns(states ? {} : {benefits: "Future benefits", premiums: "Future net premiums"}),
    ...moneyColumns(Object.fromEntries(series.map(({key, label}) => [key, label])))
  ]);
  const negative = results.reserves.some(({reserve}) => reserve < -1e-6 * results.single);
  return [
    heading,
    p`${figure.ref} and ${table.ref} give the reserve at each anniversary${set.byEquation("reserve")}.
      ${states ? "It depends on which of the lives are alive." : "The net premium reserve is the value of the future benefits less that of the future net premiums."}
      ${negative && "Where it is negative, the premiums still to come are worth more than the benefits."}
      ${grossReserves && `The gross premium reserve values the ${premiumPayable(results)}${results.costs ? " and the expenses" : ""}, and is ${money(grossReserves[0].reserve)} at issue.`}`,
    figure.block,
    table.block
  ];
};

const portfolio: Section = ({results, set, numbers: {currency, count, money}}) => {
  const {basis, path, people} = results;
  const endowment = basis.product.type === "endowment";
  const heading = set.heading("The portfolio");
  const table = set.table(
    "portfolio",
    `The expected course of the portfolio, at the net premium (${currency}).`,
    path,
    [
      ...WHEN,
      {
        key: "lives",
        label: people.length > 1 ? "In force" : "Lives",
        unit: "count",
        decimals: basis.lives < 100 ? 6 : 2
      },
      ...moneyColumns({premiums: "Premiums", claims: "Claims", fund: "Fund", reserve: "Reserve"})
    ]
  );
  const charts = portfolioCharts(path, currency);
  const figures = [
    set.figure("premiums", "Net premiums expected in the year that starts at each age.", charts.premiums.chart),
    set.figure("claims", "Death claims expected in the year that ends at each age.", charts.claims.chart),
    set.figure("lives", "Policies expected to be in force. The axis is fitted to their range.", charts.lives.chart),
    set.figure("fund", "The fund and the reserve. They differ by the premiums due on the day.", charts.fund.chart)
  ];
  return [
    heading,
    p`${table.ref} follows ${count(basis.lives, "policy", "identical policies")} from issue, at the net premium and with no
      expenses or lapses. In each row, the premiums are those of the year ahead and the claims are the death claims of
      the year just ended. The fund is the reserve together with the premiums due on that day${set.byEquation("fund")}.
      ${endowment ? `The closing fund of ${money(path.at(-1)!.fund)} pays the maturity benefits.` : "The last claims use it up."}
      ${figures[0].ref} to ${figures[3].ref} draw the same results.`,
    table.block,
    figures.map(({block}) => block)
  ];
};
