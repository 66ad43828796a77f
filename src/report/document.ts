import {basisText, checkBasis} from "./basis/parse.js";
import {inBasis} from "./basis/basis-error.js";
import {resolve} from "./basis/resolve.js";
import {ALL_SECTIONS, type BasisFile, type SectionName} from "./basis/schema.js";
import {authorText} from "./sections/author-text.js";
import {checksOf} from "./checks/index.js";
import {figuresOf} from "./sections/quoted-figures.js";
import {markup} from "./typeset/html.js";
import {numbersFor} from "./typeset/report-numbers.js";
import {page} from "./typeset/page.js";
import {type Results, resultsOf} from "./results/results.js";
import {savedBasis} from "./typeset/saved-basis.js";
import {assumptions} from "./sections/assumptions.js";
import {checks} from "./sections/checks.js";
import {limitations} from "./sections/limitations.js";
import {method} from "./sections/method.js";
import {product} from "./sections/product.js";
import {profitTest} from "./sections/profit-test.js";
import {rateTable} from "./sections/rate-table.js";
import {reproduction} from "./sections/reproduction.js";
import {results} from "./sections/main-results.js";
import type {SectionWriter} from "./sections/section.js";
import {sensitivities} from "./sections/sensitivities.js";
import {summary} from "./sections/summary.js";
import {Typesetter} from "./typeset/typesetter.js";
import {inStyle} from "../lib/notation/style.js";

export {basisIn} from "./typeset/saved-basis.js";

export interface Report {
  /** The whole document, as one file. */
  readonly html: string;
  /** Each `name` is a file stem, such as "table-3-portfolio". */
  readonly tables: {name: string; csv: string}[];
  readonly charts: {name: string; svg: string}[];
  /** What the author's text may quote as {{name}}. */
  readonly figures: {name: string; about: string; text: string}[];
}

const WRITERS: Record<SectionName, readonly [title: string, write: SectionWriter]> = {
  summary: ["Purpose, scope and summary", summary],
  product: ["The product", product],
  assumptions: ["Data and assumptions", assumptions],
  method: ["Method", method],
  results: ["Results", results],
  profitTest: ["Profit test", profitTest],
  rateTable: ["Rate table", rateTable],
  sensitivities: ["Sensitivities", sensitivities],
  checks: ["Checks", checks],
  limitations: ["Limitations", limitations],
  reproduction: ["How to reproduce this report", reproduction]
};

/** The same basis always gives the same bytes. An InputError's field is a path in the basis. */
export function writeReport(given: BasisFile): Report {
  return inBasis(() => {
    const basis = checkBasis(given);
    // Tables and curves are read outside the style, so that their names and notes are the same in every report.
    const resolved = resolve(basis);
    return inStyle(basis, () => write(basis, resultsOf(resolved)));
  });
}

function write(basis: BasisFile, found: Results): Report {
  const numbers = numbersFor(basis);
  const figures = figuresOf(found, numbers);
  const wanted = ALL_SECTIONS.filter((name) =>
    name === "profitTest" || name === "rateTable" ? basis[name] : basis.sections.includes(name)
  );
  const set = new Typesetter(numbers, wanted);
  const purpose = authorText(basis.purpose, "purpose", figures);
  const context = {results: found, checks: checksOf(found), set, numbers, purpose};
  const sections = wanted.map((name) => {
    const [title, section] = WRITERS[name];
    const own = authorText(basis.text[name], `text.${name}`, figures);
    return markup`<section>${set.section(name, title)}${section({...context, own})}</section>`;
  });
  const main = [
    !wanted.includes("summary") && purpose,
    sections,
    !wanted.includes("reproduction") && savedBasis(basisText(basis), {hidden: true})
  ];
  return {
    html: page(basis, set.contents, main),
    tables: set.tables,
    charts: set.charts,
    figures: figures.map(({name, about, text}) => ({name, about, text}))
  };
}
