import {anyWord, MONTHS, plainWords, YEARS} from "../file/plain-words.js";
import {type Cell, textOf} from "../file/sheet.js";
import type {FileField} from "./fields.js";
import {
  AGE,
  ANNUITY,
  ISSUE,
  NUMBER,
  OFTEN,
  PAYMENT,
  PERSON,
  POLICY,
  PREMIUM,
  REMAINING,
  SEX,
  SPAN,
  TERM
} from "./heading-words.js";
import {PER_BENEFIT, SCALE_WORDS} from "./stated-units.js";
import {TERM_HEADINGS} from "./term-headings.js";

/** What a heading names. Where two name the same field, the higher rank is taken. */
export interface HeadingMeaning {
  /** "Durée" and its kin are a `span`: the term, unless the file has another column for that. */
  readonly field: FileField | "span";
  readonly rank: number;
}

/** Words that change nothing: articles, units and currencies. */
const FILLER = anyWord(
  "of|the|at|in|per|por|pro|par|d[aeiou]?|de[lr]|dell[ao]?|des|l[ae]?|el|al?|em|en|na|bei|im|pp",
  "eur(os?)?|usd|gbp|chf|brl|cad|aud|jpy|inr|mxn|r|us",
  "%|(dd|mm|yyyy|yy|aaaa|jjjj|tt|jj){1,3}"
);
const DROPPED = new RegExp([PER_BENEFIT, FILLER, SCALE_WORDS, YEARS, MONTHS].map(({source}) => source).join("|"), "g");

const ELAPSED =
  "elapsed|(in)?force|if|sinceissue|decorrid[oa]s?|transcurrid[oa]s?|ecoulees?|trascors[aoi]|abgelaufene?";
const PREMIUM_DETAIL = `(${OFTEN}|amount|amt|regular|level|modal|current|instalment|installment|valor|importe|montant|importo)`;
const GROSS = "(gross|office|brut[oae]|brutto|lordo|comercial|commerciale)";
const NET = "(net|netto|nette|pur[oae]|liquido|net[oa])";

/** Each pattern must match the whole heading, less its filler and its spaces. The first to match wins. */
const HEADINGS: readonly [HeadingMeaning["field"], number, string][] = [
  ["id", 3, `(${POLICY})(${NUMBER})|(${NUMBER})(${POLICY})|versicherungsnummer`],
  ["id", 2, `${POLICY}|id|(model)?point(id)?|mpid|identifi(er|ant|cador)`],
  [
    "id",
    1,
    `(client|customer|member|cliente|kunden?|annuitant|pensioner|certificate|cert)(${NUMBER})?|no|nr|ref|reference|numero|nummer`
  ],
  ["issueAge", 1, `(${PERSON})?((${ISSUE}|iss)${AGE}|${AGE}(${ISSUE}))`],
  [
    "age",
    2,
    `(current|attained|aktuelles|erreichtes)${AGE}|${AGE}(now|attained|valuation|a[ct]*ual|actuel|atteint|attuale)`
  ],
  ["age", 1, `(insured|policyholder|client)?${AGE}(x|(last|next|nearest)(birthday)?)?|x`],
  ["age", 0, `(${PERSON})${AGE}|${AGE}(1|valuationdate)|attage|a[ln]b`],
  ["sex", 1, `(${PERSON})?(${SEX})(code|[mfhw]{2}|(?!2$)\\d.*)?`],
  ["sex", 0, "(is)?(fe)?male"],
  [
    "benefit",
    2,
    "(basic|initial)?sum(assured|insured)|(assured|insured)(sum|amount|capital)|face(amount|amt|value)|deathbenefit(amount)?"
  ],
  [
    "benefit",
    2,
    "(capital|capitale|suma|soma|somme|somma|importancia|montant|valor)(segur(ad)?[oa]|asegurad[oa]|assuree?|assicurat[oa]|garanti|deces)"
  ],
  ["benefit", 2, "(versicherungs|todesfall)(summe|leistung)|versichertesumme"],
  [
    "benefit",
    1,
    "(benefits?|cover(age)?)(amount|amt)?|capitale?|kapital|sa|face|beneficio|prestation|prestazione|prestacion|leistung|cobertura|vs"
  ],
  [
    "benefit",
    0.5,
    "(current|original|total)(sum(assured|insured)|face(amount|amt|value)?|deathbenefit|benefit|cover|sa)|sumass(d|rd)?|sumins|(initial|original)?loan(amount)?"
  ],
  ["benefit", 0, "amount|summe"],
  [
    "annuity",
    1,
    `(current|initial|gross)?((${OFTEN})?(${ANNUITY})(amount|amt|benefit|payment|instal?lment|income)?(${OFTEN}|annum)?|(${OFTEN})(benefit|payout)(amount)?|benefit(${OFTEN}|annum))`
  ],
  [
    "status",
    1,
    `(${POLICY}|${PREMIUM}|cover(age)?|record|current|${PAYMENT})?(status|stat|sts)(code|cd|desc|description|ind)?|(estado|situacao|situacion|statut|etat|stato)(${POLICY})?|(${POLICY})state`
  ],
  [
    "status",
    1,
    "(is)?(active|lapsed|paidup|surrendered|cancell?ed|terminated|dead|deceased)(flag|ind|indicator|yn)?|isinforce|inforce(flag|ind|indicator|yn|status)"
  ],
  [
    "currency",
    1,
    `(${POLICY}|${PREMIUM}|benefit)?(currency|ccy|curr|cur|moeda|moneda|divisa|devise|valuta|wa?e?hrung)(code|cd)?`
  ],
  [
    "frequency",
    2,
    `(${PREMIUM}|${PAYMENT}|billing){0,2}freq(uency)?|(frequen(cia|ce|za)|frecuencia|periodici(dade?|te|ta))(${PREMIUM}|${PAYMENT}){0,2}`
  ],
  [
    "premiumFrequency",
    2,
    `fra(cc?ionam(i)?ento|ctionnement|zionamento)|(beitrags)?zahl(ungs)?weise|(premiums|payments|instal?lments)`
  ],
  ["frequency", 1, `(${PREMIUM}|${PAYMENT}|billing){0,2}mode|formapago`],
  ["premiumKind", 1, `(${PREMIUM})(type|art)|(tipo|type)(${PREMIUM})`],
  [
    "premiumTerm",
    1,
    `(${PREMIUM}|${PAYMENT}){1,2}(${TERM}|duration)|(${TERM}|${SPAN})(${PREMIUM}|${PAYMENT}){1,2}|ppt`
  ],
  ["singlePremium", 1, `.*(single|einmal)(${PREMIUM}).*|(${PREMIUM})(unic[oa]|unique|single).*|nsp`],
  [
    "premium",
    3,
    `${PREMIUM_DETAIL}{0,2}(${GROSS}${PREMIUM_DETAIL}?(${PREMIUM})|(${PREMIUM})${PREMIUM_DETAIL}?${GROSS})${PREMIUM_DETAIL}{0,2}`
  ],
  ["premium", 2, `${PREMIUM_DETAIL}{0,2}(${PREMIUM})${PREMIUM_DETAIL}{0,2}`],
  [
    "premium",
    1,
    `${PREMIUM_DETAIL}{0,2}(${NET}${PREMIUM_DETAIL}?(${PREMIUM})|(${PREMIUM})${PREMIUM_DETAIL}?${NET})${PREMIUM_DETAIL}{0,2}`
  ],
  [
    "product",
    3,
    "(product|produto|producto|produit|prodotto|produkt)(type|name)?|(tipo|type)(produto|producto|produit|prodotto)"
  ],
  ["product", 2, "(plan|product)(code)?|plano|tarif|modalidade?|versicherungsart"],
  [
    "product",
    0,
    `(plan|product|prod|cover(age)?|${POLICY})(name|desc|description)|prod(code|type|cd)?|(plan|product)cd|(${ANNUITY}|contract)type`
  ],
  ["product", 1, `(${POLICY}|plan|cover(age)?|insurance|benefit)?type|(tipo|type)(${POLICY}|seguro|assurance)?`],
  [
    "remainingTerm",
    1,
    `(${REMAINING})(${POLICY})?(${TERM}|duration)|(${TERM}|${SPAN})(${REMAINING})|(term|time)?to(maturity|expiry|run|go)`
  ],
  ["duration", 2, `(${ELAPSED})(${TERM}|time|duration)?|(${TERM}|${SPAN}|duration|time|tempo|tiempo)(${ELAPSED})`],
  [
    "duration",
    1,
    "(policy|current)?(duration|dur)[my]?|anciennete|antiguedad|antiguidade|antidurata|anzianita|bestandsdauer"
  ],
  [
    "term",
    1,
    `(${POLICY}|cover(age)?|benefit|insurance|versicherungs|original)?(${TERM})(length|[my])?|(${TERM}|${SPAN})(${POLICY}|seguro|cobertura)`
  ],
  ["span", 1, SPAN],
  [
    "count",
    1,
    "(policy|pol|policies)?count|(no|num|number|n)?(policies|pols|lives|apolices|polizas|polices|contrats|polizze)(if)?|anzahl(vertrage|policen)?|quantidade|cantidad|nombre(contrats|polices)"
  ],
  [
    "count",
    0,
    `(no|nr|nb|num|number|n|numero|qtde?)(${POLICY}|contracts|contratos|contratti|annuitants|members|lives|policies|pols)?(inforce|if)|(no|nr|nb|num|number|n|numero|qtde?)(contracts|contratos|contratti|contrats|polices|polizze|polizas|apolices|annuitants|members|cases|certs|plcys?)|(policies|pols|lives|contracts)(inforce|if|count|ifinit|init)|(inforce|if|init)(policies|pols|lives|contracts|count)(if)?|(${POLICY}|pols|lives|life|head|record|contracts)?(cnt|count)(${POLICY}|policies|inforce|if)?|(model)?(point|mp)?(weight|wt|wgt)|nop|pif|qty|quantity|stuckzahl`
  ],
  ...TERM_HEADINGS
];

const PREMIUM_RATE = new RegExp(
  `^(${PREMIUM_DETAIL}|${GROSS})*((${PREMIUM})(rate)?|rate)${PREMIUM_DETAIL}*(sum(assured|insured)|sa|face|benefit|cover)?$`
);

const PATTERNS = HEADINGS.map(([field, rank, pattern]) => ({field, rank, pattern: new RegExp(`^(?:${pattern})$`)}));

/** Headings in which the unit of time is the point: "policy year" is no id, and "premium years" no premium. */
const WHOLE_HEADINGS: readonly [RegExp, HeadingMeaning | undefined][] = [
  [/^(current )?(policy|pol|contract) (year|yr)$|^versicherungsjahr$/, {field: "policyYear", rank: 1}],
  [
    /^(years?|months?|yrs) (to (maturity|expiry|run|go)|remaining|left)$|^remaining (years|months)$/,
    {field: "remainingTerm", rank: 1}
  ],
  [/^(premium|premium paying|payment|pay) (years|months)$/, {field: "premiumTerm", rank: 1}],
  [
    /^months between (premiums|payments)$|^(premium|payment|billing) interval( in)? months$/,
    {field: "premiumFrequency", rank: 1}
  ],
  [/^(policy|contract) (years|months?)$|^(contract|premium|payment|pay) (year|month)$|^payments$/, undefined],
  [
    /^(year|month|ano|annee|anno) (?!.*(force|elapsed|since))|^(issue|entry|birth|maturity|expiry|inception|commencement) (year|month)$/,
    undefined
  ],
  [/^premiums?$/, {field: "premium", rank: 2}],
  [/^number of (contracts|policies)$/, {field: "count", rank: 1}],
  [/^(no|nr|n|number|num) (of )?(policy|pol)s$/, {field: "count", rank: 1}],
  [
    /^(benefits?|sum (assured|insured)|amount|cover) (amount )?(per|a|each) (month|year)$|^beneficio (mensal|mensual|anual)$/,
    {field: "annuity", rank: 1}
  ],
  [/^(spouse|partner|dependant|widow|survivor)s?( s)?( pension| annuity| benefit)? %$/, {field: "reversion", rank: 1}]
];

const NAMES_PREMIUM = new RegExp(`${PREMIUM}|billing`);
const TAKES_PERCENT: readonly string[] = ["escalation", "premiumEscalation", "reversion", "loanRate", "refund"];

export function meaningOf(heading: Cell): HeadingMeaning | undefined {
  const words = plainWords(
    textOf(heading)
      .replace("‰", " per mille")
      .replace(/^# ?(?=(of )?(pol|lives|contracts))/i, "no ")
  );
  if (words.length > 80) return undefined;
  const whole = WHOLE_HEADINGS.find(([pattern]) => pattern.test(words));
  if (whole) return whole[1];
  const core = words.replace("in force", "inforce").replace(DROPPED, "").replaceAll(" ", "");
  if (PER_BENEFIT.test(words) && PREMIUM_RATE.test(core)) return {field: "premium", rank: 0};
  // With no unit of time, "in force" is a yes or a no.
  const isFlag = core === "inforce" && !YEARS.test(words) && !MONTHS.test(words);
  const found = isFlag ? ({field: "status", rank: 1} as const) : PATTERNS.find(({pattern}) => pattern.test(core));
  if (!found || (words.includes("%") && !TAKES_PERCENT.includes(found.field))) return undefined;
  const {field, rank} = found;
  return {field: field === "frequency" && NAMES_PREMIUM.test(core) ? "premiumFrequency" : field, rank};
}
