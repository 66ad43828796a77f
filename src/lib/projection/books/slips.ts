import {POLICY_OPTIONS} from "../../contracts/policy.js";
import {quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";

const FIELDS: readonly string[] = [...POLICY_OPTIONS, "age", "sex", "duration", "count", "spouseAge", "spouseSex"];

/** Fields that callers really have, though each is one letter from one of ours. */
const WORDS = new Set(["line", "team", "county", "court", "days", "refer", "set", "page", "wage"]);

const nearestNames = new Map<string, string | undefined>();

/** A caller's own fields are passed over, but not one that looks like a misspelling of a field that the row lacks. */
export function checkNotASlip(key: string, row: object): void {
  if (nearestNames.size > 1000) nearestNames.clear();
  if (!nearestNames.has(key)) nearestNames.set(key, nearestTo(key));
  const field = nearestNames.get(key);
  if (field === undefined || field in row) return;
  throw new InputError(
    key,
    `It has a field ${quote(key)}, which looks like a slip for ${quote(field)}. Correct it, or give it another name.`,
    "unknown-option"
  );
}

function nearestTo(key: string): string | undefined {
  if (FIELDS.includes(key) || WORDS.has(key)) return undefined;
  const plain = key.toLowerCase().replace(/[\s_-]/g, "");
  return FIELDS.find((field) => isOneSlipFrom(plain, field.toLowerCase()));
}

/** The same but for one letter added, dropped or changed, or two exchanged. */
function isOneSlipFrom(a: string, b: string): boolean {
  let k = 0;
  while (k < a.length && a[k] === b[k]) k++;
  const restsAgree = (i: number, j: number): boolean => a.slice(k + i) === b.slice(k + j);
  return (
    restsAgree(1, 1) ||
    restsAgree(1, 0) ||
    restsAgree(0, 1) ||
    (a[k] === b[k + 1] && a[k + 1] === b[k] && restsAgree(2, 2))
  );
}
