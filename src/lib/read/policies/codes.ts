// What the codes in a column mean. Each is matched whole, and one that is not known has no meaning.
import {isMissing, numberOf} from "../file/numbers.js";
import {anyWord, plainWords} from "../file/plain-words.js";
import {timeOf} from "./amounts.js";
import type {CodeMeaning} from "./layout.js";
import {isInMonths} from "./stated-units.js";

type Meanings<T> = readonly (readonly [T, string])[];

function lookUp<T>(meanings: Meanings<T>): (words: string) => T | undefined {
  const patterns = meanings.map(([meaning, pattern]) => [meaning, new RegExp(`^(?:${pattern})$`)] as const);
  return (words) => patterns.find(([, pattern]) => pattern.test(words.replaceAll(" ", "")))?.[0];
}

/** "M - Monthly" and "01 In force" give a code and then its meaning. */
const withoutKey = (code: string): string => code.replace(/^\w{1,2} ?(?: - |[=:(] ?)(?=\p{L}{3})/u, "");

export const isBlank = (code: string): boolean => code === "" || isMissing(code);

const YES = "y|yes|true|t|1|x|sim|si|s|oui|ja|j";
const NO = "n|no|false|f|0|nao|non|nein";
const answerIn = lookUp([
  [true, YES],
  [false, NO]
]);

/** Whether a code says that there is nothing of the kind. */
export const isNothing = (code: string): boolean =>
  isBlank(code) || numberOf(code) === 0 || /^(n|no|false|nil|nao|non|nein)$/.test(plainWords(code));

const SINGLE = "single|sp|unic[oa]|unique|einmal[a-z]*|lumpsum|oneoff|once";
const MANNER = new RegExp(
  anyWord(
    "premiums?|prem|premio|prima|prime|payments?|pay|paid|payable|mode|regular|level|in advance|by|via|direct|debit|dd|eft|ach|pac|bank|draft|card|credit|cash|cheque|check|standing order|transfer|payroll|bill(ed|ing)?|instal?lments?|pagamento|pago|zahlung"
  ).source,
  "g"
);

const frequencyIn = lookUp<CodeMeaning>([
  [
    12,
    "m|mo|mth|mthly|mly|mon|(per|every|each|oncea)?month|(1|one)?monthly|1months?|12(x|times)?(a|per)year|12x|mens(al(mente)?|ual(mente)?|uel(le)?(ment)?|ile)|monat(lich|s)?"
  ],
  [
    4,
    "q|qtr|qtrly|qtly|qly|(per|every|each)?quarter(ly)?|(every)?(3|three)month(s|ly)?|(4|four)(x|times)?(a|per)year|4x|trimestr[a-z]*|viertelja[a-z]*"
  ],
  [
    2,
    "h|hy|hly|sa|semi|half|semiannual(ly)?|halfyear(ly)?|(every)?(6|six)month(s|ly)?|(twice|(2|two)(x|times)?)((a|per)year|yearly|annually)|2x|semestr[a-z]*|halbja[a-z]*"
  ],
  [
    1,
    "a|y|yr|yly|ann|pa|(per|every|each|oncea|1)?year(ly)?|onceperyear|perannum|(every)?(12|twelve)month(s|ly)?|ann?ual(ly|e|mente)?|annuel(le)?(ment)?|annu[oa]|jae?hrlich|jahres"
  ],
  ["single", SINGLE]
]);

/** Whether it says only how a premium is paid, such as "direct debit". */
export const isManner = (code: string): boolean => !isBlank(code) && plainWords(code).replace(MANNER, "").trim() === "";

export function frequencyCodes(codes: readonly string[], heading: string): (code: string) => CodeMeaning | undefined {
  const byWords = (code: string): CodeMeaning | undefined => {
    const words = plainWords(withoutKey(code)).replace(MANNER, "").trim();
    const [, number, rest] = /^(?:(\d+) )?(.*?)$/.exec(words.replace(/^(\D+) (\d+)$/, "$2 $1"))!;
    return frequencyIn(words) ?? (frequencyIn(rest) === Number(number) ? Number(number) : undefined);
  };
  const numbers = codes.map((code) => (/^[\d.,]+$/.test(code) ? timeOf(code) : undefined));
  const inMonths = isInMonths(heading);
  // Beside a 3 or a 6, a 12 may as well be once a year.
  const isDoubtful = !inMonths && numbers.some((n) => n === 3 || n === 6);
  const others = codes.map(byWords);
  return (code) => {
    if (isNothing(code)) return "none";
    const number = numbers[codes.indexOf(code)];
    if (number !== undefined) {
      const times = inMonths ? 12 / number : number;
      return !isDoubtful && [1, 2, 4, 12].includes(times) ? times : undefined;
    }
    if (plainWords(code) !== "s") return byWords(code);
    // S is semi-annual among the letters for other periods, unless one of those already is.
    if (others.includes(2)) return codes.some((other) => /^hy?$/i.test(other)) ? "single" : undefined;
    return others.some((other) => typeof other === "number") ? 2 : undefined;
  };
}

const statusIn = lookUp([
  [
    "in force",
    "(active)?inforce(premiumpaying|active)?|if|inf|act|active(premiumpaying)?|live|current|open|issued|valid|normal|ok|paid|uptodate|verified|alive|(premium)?paying|pp|inpayment|payout|deferred|indeferment|(in)?grace(period)?|reinstated|onrisk|vigente|e[mn]vigor|ac?tiv[oa]|encours|envigueur|actif|invigore|attiv[oa]|aktiv|laufend|beitragspflichtig|inkraft"
  ],
  [
    "paid up",
    "(inforce|active)?(reduced|fully|made)?paidup|fullypaid|pu|pup|rpu|saldad[oa]|liberad[oa]|reduzid[oa]|reducid[oa]|reduite?|ridott[oa]|beitragsfrei"
  ],
  [
    "ended",
    "lapsed?|lap|surrender(ed)?|surr?|matured|maturity|expired|expiry|terminated|cancell?ed|canc|dead|death(claim)?(paid)?|died|deceased|claimed|claimpaid|closed|inactive|notinforce|outofforce|exited|ended|ceased|void|ntu|nottakenup|declined|(anulad|cancelad|resgatad|rescatad|vencid|caducad|extint|inac?tiv)[oa]|resiliee?|rachetee?|echue?|decedee?|(annullat|riscattat|scadut|decadut)[oa]|storniert|storno|gekundigt|abgelaufen|erloschen|verstorben"
  ],
  ["not started", "proposal|proposed|quoted?|notstarted|pendingissue|proposta|antrag"]
] as const);

export const statusWord = (code: string): string | undefined => statusIn(plainWords(withoutKey(code)));

/** Under a heading such as "In force" or "Lapsed", a status may be a yes or a no. */
export function statusCode(code: string, heading: string): string | undefined {
  const asked = statusIn(plainWords(heading).replace(/^is | (flag|ind|indicator|y n|yn)$/g, ""));
  const answer = isBlank(code) && asked !== "in force" ? false : answerIn(plainWords(code));
  if (!asked || answer === undefined) return statusWord(code);
  return answer ? asked : asked === "in force" ? "ended" : "in force";
}

export function premiumKindCode(code: string): string | undefined {
  const words = plainWords(code);
  if (anyWord(SINGLE, "lump sum").test(words)) return "single";
  const varies = anyWord("step[a-z]*|increas[a-z]*|escalat[a-z]*|indexed|decreas[a-z]*|flexible|yrt|art|s");
  return varies.test(words) ? undefined : "regular";
}

const timingIn = lookUp([
  ["due", "due|(in)?advance|adv|start|beginning|bop|ante?i?cipad[oa]|anticipat[oa]|vorschussig"],
  [
    "immediate",
    "immediate|(in)?arrears?|arr|end|eop|po[s]t?e?i?cipad[oa]|vencid[oa]|posticipat[oa]|(a)?termeechu|nachschussig"
  ]
] as const);

export const timingCode = (code: string): string | undefined => (isNothing(code) ? "none" : timingIn(plainWords(code)));

/** Yes, no, or the rate of interest that the refund earns. */
export function refundCode(code: string, heading: string): boolean | number | undefined {
  if (code.endsWith("%") || (heading.includes("%") && numberOf(code))) {
    const rate = numberOf(code.endsWith("%") ? code : `${code}%`)!;
    return rate >= 0 && rate < 0.25 ? rate || false : undefined;
  }
  if (isNothing(code)) return false;
  const rate = timeOf(code)!;
  return answerIn(plainWords(code)) ?? (rate > 0 && rate < 0.25 ? rate : undefined);
}
