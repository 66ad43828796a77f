// What the report page and the command both do with files, so that they cannot differ.
import {InputError} from "../lib/input/input-error.js";
import {decode, type Decoded} from "../lib/read/file/decode.js";
import {checkBasis, jsonOf} from "./basis/parse.js";
import type {BasisFile} from "./basis/schema.js";
import {basisIn} from "./document.js";

/** The basis in a basis file or a saved report, whichever encoding it was saved in. */
export function readBasis(bytes: Uint8Array): {basis: BasisFile; notes: readonly string[]} {
  const {written, notes} = readWritten(bytes);
  return {basis: checkBasis(written), notes};
}

/** The same before it is checked, when it may still name other files. */
export function readWritten(bytes: Uint8Array): {written: unknown; notes: readonly string[]} {
  const {text, notes} = textOf(bytes);
  if (!text.trim()) throw new InputError("basis", "The file is empty.", "unreadable");
  return {written: text.trimStart().startsWith("<") ? basisIn(text) : jsonOf(text), notes};
}

function textOf(bytes: Uint8Array): Decoded {
  try {
    return decode(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError("basis", "This is neither a basis file (JSON) nor a saved report (HTML).", "unreadable");
  }
}
