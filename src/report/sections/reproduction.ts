import {version} from "../../data/embedded-report.js";
import {basisText} from "../basis/parse.js";
import {markup, p} from "../typeset/html.js";
import {savedBasis} from "../typeset/saved-basis.js";
import type {SectionWriter} from "./section.js";

/** In characters: about three pages. */
const LONGEST_PRINTED = 12_000;

export const reproduction: SectionWriter = ({results: {file: basis}, own}) => {
  const text = basisText(basis);
  const abridged = (key: string, value: unknown): unknown =>
    Array.isArray(value) && ["qx", "rates", "records"].includes(key)
      ? `(a list of ${value.length})`
      : key === "text"
        ? "(the author’s text)"
        : value;
  return [
    p`This report was written by Life Contingencies ${version} from the basis below, which holds everything that decides
      it. The same release and the same basis give the same file. To write it again, drop this file on the report page,
      or save the basis as <code>basis.json</code> and run:`,
    markup`<pre>lifecon report basis.json --output report.html</pre>`,
    own,
    text.length <= LONGEST_PRINTED
      ? [p`The basis is:`, savedBasis(text)]
      : [
          p`The basis is long, so it is printed here without its lists of data. The HTML file holds it in full.`,
          markup`<pre>${JSON.stringify(basis, abridged, 2)}</pre>`,
          markup`<details><summary>The basis in full</summary>${savedBasis(text)}</details>`
        ]
  ];
};
