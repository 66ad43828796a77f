import {type ErrorCode, InputError} from "../../input/input-error.js";

export const fileError = (message: string, code: ErrorCode = "unreadable"): InputError =>
  new InputError("file", message, code);
