import type {SpotRate} from "../../lib/interest/spot-curve.js";
import type {ValuationBasis} from "../../lib/projection/books/best-estimates.js";
import type {FileValuation} from "../../lib/projection/books/value-file.js";
import type {FileOutline} from "../../lib/read/policies/outline.js";
import type {ReadingChoices} from "../policy-layout/index.js";
import type {Failure} from "../../lib/input/refusal.js";

/** A basis as plain data, which a worker can be sent. */
export interface PlainBasis extends Omit<ValuationBasis, "interest"> {
  readonly interest: number | readonly SpotRate[];
}

export interface BookRequest {
  readonly file: Blob;
  readonly basis: PlainBasis;
  readonly choices: ReadingChoices;
}

/** `estimates` holds only the first policies, and `csv` all of them. */
export type Valued = FileValuation & {readonly csv: Blob};

/** The outline comes first, so that a file that is then refused can still be shown. */
export type BookReply =
  {readonly outline: FileOutline} | {readonly fraction: number} | {readonly valued: Valued} | Failure;
