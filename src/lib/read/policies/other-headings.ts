// Headings that name no field: those that cannot change a value, and those that can.
import {anyWord, plainWords} from "../file/plain-words.js";
import {ANNUITY, END, ISSUE, PREMIUM, SPOUSE, TERM} from "./heading-words.js";

const HARMLESS = anyWord(
  "(sur|first|last|fore)?name|initials|title|nome?|nombre|agent|broker|adviser|advisor|branch|channel|office|region|country|city|county|address|post ?code|zip|e ?mail|phone",
  "(business|sales|org[a-z]*|operating) unit|distribution|partner (id|code)|dependa?e?nts|children|service|scheme|score|lapse rate|load date|total premiums|calls?|claims? count|survived? years|years survived",
  "occupation|marital|civil|employment|employer|smok[a-z]+|tobacco|height|bmi|kg|lbs?|salary|beneficiary|owner|payer|remarks?|comments?|notes?|underwrit[a-z]+|uw|kyc|medical",
  "bands?|group|bracket|range|class|category|cohort|max(imum)?|min(imum)?|limit|method|bank|account (no|number)|basis",
  "reserves?|provision|liability|bel|pv|npv|(surrender|cash|present) value|csv|at risk|commission|tax|reins[a-z]*|ceded|retained|retention|arrears|outstanding premiums?",
  "paid to|to date|ytd|(premiums?|total) (paid|received|collected)|cumulative|due|next|last|anniversary|renewal|review|created|updated|modified|printed|extract(ed|ion)?|run|report(ing)?|valuation|val|as (at|of)|snapshot|application|proposal|signed|status date|billing day|grace"
);

/** These outweigh a harmless word beside them, as in "medical loading". */
const WEIGHTY = anyWord(
  "loading|extra|riders?|currency|ccy|policies|pols|(joint|second|2nd) (life|insured)|status (as )?at|(valuation|last) status$|(valuation|group) count|sum (assured|insured) at(?! risk)"
);

/** The first that matches says what a column seems to hold. */
const BEARING: readonly [Bearing, RegExp][] = [
  [
    "a second life",
    anyWord(
      SPOUSE,
      "joint|(second|2nd) (life|insured|annuitant)|life (2|two)|(age|sex|gender|dob) ?(2|y)|lives (assured|covered)"
    )
  ],
  [
    "a rating",
    anyWord(
      "loading|load|rating|rated|extra (mortality|premium)|flat extra|em|sobreprima|surprime|agravamento|[a-z]*zuschlag"
    )
  ],
  ["a currency", anyWord("currency|ccy|fx|exchange")],
  ["a unit", anyWord("units?|multiplier|scale|scaling|uom")],
  [
    "a date",
    anyWord(
      `date|dt|data|fecha|[a-z]*datum|(${ISSUE}|${END}|birth|policy) (year|yr|month)|(year|ano|annee|anno) .*(${ISSUE}|${END}|birth)|yob`
    )
  ],
  ["a status", anyWord("status|lapsed?|surrendered|paid up")],
  [
    "a count",
    anyWord(
      "^(n|num|number)$|count|cnt|policies|pols|lives|contracts|weight(ing|s)?|in ?force|if|exposure|anz(ahl)?|nb|qtde?|contrat(s|os|ti)|apolices|polizas|polizze|vertrage"
    )
  ],
  [
    "a second amount",
    anyWord(
      PREMIUM,
      ANNUITY,
      "sum|sa|assured|benefits?|face|cover(age)?|capitale?|[a-z]*summe|riders?|bonus(es)?|additions|adb|ci|maturity|(fund|account) (value|balance)|(loan|outstanding) balance"
    )
  ],
  [
    "a second term",
    anyWord(
      TERM,
      "duration|age|months|years|yrs|expiry|freq(uency)?|escalat[a-z]+|index(ed|ation)|increas[a-z]+|decreas[a-z]+|defer[a-z]*"
    )
  ]
];

export type Bearing =
  | "a second life"
  | "a rating"
  | "a currency"
  | "a unit"
  | "a date"
  | "a status"
  | "a count"
  | "a second amount"
  | "a second term";

export const isHarmless = (heading: string): boolean =>
  HARMLESS.test(plainWords(heading)) && !WEIGHTY.test(plainWords(heading));

export function bearingOf(heading: string): Bearing | undefined {
  const words = plainWords(heading);
  return BEARING.find(([, pattern]) => pattern.test(words))?.[0];
}
