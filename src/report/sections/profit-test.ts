import {changesIn, nameOf} from "../../lib/assumptions/shock.js";
import {profitMargin, signatureValue} from "../../lib/explain/profit.js";
import {listOf} from "../../lib/input/check.js";
import {capitalised} from "../../lib/notation/format.js";
import {signatureChart} from "../../views/profit-tables.js";
import {costsOf} from "../results/pricing.js";
import {PURPOSES} from "../results/profit.js";
import {type Content, markup, p} from "../typeset/html.js";
import {moneyColumns} from "../typeset/typesetter.js";
import {lapseRates, premiumNames, present, surrenderValue} from "./phrases.js";
import type {Context, SectionWriter} from "./section.js";
import {worked} from "./worked.js";

export const profitTest: SectionWriter = (context) => [
  p`A profit test follows one policy a year at a time. The premium is set on a pricing basis, the reserves are held on a
    reserving basis, and what happens is taken from an experience basis. The profit of a year is what is left at its end,
    once the next reserve has been set up.`,
  context.own,
  bases(context),
  measures(context),
  accounts(context)
];

function bases({results, set, numbers}: Context): Content {
  const {file, profit, contract} = results;
  const asked = file.profitTest!;
  const {money, rate} = numbers;
  const {lapse, surrender} = profit!.bases.experience;
  const lapsing = contract.lapsesUntil > 0 && [lapse].flat().some(Boolean);
  const [pricing, reserving, experience] = PURPOSES.map((purpose) => {
    const {expenses, ...shock} = asked[purpose] ?? {};
    const costs = costsOf(expenses);
    const listed =
      costs &&
      present([
        costs.acquisition && `${money(costs.acquisition)} at issue`,
        costs.maintenance && `${money(costs.maintenance)} a year`,
        costs.claim && `${money(costs.claim)} a claim`,
        (costs.firstYearShare || costs.premiumShare) &&
          `${rate(costs.firstYearShare)} of the first year’s premiums with ${rate(costs.premiumShare)} of later ones`,
        costs.profitShare && `${rate(costs.profitShare)} of premiums for profit`,
        costs.inflation && `inflation of ${rate(costs.inflation)}`
      ]);
    const changes = present([
      expenses && (listed ? `expenses of ${listOf(listed, "and")}` : "no expenses"),
      changesIn(shock).length > 0 && nameOf(shock).toLowerCase()
    ]);
    return changes.length > 0 ? `The main basis, with ${changes.join("; and ")}` : "The main basis";
  });
  const heading = set.heading("The three bases");
  const table = set.terms("profit-bases", "The assumptions of the profit test.", {
    Pricing:
      file.product.premium === undefined ? pricing : `Not used, since the ${premiumNames(results).charged} is given`,
    Reserving: reserving,
    Experience: experience,
    Reserves:
      (asked.reserves === "net" ? "Net premium reserves" : "Gross premium reserves, at the premium tested") +
      (asked.floor === undefined ? ", with no floor" : `, never less than ${money(asked.floor)}`),
    Lapses: lapsing
      ? `${capitalised(lapseRates(lapse!, numbers))}, at the end of each policy year ${contract.lapsesUntil < Infinity ? "before the annuity starts" : "but the last"}`
      : "None",
    "Paid on a lapse": lapsing && capitalised(surrenderValue(surrender, numbers)),
    Hurdle: `${rate(asked.hurdle)} a year, at which profits are discounted`
  });
  return [heading, p`${table.ref} gives each basis as a change to the main one.`, table.block];
}

function measures({results, set, numbers: {money, number, currency, count}}: Context): Content {
  const {test, breakEven} = results.profit!;
  const {premium, netPresentValue, margin, internalRates, strain, payback} = test;
  const yearly = results.pays.bought ? "" : ", a year";
  const heading = set.heading("Measures of profit");
  const percent = (value: number): string => number(value, "percent");
  const rows = [
    {result: `Premium tested${yearly}`, value: premium, show: money},
    {result: "Net present value at the hurdle", value: netPresentValue, show: money},
    {result: "Profit margin", value: margin, show: percent},
    ...(internalRates.length > 0 ? internalRates : [undefined]).map((value) => ({
      result: "Internal rate of return",
      value,
      show: percent
    })),
    {result: "New business strain", value: strain, show: money},
    {result: "Discounted payback period", value: payback, show: (years: number) => count(years, "year")},
    {result: `Premium that just meets the hurdle${yearly}`, value: breakEven, show: money}
  ];
  const table = set.table(
    "profit-measures",
    "The measures of profit, for one policy sold. A dash means that there is none.",
    rows,
    [
      {key: "result", label: "Result", unit: "text"},
      {key: "value", label: "Value", show: (value, row) => (row as (typeof rows)[number]).show(value)}
    ]
  );
  const figure = set.figure(
    "signature",
    "The profit signature, and its discounted running total.",
    signatureChart(test.rows, currency)
  );
  const share = profitMargin(test);
  return [
    heading,
    p`${table.ref} gives the measures, and ${figure.ref} shows when the profit emerges. ${test.verdict} The strain is the
      most that the owners are out of pocket, at issue or at the end of the first year.`,
    table.block,
    figure.block,
    worked(
      set,
      markup`The signature ${set.tex("\\Pi_t")} is the profit of year ${set.tex("t")} for each policy sold. Its net present value at the hurdle ${set.tex("r")} is`,
      signatureValue(test.signature, test.hurdle)
    ),
    share && worked(set, "The margin compares that with the value of the premiums at the same rate:", share)
  ];
}

function accounts({results, set, numbers: {currency}}: Context): Content {
  const {pays, profit, states} = results;
  const {rows} = profit!.test;
  const year = {key: "t", label: "Year"};
  const heading = set.heading("The projection");
  const vector = set.table(
    "profit-vector",
    `Each year’s accounts, for a policy in force at its start (${currency}).`,
    rows,
    [
      year,
      ...moneyColumns({
        reserve: "Reserve in",
        premiums: "Premiums",
        expenses: "Expenses",
        interest: "Interest",
        deathClaims: pays.death ? (pays.refund ? "Claims and refunds" : "Claims") : pays.refund && "Refunds",
        survivalBenefits: pays.annuity ? "Annuity" : pays.maturity && "Maturity",
        surrenders: rows.some((row) => row.surrenders > 0) && "Surrenders",
        reserveCarried: "Reserve out",
        profit: "Profit"
      })
    ]
  );
  const signature = set.table("profit-signature", `The profit signature, for each policy sold (${currency}).`, rows, [
    year,
    ...moneyColumns({profit: "Profit"}),
    {key: "inForce", label: "In force", unit: "probability"},
    ...moneyColumns({signature: "Signature"}),
    {key: "discount", label: "Discount", unit: "factor"},
    ...moneyColumns({presentValue: "Present value", cumulative: "So far"})
  ]);
  return [
    heading,
    p`In ${vector.ref}, the profit is the reserve brought in, the premiums and the interest, less all the other columns.
      Year 0 is the moment of sale, when the acquisition expense is paid and the first reserve is set up. Each payment
      earns interest from its own date. The reserve carried out is for the policies that stay in force${states && ", averaged over who is alive"}.
      ${signature.ref} multiplies each profit by the chance of being in force at the start of its year.`,
    vector.block,
    signature.block
  ];
}
