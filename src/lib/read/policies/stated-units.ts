// The units that a heading, a title or a footnote states.
import {anyWord, MONTHS, plainWords, YEARS} from "../file/plain-words.js";
import {PREMIUM} from "./heading-words.js";
import type {DateOrder, TimesAYear} from "./layout.js";

const THOUSANDS = "thousands?|tsd|tausend|teur|keur|kusd|kgbp|kchf|milhares|miles|milliers|migliaia";
const MILLIONS = "millions?|mio|mn|meur|millionen|milhoes|millones|milioni";
const SCALES: readonly [number, string][] = [
  [1e6, MILLIONS],
  [1e5, "lakhs?"],
  [1000, `(x ?)?1 ?000s?|000s?|k|${THOUSANDS}`],
  [0.01, "cents|pence|centavos|centimos"]
];

export const SCALE_WORDS = anyWord(...SCALES.map(([, words]) => words));

export const PER_BENEFIT = anyWord(
  "(per|por|pro|pour|je) (1 ?000|000|thousand|mille?|mil|k|100|hundred|10 ?000)|promille"
);

export function perBenefitIn(heading: string): number | undefined {
  const per = PER_BENEFIT.exec(plainWords(heading.replace("‰", " per mille")))?.[0];
  return per === undefined ? undefined : / (100|hundred)$/.test(per) ? 100 : /10 ?000$/.test(per) ? 10_000 : 1000;
}

export function scaleIn(heading: string): number | undefined {
  const words = plainWords(heading).replace(PER_BENEFIT, "");
  return SCALES.find(([, scale]) => anyWord(scale).test(words))?.[0];
}

/** A title needs more than the bare word, or "10,000 policies" would be a unit. */
const IN_TITLE: readonly [number, RegExp][] = [
  [
    1e6,
    new RegExp(`\\b(in|em|en) (\\S{1,3} )?(${MILLIONS})\\b|[(\\p{Sc}] ?(${MILLIONS})\\b|\\p{Sc} ?m\\b|\\bmeur\\b`, "u")
  ],
  [1e5, /\bin lakhs?\b/],
  [
    1000,
    new RegExp(
      `\\b(in|em|en) (\\S{1,3} )?(${THOUSANDS}|1[,. ]?000s?)\\b|(\\(|\\p{Sc}|eur|usd|gbp|chf) ?(${THOUSANDS}|k)\\b|\\bthousands of (euro|dollar|pound)|\\b[tk](eur|usd|chf)\\b|\\b[tk]\\p{Sc}|(?<![\\d.,'’]|\\d )['’]?000s?\\b|\\bx ?1[,. ]?000\\b`,
      "u"
    )
  ],
  [0.01, /\bin (cents|pence)\b/]
];

const OF_PREMIUMS = anyWord(PREMIUM);
const OF_BENEFITS = /\bsums?\b|benefit|face|cover|capita|summe|annuit|pension/;

/** The scale that titles and footnotes give to premiums, or to benefits, with the words that give it. */
export function scaleInTitles(
  titles: readonly string[],
  isPremium: boolean
): [scale: number, title: string] | undefined {
  for (const title of titles) {
    for (const clause of title.slice(0, 300).split(/;|[,.] /)) {
      const text = clause.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "");
      const scale = IN_TITLE.find(([, pattern]) => pattern.test(text))?.[0];
      // In "Term cover in force (amounts in thousands)", only the bracket says what is meant.
      const subject =
        /\b(all|amounts|figures|values)\b/.test(text) && !/(face|benefit|premium) (amounts|values)/.test(text)
          ? ""
          : plainWords(text);
      const [premiums, benefits] = [OF_PREMIUMS.test(subject), OF_BENEFITS.test(subject)];
      if (scale && (premiums === benefits || premiums === isPremium)) return [scale, title];
    }
  }
  return undefined;
}

export const isInMonths = (heading: string): boolean =>
  MONTHS.test(plainWords(heading)) || / m$/.test(plainWords(heading));

const PERIODS: readonly [TimesAYear, RegExp][] = [
  [2, /semi ?annu|half ?year|six month|semestr|halbja/],
  [4, /quarter|trimestr|viertelja/],
  [12, /monthly|mens[aui]|monat| p ?m$/],
  [1, /ann?u[aeom]|yearly|jahres|jae?hrlich|(^| )(p ?a|ann)( |$)/]
];

/** How many of its amounts make a year, by a heading such as "annual premium". */
export function perYearIn(heading: string): TimesAYear | undefined {
  const words = plainWords(heading);
  const stated = PERIODS.find(([, pattern]) => pattern.test(words))?.[0];
  return stated ?? (isInMonths(heading) ? 12 : YEARS.test(words) ? 1 : undefined);
}

export function orderIn(text: string): DateOrder | undefined {
  if (/(?<![a-z])(dd|tt|jj)\W?mm\W?(yy|aa|jj)/i.test(text)) return "day-first";
  return /(?<![a-z])mm\W?dd\W?yy/i.test(text) ? "month-first" : undefined;
}
