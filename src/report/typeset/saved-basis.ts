// Every report carries its basis, so that it can be opened again.
import {InputError} from "../../lib/input/input-error.js";
import {parseBasis} from "../basis/parse.js";
import type {BasisFile} from "../basis/schema.js";
import {type Html, markup} from "./html.js";

const ID = "life-contingencies-basis";
const SAVED = new RegExp(`<pre id="${ID}"[^>]*>([^<]*)</pre>`);

/** The last is written by a browser that saves the page again. */
const CHARACTERS: Readonly<Record<string, string>> = {amp: "&", lt: "<", gt: ">", quot: '"', nbsp: "\u00a0"};

export function savedBasis(text: string, {hidden = false} = {}): Html {
  return markup`<pre id="${ID}"${hidden && markup` hidden`}>${text}</pre>`;
}

/** The basis of a saved report. */
export function basisIn(html: string): BasisFile {
  const found = SAVED.exec(html);
  if (!found)
    throw new InputError(
      "basis",
      "This file holds no basis, so it is not a report from Life Contingencies.",
      "unreadable"
    );
  return parseBasis(found[1].replace(/&(amp|lt|gt|quot|nbsp);/g, (_, name) => CHARACTERS[name]));
}
