// Passing an InputError on: under another field, with more words, at a path in a document, or out of a worker.
import {type ErrorCode, InputError, type Refusal} from "./input-error.js";

/** What the caller knows that the code which refused did not. */
export interface ErrorContext {
  readonly field?: string;
  /** Words to put before the message, with their own space: "Policy 3: ". */
  readonly before?: string;
  readonly after?: string;
}

/** The same refusal, with the same code, in its context. Any other error comes back as it is. */
export function inContext<Thrown>(error: Thrown, {field, before = "", after = ""}: ErrorContext): Thrown | InputError {
  if (!(error instanceof InputError)) return error;
  const {requirement, forReader, faults} = error.details;
  return new InputError(field ?? error.field, before + error.message + after, error.code, {
    ...error.details,
    requirement: before ? undefined : requirement && requirement + after,
    forReader: forReader && before + forReader + after,
    faults: field || before || after ? undefined : faults
  });
}

/** Runs a calculation, and puts any refusal in its context. */
export function withContext<Value>(context: ErrorContext, calculate: () => Value): Value {
  try {
    return calculate();
  } catch (error) {
    throw inContext(error, context);
  }
}

const MOST_LISTED = 8;

/** One error for the faults in a document, with a line for each: "product.term: It is missing." */
export function documentError(faults: readonly Refusal[]): InputError {
  const listed = faults.slice(0, MOST_LISTED).map(refusalOf);
  const lines = listed.map(({field, message}) => `${field}: ${message}`);
  const unlisted = faults.length - listed.length;
  if (unlisted > 0) lines.push(`And ${unlisted} more.`);
  return new InputError(faults[0].field, lines.join("\n"), faults[0].code, {faults: listed, unlisted});
}

/** A fault at one path in a document. The message is given without the path. */
export const errorAt = (path: string, message: string, code: ErrorCode): InputError =>
  documentError([{field: path, message, code, details: {}}]);

/** An error loses its own fields when it is sent from a worker, and this does not. */
export const refusalOf = ({field, message, code, details}: Refusal): Refusal => ({field, message, code, details});

/** What a worker sends when its work fails. */
export interface Failure {
  readonly error: string;
  /** If it was an InputError. */
  readonly refusal?: Refusal;
}

/** `apology` goes before any error that is not the input's fault. */
export function failureOf(error: unknown, apology = "This could not be worked out."): Failure {
  if (error instanceof InputError) return {error: error.message, refusal: refusalOf(error)};
  return {error: `${apology} ${String(error)}`};
}

/** The error again, on the page's side. */
export function errorOf({error, refusal}: Failure): Error {
  return refusal ? new InputError(refusal.field, refusal.message, refusal.code, refusal.details) : new Error(error);
}
