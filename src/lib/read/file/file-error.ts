import {type ErrorCode, InputError} from "../../input/input-error.js";

export const fileError = (message: string, code: ErrorCode = "unreadable"): InputError =>
  new InputError("file", message, code);

/** A file, or a part of one, that is sound but holds nothing of the kind that was asked for. */
export class NothingToRead extends InputError {
  constructor(message: string) {
    super("file", message, "unreadable");
  }
}
