import {type Exercise, mark, type Mark} from "../course/shared/exercise.js";
import {InputError} from "../lib/input/input-error.js";
import {readingsOf} from "./form/parse-number.js";

const PER_CENT = /\s*(%|per ?cent)$/i;
const CURRENCY = /[€$£]/g;

const wrong = (words: string): Mark => ({right: false, words});

/** Marks an answer as it was typed. A per cent sign means hundredths, unless the answer is asked for in per cent. */
export function markTyped(exercise: Exercise, text: string): Mark {
  const typed = text.trim();
  if (typed === "") return wrong("Type your answer first.");
  const digits = typed.replace(PER_CENT, "").replace(CURRENCY, "");
  let readings: number[];
  try {
    readings = readingsOf(digits);
  } catch (error) {
    if (error instanceof InputError) return wrong("That is not a number. Use a decimal point or comma.");
    throw error;
  }
  const times = (factor: number): Mark =>
    mark(
      exercise,
      readings.map((reading) => reading * factor)
    );

  const signed = PER_CENT.test(typed);
  if (exercise.inPerCent && typed.search(CURRENCY) >= 0) return wrong("The answer is a percentage, not money.");
  const marked = times(signed && !exercise.inPerCent ? 0.01 : 1);
  if (marked.right) return marked;
  if (exercise.inPerCent) return times(100).right ? wrong("That is the fraction. Give it in per cent.") : marked;
  if (signed && times(1).right) return wrong("The digits are right, but % makes the number 100 times too small.");
  if (!signed && times(0.01).right) return wrong("That is 100 times too large. If it is a percentage, add the % sign.");
  return marked;
}
