import {anyWord} from "../file/plain-words.js";
import type {PolicyRecord} from "./record.js";

type Frequency = NonNullable<PolicyRecord["premiumFrequency"]>;

const FREQUENCIES: readonly [Frequency, RegExp][] = [
  [2, /semi ?annu|half ?year|semestr|halbja|^(2|h|hy|sa)$/],
  [4, /quarter|trimestr|viertelja|^(4|q)$/],
  [12, /(?<!bi ?)(monthly|mens[aui]|monat)|^(12|m|month)$/],
  [1, /(?<!bi ?)(ann?u[aeo]|yearly|jahres|jae?hrlich)|(^| )(p ?a|ann)( |$)|^(1|a|y|year)$/]
];

/** Instalments a year, from plain words such as "monthly", "q", "12" or "annual premium". */
export function frequencyIn(words: string): Frequency | undefined {
  return FREQUENCIES.find(([, pattern]) => pattern.test(words))?.[0];
}

export const SINGLE = anyWord("single|sp|unic[oa]|unique|einmal[a-z]*");

const PRODUCTS: readonly [PolicyRecord["product"], RegExp][] = [
  ["annuity", /^annuity$/],
  ["pure-endowment", /^pure endowment$/],
  // These would otherwise pass for one of the three by a word in their names.
  [
    undefined,
    anyWord("pure?|puro|annuity|rent[ae]|rendita?|decreasing|increasing|deferred|joint|unit|universal|variable")
  ],
  ["endowment", anyWord("endow(ment)?\\d*|endw?\\d*|mi[sx]t[oae]|dotal|gemischte?[a-z]*|kapital(leben)?[a-z]*")],
  [
    "whole",
    anyWord(
      "whole ?(of )?(life)?|wl|wol|vida (inteira|entera)|vie entiere|vita intera|vitalici[oa]|lebenslang[a-z]*|^life(time)?$"
    )
  ],
  ["term", anyWord("term\\d*|termlife|tempora(ry|ri[oa]|l|ire|ne[oa])|tcm|risiko[a-z]*")]
];

export function productIn(words: string): PolicyRecord["product"] {
  return PRODUCTS.find(([, pattern]) => pattern.test(words))?.[0];
}
