// The words that headers and titles use, in English, Portuguese, Spanish, French, Italian and German.
import type {Sex} from "../../mortality/mortality.js";
import {FEMALE_WORDS, MALE_WORDS} from "../file/sex-words.js";
import type {Per} from "../file/table-reading.js";

/** Lower case, without accents, and with words set apart by single spaces. A header needs no more than its start. */
export function fold(text: string): string {
  return text
    .slice(0, 300)
    .replace(/(\p{Ll}{2})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .trim();
}

/** Matches any of the words, but not inside a longer one. Digits may touch it. */
const anyWord = (words: string): RegExp => new RegExp(`(?<![a-z])(${words})(?![a-z])`);

const [MALE, FEMALE] = [MALE_WORDS, FEMALE_WORDS].map(anyWord);
const BOTH = anyWord("total|both|unisex|ambos|ensemble|insgesamt|totale");

/** The sex that the text names, if it names just one. */
export function sexOf(text: string): Sex | undefined {
  const [male, female] = [MALE, FEMALE].map((words) => words.test(fold(text)));
  return male === female ? undefined : male ? "male" : "female";
}

export const namesBothSexes = (text: string): boolean => BOTH.test(fold(text));

const AGE = anyWord(
  "ages?|idades?|edad(es)?|eta|alter|altersjahre?|lebensalter|agegrp|attage|issueage|anb|alb|leeftijd"
);
export const AT_SELECTION = /issue|entry|select|eintritt|entrada|emision|entree|souscription|ingresso|\[x\]/;
export const ATTAINED_AGE = /^\(?x ?\+ ?\d+\)?$|attain|\batt\b|erreicht|ating|alcanz|atteint|raggiunt/;

export function isAgeHeader(text: string): boolean {
  const folded = fold(text);
  if (/^[([]?[xy][)\]]?( ?\+ ?\d+)?$/.test(folded)) return true;
  return folded.length <= 60 && AGE.test(folded) && kindOf(text) === undefined;
}

export function isUltimateHeader(text: string): boolean {
  return /\b(ult|ultimate|ultim[oae])\b|^[ql] ?[({]?x ?\+ ?\d+[)}]?$/.test(fold(text));
}

export const DURATION = anyWord(
  "durations?|dur|policy years?|duree|duracao|duracion|durata|antidurata|dauer|versicherungsjahr"
);
const NOT_AGE = anyWord(
  "years?|ano|annee|anno|jahr|months?|term|tenor|maturity|maturite|laufzeit|prazo|plazo|scadenza|period|time|index|id|policy|no|nr|sex|unnamed"
);

/** Whether a column of small whole numbers under this header counts something other than age. */
export function deniesAge(text: string): boolean {
  const folded = fold(text);
  return folded.length <= 30 && !isAgeHeader(text) && (DURATION.test(folded) || NOT_AGE.test(folded) || folded === "#");
}

/** `rate` is a death rate in words, which some publishers use for qx and others for mx. */
export type MeasureKind = "qx" | "rate" | "px" | "lx" | "mx" | "other";

const symbol = (letters: string): RegExp => new RegExp(`(?<![a-z])(${letters})([ ([{]*[xy][mfhw]?(?![a-z])|$)`);

/** In order: the first that matches decides. */
const KINDS: readonly (readonly [MeasureKind, RegExp])[] = [
  [
    "other",
    anyWord(
      "errors?|se|sd|ci|[ms]\\.e|(lower|upper)(?! [a-z]+$)|bounds?|limits?|var|variance|margin|ratio|log|ln|logit|difference|change|factors?|weights?|shares?"
    )
  ],
  [
    "other",
    /cumul\w* (\w+ ){0,2}(death|dying|mortality)|years lived|anteil|faktor|ubersterblich|facteur|fator|fattore|marge\b|moe\b/
  ],
  [
    "other",
    /(?<![a-z])v ?(\^|\*|[({]?[xytnk](?![a-z]))|^v$|\(1 ?\+ ?i\)|discount|abzins|diskont|actualis|desconto|descuento/
  ],
  ["qx", /(?<![a-z])(n?q[ ([{]*[xy][mfhw]?(?![a-z])|q(?![a-z0-9]))/],
  ["px", /(?<![a-z])n?p[ ([{]*[xy][mfhw]?(?![a-z])|^p$/],
  ["lx", /(?<![a-z])l[ ([{]*[xy][mfhw]?(?![a-z])|^l$|^[i1] ?\(?x\)?$|^s ?\(x\)$/],
  ["mx", /(?<![a-z])n?m[ ([{]*[xy](?![a-z])|central (death|mortality|rate)|age.specific (death|mortality) rate/],
  ["other", symbol("n?[dacents]|nl|mu|μ")],
  [
    "other",
    /expect|esperan|speranza|erwartung|lifeexp|lived|durchlebt|durchlebend|vividos|vissuti|stationary|estacionaria|force of|expos|popula|pobla/
  ],
  [
    "px",
    /(probab|probsurv|chance).*(surviv|sobreviv|superviv|survie|sopravviv)|probsurv|survival (prob|rate)|ue?berlebens(wahrsch|-$)/
  ],
  [
    "qx",
    /(probab|chance).*(death|dying|dies|mort|deces|muerte|fallec|morire|obito)|(death|mortality) prob|probdeath|sterbewahrsch|quo[tc]ient|cociente|riesgo de muerte/
  ],
  ["lx", /surviv|sobreviv|superviv|sopravviv|ue?berlebende|lebende|\blives\b|\balive\b|\bliving\b/],
  ["rate", /death ?rate|deaths per |mortalit[yea]|mortalidad|sterblichkeit|sterberate|sterbeziffer|taux de deces/],
  [
    "other",
    /^(number (of )?)?(deaths|dying|obitos|defunciones|deces|decessi|gestorbene|sterbefalle)\b|^(premium|reserve)$/
  ]
];

const A_TABLE = anyWord("tables?|tabuas?|tabelas?|tablas?|tavol[ae]|tabell[ae]|sterbetafeln?");

/** What a column's header says it holds. */
export function kindOf(text: string): MeasureKind | undefined {
  const folded = fold(text);
  // A lone letter that can stand for a sex, or end a table's name, is no symbol.
  const kind = KINDS.find(([, pattern]) => pattern.test(folded.replace(/(?<=\S) [a-z]$(?<!\b[xyq])/, "")))?.[0];
  return kind === "rate" && A_TABLE.test(folded) ? undefined : kind;
}

/** The x or y of a symbol such as qx, q(y) or ly. */
export const lifeLetterOf = (text: string): string | undefined =>
  /(?<![a-z])[qpl][ ([{]*([xy])(?![a-z])/.exec(fold(text))?.[1];

/** What a cell of a key column says that its rows hold. A code such as T (total) or SE (Sweden) is no symbol. */
export function kindOfKey(text: string): MeasureKind | undefined {
  if (text === "DEATHRATE") return "mx"; // Eurostat's code
  return /^[A-Z]{0,2}[A-WYZ]$/.test(text) ? undefined : kindOf(text);
}

const KEY_HEADER = anyWord(
  "sex[oe]?|sesso|gender|geschlecht|elements?|indic|indicators?|measures?|func[a-z]+|funzion[ei]|variable"
);

/** Whether a column under this header gives the sex or the measure of each row. */
export const isKeyHeader = (text: string): boolean => KEY_HEADER.test(fold(text));

/** A label that gives only a unit of counting, as under "lx" or "dx". */
export const isCountHeader = (text: string): boolean => /^(number|count)$/.test(fold(text));

const PER = "(?:per|por|pour|par|je|pro|auf|x|×|\\*|/|in)";
const UNITS: readonly (readonly [Per, RegExp])[] = [
  [
    100_000,
    new RegExp(`${PER} ?(100[ ,.']?000|100k|10\\^5|cent mille|cem mil|cien mil)(?!\\d)|100[ ,.']?000 ?[*x×·]? ?q`)
  ],
  [10_000, new RegExp(`${PER} ?10[ ,.']?000(?!\\d)|10[ ,.']?000 ?[*x×·]? ?q`)],
  [
    1000,
    new RegExp(
      `‰|0/00|pro ?mille|permil|${PER} ?(1[ ,.']?000(?![ ,.']?\\d)|thousand|tausend|mil(le)?(?![a-z]))|1[ ,.']?000 ?[*x×·]? ?q`
    )
  ],
  // "At 3%" is a rate of interest, not a unit.
  [100, /(?<!\d ?)(%|per ?cent|prozent|por ?cento|por ciento|porcentaje|pour ?cent)|per 100(?![ ,.']?\d)/]
];

/** The unit that a header or title states. */
export function perOf(text: string): Per | undefined {
  return UNITS.find(([, pattern]) => pattern.test(fold(text)))?.[0];
}

export const IMPROVEMENT =
  /improvement|\bscale\b|reduction factor|\btrend|verbesserung|amelioration|melhor|mejora|migliora/;

const TOPICS: readonly (readonly [string, RegExp])[] = [
  [
    "lapse rates",
    /\blaps|withdrawal|surrender|persistency|turnover|storno|rachat|resgate|rescate|riscatt|anulac|caida/
  ],
  ["improvement factors", IMPROVEMENT],
  [
    "rates of something other than death",
    /incidence|disablement|disability rate|morbidity|sickness|recovery|remarriage|retirement rate|fertility|accident/
  ],
  ["interest rates", /\bspot\b|\byield|forward rate|discount factor|interest rate|\bzins/],
  ["policies", /sum ?(assured|insured)|\bbenefit\b|face amount/]
];

/** What the text says the numbers are, if that is something other than mortality. */
export function otherTopicOf(text: string): string | undefined {
  return TOPICS.find(([, pattern]) => pattern.test(fold(text)))?.[0];
}

export const mentionsMortality = (text: string): boolean => /mortal|death|life table|sterb|deces/.test(fold(text));

const TITLE_KINDS = [
  ["qx", /(?<![a-z])n?q ?\(?x(?![a-z])|probabilit|quotient|wahrscheinlich/],
  // The Human Mortality Database's files of mx have only sexes for headers, and "Death rates (period 1x1)" for a title.
  ["mx", /(?<![a-z])n?m ?\(?x(?![a-z])|death rates \((period|cohort)|(central|age.specific) (death|mortality) rate/],
  [
    "force",
    /forces? of mortality|forca d[ae] mortalidade|fuerza de mortalidad|forza di mortalita|(?<![a-z])(mu|μ) ?\(?x/
  ]
] as const;

/** The kind of death rate that a title or a sheet's name gives, for columns that are headed only by a sex or a year. */
export function titleKindOf(text: string): (typeof TITLE_KINDS)[number][0] | undefined {
  const folded = fold(text);
  return TITLE_KINDS.find(([, pattern]) => pattern.test(folded))?.[0];
}

const HEAD_COUNTS = /exposure|population|poblacion|populacao|popolazione|bevolkerung|years lived|person.years/;

/** Whether a title is about numbers of people or of years lived (Lx, Tx), and not about a life table. */
export function namesHeadCounts(text: string): boolean {
  if (/^[LT] ?\(?x\b|\([LT]x\)/.test(text)) return !/surviv|sobreviv|superviv|sopravviv/.test(fold(text));
  return HEAD_COUNTS.test(fold(text)) && !mentionsMortality(text) && !A_TABLE.test(fold(text));
}

const SHORT_PERIOD = /\b(monthly|weekly|daily|quarterly) (\w+ )?(mortality|death|rates?|probabilit\w+|q ?x?)\b/;

/** "monthly", "weekly", … if the text says that its rates are for less than a year. */
export const shortPeriodIn = (text: string): string | undefined => SHORT_PERIOD.exec(text.toLowerCase())?.[1];

/** Whether a header of ages counts them in something shorter than years. */
export const countsShortAges = (text: string): boolean =>
  /\b(months|weeks|days)\b/.test(fold(text)) && !/year/.test(fold(text));

/** What the rates are, in words, if the text says that they are not for one year, as "5qx" does. */
export function otherPeriodOf(text: string): string | undefined {
  const folded = fold(text);
  const years = /(?:^|\()([2-9]|[1-4][05])[qp] ?\(?x(?![a-z])/.exec(folded)?.[1];
  const short = shortPeriodIn(folded);
  return years ? `probabilities over ${years} years, not one` : short && `${short} rates`;
}
