import {layoutShelf} from "../policy-layout/layout-shelf.js";
import {reportShelf} from "../report/stored-draft.js";
import {scratchpadShelf} from "../scratchpad/scratchpad-draft.js";
import {scaleShelf} from "../tables/scale-shelf.js";
import {curveShelf, tableShelf} from "../tables/shelf.js";
import type {Shelf} from "../store/shelf.js";

/** Every kind of record, in the order of the page "My work". A shelf listed here is saved and restored with the rest. */
export const shelves: readonly Shelf<unknown>[] = [
  reportShelf,
  scratchpadShelf,
  tableShelf,
  curveShelf,
  scaleShelf,
  layoutShelf
];
