// Headings for dates, for ages at which something starts or ends, and for a contract's options.
import type {FileField} from "./fields.js";
import {
  AGE,
  ANNUITY,
  END,
  ISSUE,
  PAYMENT,
  PERSON,
  POLICY,
  PREMIUM,
  REMAINING,
  SEX,
  SPAN,
  SPOUSE,
  TERM
} from "./heading-words.js";

const DATE = "(date|dt|dte|data|fecha|datum|on)";
const dateOf = (event: string): string => `(${event})${DATE}|${DATE}(${event})`;
const ageAt = (event: string): string => `(${event})${AGE}|${AGE}(${event})`;
const spouses = (what: string): string => `(${SPOUSE})s?(${what})|(${what})(${SPOUSE}|2)`;

const BIRTH = `${dateOf("birth|nascimento|nasc|nacimiento|naissance|nascita|geburts|geb")}|dob|birthday|born|nascimento|geburtstag`;
const COVER = `(${POLICY}|cover(age)?|risk|benefit|plan|versicherungs|original)?`;
const STARTS = `${COVER}(${ISSUE}|issued?|iss|effective|eff|comm|inicio|iniciovigencia|effet|efecto|decorrenza)`;
const ENDS = `${COVER}(${END}|fimvigencia)`;
const PREMIUMS_END = `(${PREMIUM}|${PAYMENT}){1,2}(${END}|stop|to|until)|final(${PREMIUM})`;
const VESTS = `vesting|(normal)?retirement|(${ANNUITY}|income)(start|commencement)?|first(${ANNUITY})(payment)?|rentenbeginn`;
const EXIT =
  "death|lapsed?|surrender(ed)?|exit|cancel(l?ation|led)?|claim|obito|anulacao|baja|deces|resiliation|storno";
const RISE = "escalation|esc|escalator|indexation|increase|growth|cola|revalorisation|dynamik";
const RATE = "(rate|pct|percent|percentage|pa)?";

export const TERM_HEADINGS: readonly [FileField, number, string][] = [
  ["spouseBirthDate", 1, spouses(BIRTH)],
  ["spouseAge", 1, spouses(AGE)],
  ["spouseSex", 1, spouses(SEX)],
  [
    "reversion",
    1,
    `(${SPOUSE})?revers(ion(ary)?|ao|ibilita)${RATE}|(${SPOUSE})s?(${ANNUITY}|benefit)?(share|pct|percent|percentage|proportion|fraction)`
  ],
  ["birthDate", 1, `(${PERSON})?(${BIRTH})(${PERSON}|1)?`],
  ["premiumEndDate", 1, dateOf(PREMIUMS_END)],
  ["premiumEndAge", 1, ageAt(`${PREMIUMS_END}|paidup`)],
  [
    "remainingPremiumTerm",
    1,
    `(${REMAINING})(${PREMIUM}|${PAYMENT}){1,2}(${TERM})|(${PREMIUM}|${PAYMENT}){1,2}(${TERM})(${REMAINING})`
  ],
  ["vestingDate", 1, `${dateOf(VESTS)}|nrd|rentenbeginn`],
  ["vestingAge", 1, `${ageAt(VESTS)}|nra`],
  [
    "issueDate",
    2,
    dateOf(`${COVER}(effective|eff|commencement|inception|start|inicio|effet|efecto|decorrenza|beginn)`)
  ],
  [
    "issueDate",
    1,
    `${dateOf(`${STARTS}|${POLICY}`)}|doc|doi|rcd|issued|inception|commencement|(versicherungs|vertrags)?beginn|decorrenza|inicio(vigencia)?`
  ],
  [
    "maturityDate",
    1,
    `${dateOf(ENDS)}|maturity|expiry|expires|matures|(vertrags)?ablauf|(vertrags|versicherungs)ende|scadenza|vencimi?ento|echeance`
  ],
  ["exitDate", 1, `${dateOf(EXIT)}|dod`],
  ["expiryAge", 1, `${ageAt(ENDS)}|(cover|term)?(to|until)age|endalter|schlussalter`],
  ["defer", 1, `defer(ral|red|ment)?(${TERM})?|(${TERM}|${SPAN})?(diferimi?ento|differe|differimento)|aufschub(zeit)?`],
  ["guarantee", 1, `(guaranteed?|gtee|gtd|certain)(${TERM})?|(${TERM})(certain|guaranteed?)|(renten)?garantiezeit`],
  ["premiumEscalation", 1, `(annual)?(${PREMIUM})(${RISE})${RATE}`],
  ["escalation", 1, `(annual)?(benefit|${ANNUITY})?(${RISE})${RATE}`],
  ["benefitFrequency", 1, `(benefit|${ANNUITY}|payout|income)(${PAYMENT})?(freq(uency)?|mode)`],
  ["timing", 1, `(benefit|${ANNUITY}|${PAYMENT})?timing|advance(or)?arrears`],
  ["loanRate", 1, "(loan|mortgage)(interest|int)?(rate|apr)|(loan|mortgage)interest"],
  ["refund", 1, `refund(${PREMIUM})?${RATE}|(${PREMIUM})refund|return(${PREMIUM})|rop`]
];
