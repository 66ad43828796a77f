import {csvParseRows} from "d3-dsv";
import {annuity, flatRate} from "../../lib/index.js";
import type {TermQuote} from "../term-insurance/quote.js";
import {formatNumber} from "../../lib/notation/format.js";
import type {TermExample} from "./term-examples.js";

/** A figure as it was published and as it is computed, and the decimals to which the two must agree. */
export interface Compared {
  readonly figure: string;
  readonly published: number;
  readonly computed: number;
  readonly decimals: number;
}

export interface PublishedComparison {
  readonly premiums: readonly Compared[];
  readonly table: readonly Compared[];
  /** The annuity that the source prints, beside the annuity at a hundred times the rate. */
  readonly misprint: Compared;
}

const COLUMNS = ["lives", "premiums", "claims", "fund", "reserve"] as const;

/** Sets every published figure beside the computed one. It throws unless all agree, which stops the build. */
export function compareWithPublished(example: TermExample, quote: TermQuote, csv: string): PublishedComparison {
  const {singlePremium, levelPremium, misprintedAnnuity} = example.published;
  const premiums = [
    {figure: "Single premium", published: singlePremium, computed: quote.singlePremium, decimals: 6},
    {figure: "Level annual premium", published: levelPremium, computed: quote.levelPremium, decimals: 6},
    {figure: "Annuity (their ratio)", published: singlePremium / levelPremium, computed: quote.annuity, decimals: 6}
  ];
  const misprint = {
    figure: "Misprinted annuity",
    published: misprintedAnnuity,
    computed: annuity(quote.life, flatRate(example.query.rate), {term: example.query.premiumTerm}),
    decimals: 12
  };

  const [header, ...rows] = csvParseRows(csv);
  const cell = (row: string[], column: string): number => Number.parseFloat(row[header.indexOf(column)]);
  const ages = [rows.map((row) => cell(row, "age")), quote.path.map(({age}) => age)].map((list) => list.join(", "));
  if (ages[0] !== ages[1]) throw new Error(`${example.title} is published for ages ${ages[0]}, not ${ages[1]}.`);
  const table = quote.path.flatMap((computed, k) =>
    COLUMNS.map((column) => ({
      figure: `Age ${computed.age}, ${column}`,
      published: cell(rows[k], column),
      computed: computed[column],
      decimals: 2
    }))
  );

  const faults = [...premiums, ...table, misprint].flatMap(({figure, published, computed, decimals}) => {
    const [theirs, ours] = [published, computed].map((value) => formatNumber(value, "plain", decimals));
    return Number.isFinite(computed) && theirs === ours ? [] : [`${figure}: published ${theirs}, computed ${ours}`];
  });
  if (faults.length) throw new Error([`${example.title} does not match its published figures.`, ...faults].join("\n"));
  return {premiums, table, misprint};
}
