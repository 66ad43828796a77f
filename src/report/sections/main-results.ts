import {grossPremium} from "../../lib/explain/gross-premium.js";
import {markup, p} from "../typeset/html.js";
import {moneyColumns} from "../typeset/typesetter.js";
import {bookResults, projectionResults} from "./best-estimates.js";
import {premiumNames, whenPremiumsArePaid} from "./phrases.js";
import {portfolio, reserves} from "./reserves.js";
import type {SectionWriter} from "./section.js";

export const results: SectionWriter = (context) => [
  context.own,
  [premiums, reserves, portfolio, projectionResults, bookResults].map((part) => part(context))
];

const premiums: SectionWriter = ({results, set, numbers: {money, currency, number}}) => {
  const {file, status, interest, policy, contract, pays, single, level, gross, costs, instalment, sold} = results;
  const charged = file.product.premium;
  const names = premiumNames(results);
  const {yearly} = names;
  const heading = set.heading(pays.bought ? "The price" : "Premiums");
  const uses = costs && grossPremium(status, interest, policy, costs).rows;
  const table =
    uses &&
    set.table(
      "gross-premium",
      `What the ${names.gross} pays for (${currency}).`,
      uses.map(({payment, presentValue, value}) => ({use: payment, presentValue, yearly: value})),
      [
        {key: "use", label: "Pays for", unit: "text"},
        ...moneyColumns({presentValue: "Present value", yearly: !pays.bought && "A year"})
      ],
      {use: "Total", presentValue: gross * results.annuity, yearly: gross}
    );
  const isPriced = pays.bought && pays.annuity?.growth === "level" && sold.premium > 0;
  return [
    heading,
    p`The ${names.single}, which is the value of the benefits at issue${pays.refund && ", its own refund included"}, is ${money(single)}${set.byEquation("single-premium")}.
      ${!pays.bought && markup`The ${names.level} ${pays.refund ? "for the same promises" : "of the same value"} is ${money(level)} a year${set.byEquation("net-premium")}. Premiums are paid ${whenPremiumsArePaid(results)}.`}
      ${table && markup`The ${names.gross} is ${money(gross)}${yearly}${set.byEquation("gross-premium")}, and ${table.ref} shows where it goes.`}
      ${charged !== undefined && `The ${names.charged} is ${money(charged)}${yearly}, which is ${money(Math.abs(charged - gross))} ${charged < gross ? "less" : "more"} than the ${costs ? names.gross : names.level}.`}
      ${instalment !== undefined && contract.premiums.frequency !== 1 && `Each instalment of the ${names.payable} is ${money(instalment)}.`}
      ${isPriced && `The first year’s annuity is ${number(contract.benefit / sold.premium, "percent")} of the ${names.payable}.`}`,
    table?.block
  ];
};
