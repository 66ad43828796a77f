import {anyWord, MONTHS, plainWords, YEARS} from "../file/plain-words.js";
import type {Cell} from "../file/sheet.js";

export type Field =
  | "id"
  | "age"
  | "issueAge"
  | "sex"
  | "benefit"
  | "premium"
  | "singlePremium"
  | "premiumKind"
  | "frequency"
  | "product"
  | "term"
  | "termOrDuration"
  | "remainingTerm"
  | "premiumTerm"
  | "duration"
  | "defer"
  | "guarantee"
  | "escalation"
  | "benefitFrequency"
  | "timing"
  | "spouseAge"
  | "spouseSex"
  | "reversion"
  | "loanRate"
  | "refund"
  | "premiumEscalation"
  | "count";

/** What a heading names. Where two name the same field, the higher rank is taken. */
export interface Meaning {
  readonly field: Field;
  readonly rank: number;
}

export const THOUSANDS = anyWord("000s?|thousands?|k|tsd|teur|keur|milhares|miles|milliers|migliaia");

/** Words that change nothing: articles, units and currencies. */
const FILLER = anyWord(
  "of|the|at|in|per|por|pro|par|d[aeiou]?|de[lr]|dell[ao]?|des|l[ae]?|el|al?|em|en|na|bei|im|pp",
  "eur(os?)?|usd|gbp|chf|brl|cad|aud|jpy|inr|mxn|r|us"
);
const DROPPED = new RegExp([FILLER, THOUSANDS, YEARS, MONTHS].map(({source}) => source).join("|"), "g");

const POLICY =
  "policy|pol|contract|apolice|contrato|poliza|police|contrat|polizza|contratto|vertrags?|policen|versicherungsschein";
const NUMBER = "id|no|nr|num|number|n|numero|nummer|ref|reference|code|codigo|codice";
const AGE = "(age|idade|edad|eta|alter)(insured|assured|segurado|asegurado|assure|assicurato)?";
const ISSUE =
  "issue|entry|inception|start|initial|entrada|emissao|inicial|subscricao|contratacao|emision|contratacion|entree|souscription|adhesion|ingresso|emissione|iniziale|eintritts?|beginn";
const PREMIUM = "premiums?|prem|premios?|prima|prime|cotisation|pra?e?mien?|beitrags?";
const PAYMENT = "payments?|paying|pay|pagamentos?|pagos?|paiements?|zahlungs?|zahl";
const TERM = "term|period|prazo|plazo|laufzeit|dauer|periodo|periode";
const SPAN = "duracao|duracion|duree|durata";
const ELAPSED =
  "elapsed|(in)?force|if|sinceissue|decorrid[oa]s?|transcurrid[oa]s?|ecoulees?|trascors[aoi]|abgelaufene?";
const OFTEN =
  "annual(i[sz]ed)?|ann|yearly|pa?|monthly|quarterly|semiannual|halfyearly|anual|mensal|mensual|trimestral|semestral|annuelle|mensuelle|trimestrielle|semestrielle|annu(o|ale)|mensile|trimestrale|semestrale|jahres|monats|(halb|viertel)?ja?e?hrlich(er?)?|monatlich(er?)?";
const PREMIUM_DETAIL = `(${OFTEN}|amount|amt|regular|level|modal|instalment|installment|valor|importe|montant|importo)`;
const GROSS = "(gross|office|brut[oae]|brutto|lordo|comercial|commerciale)";
const NET = "(net|netto|nette|pur[oae]|liquido|net[oa])";

/** Each pattern must match the whole heading, less its filler and its spaces. The first to match wins. */
const HEADINGS: readonly [Field, number, string][] = [
  ["id", 3, `(${POLICY})(${NUMBER})|(${NUMBER})(${POLICY})|versicherungsnummer`],
  ["id", 2, `${POLICY}|id|(model)?point(id)?|mpid|identifi(er|ant|cador)`],
  ["id", 1, `(client|customer|member|cliente|kunden?)(${NUMBER})?|no|nr|ref|reference|numero|nummer`],
  ["defer", 1, "defer"],
  ["guarantee", 1, "guarantee"],
  ["escalation", 1, "escalation"],
  ["benefitFrequency", 1, "benefitfrequency"],
  ["timing", 1, "timing"],
  ["spouseAge", 1, "spouseage"],
  ["spouseSex", 1, "spousesex"],
  ["reversion", 1, "reversion"],
  ["loanRate", 1, "loanrate"],
  ["refund", 1, "refund"],
  ["premiumEscalation", 1, "premiumescalation"],
  ["issueAge", 1, `(${ISSUE})${AGE}|${AGE}(${ISSUE})`],
  [
    "age",
    2,
    `(current|attained|aktuelles|erreichtes)${AGE}|${AGE}(now|attained|valuation|a[ct]*ual|actuel|atteint|attuale)`
  ],
  ["age", 1, `(insured|policyholder|client)?${AGE}(x|(last|next|nearest)(birthday)?)?|x`],
  [
    "sex",
    1,
    "(insured|policyholder|client)?(sex[oe]?|gender|genero|genre|sesso|genere|geschlecht)(code|[mfhw]{2}|\\d.*)?"
  ],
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
  ["benefit", 0, "amount|summe"],
  [
    "frequency",
    2,
    `(${PREMIUM}|${PAYMENT}|billing){0,2}freq(uency)?|(frequen(cia|ce|za)|frecuencia|periodici(dade?|te|ta))(${PREMIUM}|${PAYMENT}){0,2}`
  ],
  [
    "frequency",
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
  ["product", 1, `(${POLICY}|plan|cover(age)?|insurance|benefit)?type|(tipo|type)(${POLICY}|seguro|assurance)?`],
  [
    "remainingTerm",
    1,
    `(remaining|outstanding|unexpired|rest)(${TERM})|(${TERM}|${SPAN})(remaining|restante|residu(al|a|elle))`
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
  ["termOrDuration", 1, SPAN],
  [
    "count",
    1,
    "(policy|pol|policies)?count|(no|num|number|n)?(policies|pols|lives|apolices|polizas|polices|contrats|polizze)(if)?|anzahl(vertrage|policen)?|quantidade|cantidad|nombre(contrats|polices)"
  ]
];

const PATTERNS = HEADINGS.map(([field, rank, pattern]) => ({field, rank, pattern: new RegExp(`^(?:${pattern})$`)}));

export function meaningOf(heading: Cell): Meaning | undefined {
  const words = plainWords(heading);
  if (words.length > 80 || words.includes("%")) return undefined;
  const core = words.replace(DROPPED, "").replaceAll(" ", "");
  // In these the unit of time is the point: "policy year" is no id, and "premium years" no premium.
  if (
    /^(policy|contract|premium|payment|pay) (year|month)$|^(year|month|ano|annee|anno) /.test(words) &&
    !/force|issue|elapsed/.test(words)
  )
    return undefined;
  if (/^(premium|premium paying|payment|pay) (years|months)$/.test(words)) return {field: "premiumTerm", rank: 1};
  if (/^(policy|contract) (years|months)$/.test(words)) return undefined;
  if (/^(premiums?|payments)$/.test(words)) return words === "payments" ? undefined : {field: "premium", rank: 2};
  if (/^number of (contracts|policies)$/.test(words)) return {field: "count", rank: 1};
  return PATTERNS.find(({pattern}) => pattern.test(core));
}
