/**
 * The kind of fault, for a program to act on. A message may be reworded in a later release, but its code stays.
 *
 * - `missing`: something that is needed was not given.
 * - `wrong-type`: it is not the kind of thing expected, such as text for a number.
 * - `out-of-range`: a number is outside what is allowed.
 * - `not-a-choice`: it is not one of those on offer.
 * - `unknown-option`: there is no option or field of that name.
 * - `conflict`: each input could be right, but not together.
 * - `beyond-table`: the table or scale has no rate there, or nobody lives that long.
 * - `no-answer`: the inputs are sound, but no figure meets them, or none can be computed accurately.
 * - `too-large`: a file or a piece of work is past its stated limit.
 * - `unreadable`: a file, a link or a stored record cannot be read as what it should be.
 * - `unwritable`: a file cannot be written.
 * - `newer-version`: it was saved by a later release.
 * - `invalid`: any other, for an error that a program makes without giving a code.
 */
export type ErrorCode =
  | "missing"
  | "wrong-type"
  | "out-of-range"
  | "not-a-choice"
  | "unknown-option"
  | "conflict"
  | "beyond-table"
  | "no-answer"
  | "too-large"
  | "unreadable"
  | "unwritable"
  | "newer-version"
  | "invalid";

/** The numbers that are allowed. `min` and `max` are among them, and `above` and `below` are not. */
export interface Range {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly below?: number;
  readonly whole?: boolean;
}

/** What a message says, as plain data, so that nothing has to take the message apart. Each is there where it applies. */
export interface ErrorDetails {
  /** What the message calls the value, such as "premium period". */
  readonly label?: string;
  readonly range?: Range;
  readonly choices?: readonly unknown[];
  /** The message from "must be" on, when it is about the whole field. A form puts the field's own label before it. */
  readonly requirement?: string;
  /** The message for someone at a form, if it differs: without the names of options, or advice on calling a function. */
  readonly forReader?: string;
  /** In a document such as a basis, each fault, with its path as its `field`. */
  readonly faults?: readonly Refusal[];
  /** How many more faults there are than those. */
  readonly unlisted?: number;
}

/** An `InputError` as plain data, which can be sent from a worker. */
export interface Refusal {
  readonly field: string;
  readonly message: string;
  readonly code: ErrorCode;
  readonly details: ErrorDetails;
}

/**
 * Something the caller gave cannot be used. The message names the field, the value and what is allowed, and the `code`
 * says what kind of fault it is.
 *
 * @example life(grm95, 5) // throws InputError
 */
export class InputError extends Error {
  override readonly name = "InputError";

  /** The argument or option at fault, such as `"age"` or `"premiumTerm"`, so a form can put the message beside it. */
  readonly field: string;

  readonly code: ErrorCode;

  readonly details: ErrorDetails;

  constructor(field: string, message: string, code: ErrorCode = "invalid", details: ErrorDetails = {}) {
    super(message);
    this.field = field;
    this.code = code;
    this.details = details;
  }
}
