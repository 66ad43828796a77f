import {list, p} from "../typeset/html.js";
import type {Section} from "./section.js";

export const limitations: Section = ({results, own}) => {
  const {basis, interest, costs, hasLapses, people, book} = results;
  return [
    p`The results hold only for the basis described, and within these limits.`,
    list([
      "They are expected values. Actual claims will differ by chance, the more so in a small portfolio, and no margin or capital is held against that.",
      "The mortality is taken as given. It has not been tested against the experience of the lives insured.",
      !basis.mortality.improvement && "Death rates do not change over calendar time.",
      `Interest is known in advance${"name" in interest ? ", and future rates are taken to be today’s forward rates" : " and never changes"}. No allowance is made for default, or for assets that do not match the liabilities.`,
      basis.interest.curve === "sample" &&
        "The yield curve is a sample. It is not taken from the market at the date of this report.",
      costs
        ? "Expenses do not rise with inflation."
        : "There are no expenses, so the premiums calculated are less than an insurer would need to charge.",
      hasLapses
        ? "Lapses do not depend on health or on interest rates, and pay no surrender value. Paying one would raise the best estimate."
        : "Every policy is kept until it pays or ends. There are no lapses or surrender values.",
      people.length > 1 &&
        "The two lives are independent. In practice the deaths of partners tend to come closer together than that implies.",
      book && "The policy data were checked for form only. They have not been reconciled with any other record.",
      "Tax, reinsurance, options and bonuses are left out. The reserves are not those of any regulatory or accounting regime."
    ]),
    own
  ];
};
