import type {Refusal} from "../../lib/input/input-error.js";

/** The library words a message for programmers, in the names of its options. A reader knows a field by its label. */
export function forReader({message, details}: Refusal, label?: string): string {
  return label && details.requirement ? `${label} ${details.requirement}` : (details.forReader ?? message);
}
