// What a product's name says. Every word counts: it is used, or it stops the reading, or it is reported as unknown.
import type {Product} from "../../contracts/policy.js";
import {anyWord, plainWords} from "../file/plain-words.js";
import type {PlanTerms} from "./layout.js";

export interface ProductName {
  readonly terms: PlanTerms;
  /** Words for a kind of contract that cannot be valued. */
  readonly obstacle?: string;
  /** Words that mean nothing here, such as a brand. */
  readonly unknown: string;
}

const OBSTACLES = anyWord(
  "long term care|ltc|nursing|care (cover|insurance|annuity|benefit)|^care|dependance|dependencia|pflege[a-z]*",
  "critical|illness|ci|cic|dread|trauma|cancer|disability|tpd|invalid[a-z]*|berufsunf[a-z]*|income protection|family income|fib|accident(al|es?)?|acidentes?|unfall[a-z]*|ad d|health|sickness|riders?|waiver",
  "unit|linked|ulip|universal|ul|vul|iul|variable|fonds[a-z]*|drawdown",
  "graded|modified|step(ped)?|(annual(ly)?|yearly) renewable|yrt|art(?! \\d)|money ?back|cash ?back|anticipated|double|triple|terme? fixe?|termfix"
);

const ANNUITY = "annuity|annuities|rendas?|rentas?|rentes?|rendita?|[a-z]*renten?(versicherung)?|spia";
const WHOLE =
  "whole ?(of )?(life)?|wl|wol|vida (inteira|entera)|vie entiere|vita intera|vitalici?[oa]|vitalizi[oa]|viagere|lebenslang[a-z]*|(ordinary|straight) life";
const TERM = "term|termlife|tempora(ry|ri[oa]|l|ire|ne[oa])|tcm|risiko[a-z]*";
const PRODUCT_WORDS: readonly [Product, string][] = [
  [
    "pure-endowment",
    "pure endow(ment)?|dotal puro|capital diferido|capital differe|capitale differito|erlebensfall[a-z]*"
  ],
  ["annuity", ANNUITY],
  ["endowment", "endow(ment)?|endw?|mi[sx]t[oae]|dotal|gemischte?[a-z]*|kapital(leben)?[a-z]*"],
  ["whole", WHOLE],
  ["term", TERM]
];

const YEARS = "(?:years?|yrs?|y|anos|ans|anni|jahre)";
const PAY = "(?:pay|payments?|pay life)";
const PLAIN =
  "life|lifetime|insurance|assurance|ins|policy|plan|cover|level|regular|premiums?|individual|standard|ordinary|traditional|conventional|non ?(profit|par(ticipating)?)|without profits?|of|for|with|and|the|de|di|a|seguro|vida|vie|vita|deces|versicherung";
const OFTEN = {monthly: 12, quarterly: 4, "half yearly": 2, "semi annual": 2, annual: 1, yearly: 1} as const;

type Terms = {-readonly [K in keyof PlanTerms]: PlanTerms[K]};

/** The words of a name that have not been used yet. */
class Words {
  constructor(public left: string) {}

  /** Takes away every match, and gives the first. */
  take(pattern: string): RegExpExecArray | null {
    const found = anyWord(pattern).exec(this.left);
    if (found) this.left = this.left.replace(new RegExp(anyWord(pattern), "g"), "").trim();
    return found;
  }

  number(pattern: string): number | undefined {
    const digits = this.take(pattern)?.slice(1).find(Boolean);
    return digits === undefined ? undefined : Number(digits);
  }
}

export function readProductName(name: string): ProductName {
  const words = new Words(plainWords(name).replace(/(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d)/gu, " "));
  words.take("non (unit )?linked|easy pay");
  const obstacle = OBSTACLES.exec(words.left)?.[0].trim();
  if (obstacle) return {terms: {}, obstacle, unknown: ""};
  const isLife = /^life(time)?$|\bpay(ment)? life\b|\blife paid up|^single premium life$/.test(words.left);
  words.take("single life|non (renewable|convertible|increasing|escalating)");
  const [terms, needs]: [Terms, NonNullable<Terms["needs"]>[number][]] = [{}, []];
  if (premiumsIn(words, terms)) needs.push("premiumTerm");
  const product = productIn(words) ?? (isLife ? "whole" : undefined);
  const isAnnuity = product === "annuity";

  const isLevel = words.take("level(?! premium)");
  const falls = words.take(
    "decreasing|reducing|declining|diminishing|dta|decres?c[a-z]*|decreciente|decroissante?|degressi[a-z]*|fallend[a-z]*"
  );
  const forLoan =
    product === "term" && words.take("mortgage|loan|credit|repayment|hipotec[a-z]*|emprunteur|restschuld[a-z]*");
  if (falls || (forLoan && !isLevel)) needs.push("loanRate");
  if (
    words.take(
      "increasing|escalating|index(ed)?|rising|inflation|rpi|cpi|cres?cente|creciente|croissante?|dynami[a-z]*"
    )
  ) {
    needs.push(words.take("premiums?") ? "premiumEscalation" : "escalation");
  }
  if (words.take("deferred|diferid[oa]|differee?|differit[oa]|aufgeschoben[a-z]*")) needs.push("defer");
  if (words.take("rop|trop|(return|refund) of premiums?|premium (refund|return)")) terms.refund = true;
  const second = words.take(
    "joint|jl|survivor(ship)?|(first|second|1 st|2 nd|last) (to die|death)|(two|2) lives|reversionary(?! bonus)|spouse s?|spouse|conjunt[oa]|(dos|duas|deux|due) (cabezas|cabecas|vidas|tetes|teste)|verbundene[a-z]*"
  );
  if (second && !isAnnuity) return {terms: {}, obstacle: second[0].trim(), unknown: ""};
  if (second) needs.push("reversion");
  if (isAnnuity) {
    terms.guarantee = words.number(
      `(\\d+) ${YEARS} (?:guaranteed?|certain and life)|guaranteed?(?: for)? (\\d+)(?: ${YEARS})?`
    );
    if (words.take("guaranteed?|certain and life") && terms.guarantee === undefined) needs.push("guarantee");
    const other = words.take("certain|refund|value protected|capital protected");
    if (other) return {terms: {}, obstacle: other[0].trim(), unknown: ""};
    if (words.take("(in )?arrears")) terms.timing = "immediate";
    else if (words.take("due|(in )?advance")) terms.timing = "due";
    terms.frequency = oftenIn(words, "");
    words.take("immediate|in payment|imediata|inmediata|immediata");
    if (/\b(tempora|term\b)/.test(plainWords(name))) needs.push("term");
  }
  if (product && product !== "whole") {
    terms.expiryAge = words.number("(?:to|at|until)(?: age)? (\\d{2,3})|age (\\d{2,3})");
    // A bare number is a term only if it could be no age and no edition.
    if (!needs.includes("defer")) terms.term = words.number(`(\\d\\d?) ${YEARS}|^(5|[123][05])$`);
  }
  words.take(PLAIN);
  const stated = Object.entries({product, ...terms, needs: needs.length > 0 ? needs : undefined});
  return {terms: Object.fromEntries(stated.filter(([, value]) => value !== undefined)), unknown: words.left};
}

function oftenIn(words: Words, after: string): Terms["frequency"] {
  return OFTEN[words.take(`(${Object.keys(OFTEN).join("|")})${after}`)?.[1] as keyof typeof OFTEN];
}

/** Sets what the name says of premiums, and tells whether it limits them without saying to what. */
function premiumsIn(words: Words, terms: Terms): boolean {
  terms.premiumEndAge = words.number(`(?:paid up|${PAY}|premiums?) (?:at|to|until)(?: age)? (\\d\\d)`);
  terms.premiumTerm = words.number(`(\\d\\d?)(?: ${YEARS})? ${PAY}|(?:${PAY}|lp) (\\d\\d?)(?: ${YEARS})?`);
  if (
    words.take(
      "single( pay)?|sp|spwl|(premio|prima|prime) (unic[oa]|unique)|einmal[a-z]*|(reduced |fully )?paid ?up|saldad[oa]|beitragsfrei[a-z]*"
    )
  )
    terms.premiumTerm = 0;
  terms.premiumFrequency = oftenIn(words, " (?:premium|pay)");
  const isLimited = words.take(
    `limited( ${PAY}| premium)?|ltd ${PAY}|lp|[a-z]+(?<!life|regular|level|lifetime|continuous) pay|(pagos?|pagamentos?) limitados?|(premios|primas|primes) tempora[a-z]+`
  );
  return isLimited !== null && terms.premiumTerm === undefined && terms.premiumEndAge === undefined;
}

function productIn(words: Words): Product | undefined {
  // In "long term savings" the word is no product, as it is in "short term life".
  words.take("(long|short|medium) term(?= (?!life|insurance|assurance|cover))");
  const isPension = words.take("pensions?|pensao|pensione") && !/\b(assurance|insurance|term|endow)/.test(words.left);
  const found = PRODUCT_WORDS.filter(([, pattern]) => words.take(pattern)).map(([product]) => product);
  return isPension ? "annuity" : words.take("pure?|puro") && found[0] === "endowment" ? "pure-endowment" : found[0];
}
