// Framework clears a cell only when it next displays something. So a cell with nothing to show must still call
// `display`, or it would keep the result of earlier inputs. Each function here always gives something to display.
import {InputError} from "../lib/input/input-error.js";
import {hasAnswer, type Answer} from "../course/shared/answer.js";
import {forReader} from "./form/for-reader.js";
import {html} from "./elements/html.js";

const nothing = (): Node => document.createDocumentFragment();

/** Why a section has no answer, or nothing if it has one. */
export function whyNoAnswer(result: Answer<unknown>): Node {
  if (!(result instanceof InputError)) return nothing();
  return html("p", {class: "no-answer"}, html("b", {}, "No answer for these inputs. "), forReader(result));
}

/** A view of a section's results, or nothing if it has none. */
export function ifAnswered<T, View>(result: Answer<T>, view: (answer: T) => View): View | Node {
  return hasAnswer(result) ? view(result) : nothing();
}

/** A view of a section's results, or why it has none. */
export function answerOrWhyNot<T, View>(result: Answer<T>, view: (answer: T) => View): View | Node {
  return hasAnswer(result) ? view(result) : whyNoAnswer(result);
}

/** What the library had to assume, or nothing if it had no need to. */
export function warnings(notes: readonly string[]): Node {
  return notes.length > 0 ? html("p", {class: "no-answer"}, html("b", {}, "Take care. "), notes.join(" ")) : nothing();
}
