import type {Check} from "../checks/check.js";
import type {Content, Html} from "../typeset/html.js";
import type {Numbers} from "../typeset/report-numbers.js";
import type {Results} from "../results/results.js";
import type {Typesetter} from "../typeset/typesetter.js";

export interface Context {
  readonly results: Results;
  readonly checks: readonly Check[];
  readonly set: Typesetter;
  readonly numbers: Numbers;
  readonly purpose?: Html;
  /** The author's text for this section. */
  readonly own?: Html;
}

/** Writes a section, or a part of one. Headings, tables, figures and equations are numbered as they are made. */
export type SectionWriter = (context: Context) => Content;
