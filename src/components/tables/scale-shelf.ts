// The reader's own improvement scales. They are apart from the tables, so that a page with no improvement loads none of this.
import {fingerprint} from "../../lib/mortality/fingerprint.js";
import type {ImprovementScale} from "../../lib/mortality/improvement-scale.js";
import {decodeScale, encodeScale} from "../../lib/stored/scale-record.js";
import {pageAddress} from "../elements/page-address.js";
import {shelf} from "../store/shelf.js";
import {scaleExtent} from "./extent.js";
import {OWN, ratesKind} from "./shelf.js";

/** Its name in a link. */
export const scaleKey = (scale: ImprovementScale): string => OWN + fingerprint(scale).slice(0, 12);

export const scaleShelf = shelf<ImprovementScale>({
  ...ratesKind("scale", {encode: encodeScale, decode: decodeScale, keyOf: scaleKey, extent: scaleExtent}),
  page: (key) => pageAddress(`calculator.html?rated=true&scale=${key}`)
});
