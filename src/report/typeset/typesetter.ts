import type {Chart} from "../../views/charts/spec.js";
import type {Unit} from "../../lib/notation/format.js";
import type {SectionName} from "../basis/schema.js";
import {toCsv} from "../../views/csv.js";
import {cellOf, type Column} from "../../views/table.js";
import {setFormula} from "./formula.js";
import {type Content, Html, markup} from "./html.js";
import type {Numbers} from "./report-numbers.js";
import {reportSvg} from "./svg.js";

/** Something with a number: the link that the text uses, and the thing itself. */
export interface Numbered {
  readonly ref: Html;
  readonly block: Html;
}

export interface PrintedColumn extends Column {
  /** Writes a number of this column, in place of its unit. */
  readonly show?: (value: number, row: object) => string;
}

export interface Heading {
  readonly id: string;
  readonly number: string;
  readonly title: string;
  readonly parts: Heading[];
}

/** A table with this few rows is kept on one page. */
const SHORT = 12;

/** The digits that fit across a page at a table's usual size, in rem, and the digits that a column's padding takes. */
const [ACROSS, SIZE, PADDING] = [98, 0.8, 2];

/** Sets and numbers the parts of one document in the order they are asked for, and keeps its tables and charts. */
export class Typesetter {
  readonly contents: Heading[] = [];
  readonly tables: {name: string; csv: string}[] = [];
  readonly charts: {name: string; svg: string}[] = [];
  private equations = 0;
  private readonly labelled = new Map<string, Html>();

  constructor(
    readonly numbers: Numbers,
    private readonly sections: readonly SectionName[]
  ) {}

  /** A link to a section, or undefined if it was left out. */
  sectionRef(name: SectionName): Html | undefined {
    const number = this.sections.indexOf(name) + 1;
    return number ? link(name, `Section ${number}`) : undefined;
  }

  section(id: SectionName, title: string): Html {
    const number = String(this.contents.length + 1);
    this.contents.push({id, number, title, parts: []});
    return markup`<h2 id="${id}"><span class="number">${number}</span> ${title}</h2>`;
  }

  heading(title: string): Html {
    const {id: within, number: section, parts} = this.contents.at(-1)!;
    const [id, number] = [`${within}-${parts.length + 1}`, `${section}.${parts.length + 1}`];
    parts.push({id, number, title, parts: []});
    return markup`<h3 id="${id}"><span class="number">${number}</span> ${title}</h3>`;
  }

  /** A formula of our own, in the line. */
  tex(source: string, displayMode = false): Html {
    return new Html(setFormula(source, {displayMode}));
  }

  /** " by equation (8)", or nothing if no equation has been set with that label, which is the id of its working if it has one. */
  byEquation(label: string): Content {
    return this.labelled.has(label) && markup` by equation ${this.labelled.get(label)}`;
  }

  equation(source: string, label?: string): Numbered {
    const [id, number] = [`equation-${++this.equations}`, `(${this.equations})`];
    if (label) this.labelled.set(label, link(id, number));
    const spaced = source.replaceAll("\\\\ &=", "\\\\[0.3em] &=");
    const formula = markup`<span class="formula" tabindex="0">${this.tex(spaced, true)}</span>`;
    return {
      ref: link(id, number),
      block: markup`<div class="equation" id="${id}">${formula}<span>${number}</span></div>`
    };
  }

  /** The total is printed but is no row of the CSV, so that a column there can be added up. */
  table(
    stem: string,
    caption: string,
    rows: readonly object[],
    columns: readonly PrintedColumn[],
    total?: object
  ): Numbered {
    const count = this.tables.length + 1;
    const [id, name] = [`table-${count}`, `Table ${count}`];
    this.tables.push({name: `${id}-${stem}`, csv: toCsv(rows, columns)});
    const align = ({unit}: Column) => unit !== "text" && markup` class="figures"`;
    const head = columns.map((column) => {
      const symbol = column.symbol && [" ", this.tex(column.symbol)];
      return markup`<th scope="col"${align(column)}>${column.label}${symbol}</th>`;
    });
    const cells = (row: object) =>
      columns.map((column, k) => {
        const text = this.cell(row, column);
        return k ? markup`<td${align(column)}>${text}</td>` : markup`<th scope="row"${align(column)}>${text}</th>`;
      });
    const wordy = columns.every(({unit}) => unit === "text");
    const kinds = ["scroll", wordy && "words", rows.length <= SHORT && "short"];
    const widest = (column: PrintedColumn): number =>
      column.unit === "text" ? 14 : Math.max(9, ...[...rows, total ?? {}].map((row) => this.cell(row, column).length));
    const width = columns.reduce((sum, column) => sum + widest(column) + PADDING, 0);
    const smaller = width > ACROSS && markup` style="font-size:${((SIZE * ACROSS) / width).toFixed(2)}rem"`;
    const block = markup`<div class="${kinds.filter(Boolean).join(" ")}" id="${id}" tabindex="0"><table${smaller}>
      <caption><b>${name}.</b> ${caption}</caption>
      <thead><tr>${head}</tr></thead>
      <tbody>${rows.map((row) => markup`<tr>${cells(row)}</tr>`)}${total && markup`<tr class="total">${cells(total)}</tr>`}</tbody>
      </table></div>`;
    return {ref: link(id, name), block};
  }

  /** A table of terms, each with what is said of it. One with nothing to say is left out. */
  terms(
    stem: string,
    caption: string,
    terms: Record<string, string | false | undefined>,
    labels = ["Item", "Detail"]
  ): Numbered {
    const rows = Object.entries(terms).flatMap(([item, detail]) => (detail ? {item, detail} : []));
    const columns = ["item", "detail"].map((key, k) => ({key, label: labels[k], unit: "text"}) as const);
    return this.table(stem, caption, rows, columns);
  }

  figure(stem: string, caption: Content, chart: Chart): Numbered {
    const count = this.charts.length + 1;
    const [id, name] = [`figure-${count}`, `Figure ${count}`];
    const svg = reportSvg(chart);
    this.charts.push({name: `${id}-${stem}`, svg});
    const block = markup`<figure id="${id}">${new Html(svg)}<figcaption><b>${name}.</b> ${caption}</figcaption></figure>`;
    return {ref: link(id, name), block};
  }

  private cell(row: object, {key, unit, decimals, show}: PrintedColumn): string {
    const value = cellOf(row, key);
    if (typeof value !== "number") return String(value ?? (unit === "text" ? "" : "–"));
    return show ? show(value, row) : this.numbers.number(value, unit as Unit, decimals);
  }
}

const link = (id: string, words: string): Html => markup`<a class="reference" href="#${id}">${words}</a>`;

/** Columns of money, from their keys and labels. One with no label is left out. */
export function moneyColumns(labels: Record<string, string | false | undefined>): PrintedColumn[] {
  return Object.entries(labels).flatMap(([key, label]) => (label ? {key, label, unit: "money" as const} : []));
}
