// The scratchpad's draft as a kind of record. docs/stored-formats.md describes it.
import {InputError} from "../../lib/input/input-error.js";
import {plural} from "../../lib/notation/format.js";
import {bodyOf, VERSION} from "../../lib/stored/versioned.js";
import {pageAddress} from "../elements/page-address.js";
import type {RecordKind} from "../store/kind.js";
import {shelf} from "../store/shelf.js";
import {isCells} from "./link.js";

const FORMAT = "life-contingencies/scratchpad";
const LONGEST_NAME = 60;

export interface ScratchpadDraft {
  readonly cells: readonly string[];
  /** Whether these very cells have run to their end. Only then do they run again unasked. */
  readonly finished: boolean;
}

/** Its first line, without the marks of a comment. */
function nameOf({cells}: ScratchpadDraft): string {
  const line = [...(/[^\s/*].*/.exec(cells.join("\n"))?.[0].trim() ?? "Empty draft")];
  return line.length > LONGEST_NAME ? `${line.slice(0, LONGEST_NAME - 1).join("")}…` : line.join("");
}

export const scratchpadKind: RecordKind<ScratchpadDraft> = {
  id: "scratchpad",
  noun: "scratchpad draft",
  encode: ({cells, finished}) => JSON.stringify({format: FORMAT, version: VERSION, cells, finished}),
  decode(record) {
    const {cells, finished} = bodyOf(record, FORMAT, ["cells"], ["finished"]);
    if (!isCells(cells)) throw new InputError("cells", "Its cells are not a list of code.", "unreadable");
    return {cells, finished: finished === true};
  },
  nameOf,
  about: ({cells}) => `${plural(cells.length, "cell")}, ${plural(cells.join("\n").split("\n").length, "line")}`,
  page: (key) => pageAddress(`scratchpad.html?draft=${key}`),
  work: ({cells}) => JSON.stringify(cells),
  // Code from a file waits for Run, like code from a link.
  restored: ({cells}) => ({cells, finished: false}),
  released: {key: "life-contingencies:scratchpad:draft"}
};

export const scratchpadShelf = shelf(scratchpadKind);
