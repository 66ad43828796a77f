// What a column's values show it to be, where its heading does not.
import {anyWord, plainWords} from "../file/plain-words.js";
import {frequencyCodes, statusWord} from "./codes.js";
import type {FileField} from "./fields.js";
import {readProductName} from "./product-names.js";

const CURRENCY = /^(EUR|USD|GBP|CHF|JPY|BRL|CAD|AUD|NZD|CNY|INR|MXN|ZAR|SEK|NOK|DKK|PLN|HKD|SGD|\p{Sc})$/u;
const OF_PAYMENT = anyWord("premiums?|prem|pay(ments?)?|billing|collection");
const OF_CONTRACT = anyWord(
  "premiums?|pay(ments?)?|billing|cover|life|policy|benefit|class|category|basis|group|status"
);
const OF_SOMETHING_ELSE = anyWord(
  "agent|broker|reins[a-z]*|marital|civil|smok[a-z]+|tax|review|kyc|medical|uw|underwrit[a-z]+|employment|commission"
);

/** Whether a heading that seems harmless, such as "cover basis", may yet stand over values that are not. */
export function mayBeOfContract(heading: string): boolean {
  return OF_CONTRACT.test(plainWords(heading)) && !OF_SOMETHING_ELSE.test(plainWords(heading));
}

/** It is `null` for words such as "decreasing" or "joint", which change the contract without saying how. */
export function fieldByValues(
  heading: string,
  codes: readonly string[],
  has: (...fields: FileField[]) => boolean
): FileField | null | undefined {
  if (codes.length === 0) return undefined;
  const words = plainWords(heading);
  const statuses = codes.map(statusWord);
  const hasExits = statuses.some((status) => status === "ended" || status === "paid up");
  const isStatus = statuses.includes("in force")
    ? 2 * statuses.filter(Boolean).length > codes.length
    : /\bstatus\b/.test(words);
  if (hasExits && isStatus && !has("status")) return "status";
  if (codes.every((code) => CURRENCY.test(code))) return "currency";
  if (codes.some((code) => code.length < 4)) return undefined;

  const often = codes.map(frequencyCodes(codes, ""));
  const isOfPayment = OF_PAYMENT.test(words);
  if (often.every(Boolean) && (isOfPayment || often.some((times) => typeof times === "number"))) {
    if (has("premium") && !has("frequency", "premiumFrequency", "annualPremium")) return "premiumFrequency";
  }
  if (isOfPayment && often.includes("single") && !has("premiumKind")) return "premiumKind";

  const names = codes.map(readProductName);
  if (!has("product") && names.every(({terms, unknown}) => terms.product && !unknown)) return "product";
  const changes = names.some(({terms: {needs}, obstacle, unknown}, k) =>
    obstacle
      ? /^(joint|survivorship)/.test(plainWords(codes[k]))
      : !unknown && needs?.some((key) => !has(key as FileField))
  );
  return changes ? null : undefined;
}
