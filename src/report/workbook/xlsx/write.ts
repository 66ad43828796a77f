// The xlsx file itself. It is written here because SheetJS's free edition writes neither styles nor frozen panes.
import {strToU8, zipSync} from "fflate";
import {sum} from "../../../lib/numeric/sum.js";
import {columnLetter} from "../../../lib/read/file/sheet.js";
import {calculate} from "./calculate.js";
import {type WorksheetCell, definedNames, type WorksheetRow, type Worksheet} from "./sheet.js";
import {styleOf, stylesXml} from "./styles.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const PAPER_CODES = {Letter: 1, A4: 9};
const LONGEST_TEXT = 32_767;
const LINE_HEIGHT = 13.5;
/** In characters. A wider sheet is printed on its side, and across more pages if it must be. */
const [UPRIGHT_PAGE, SIDEWAYS_PAGE] = [135, 300];

type Paper = keyof typeof PAPER_CODES;

export function writeXlsx(sheets: readonly Worksheet[], paper: Paper): Uint8Array {
  const values = calculate(sheets);
  const parts = [
    ...sheets.map((sheet, k) => ({
      path: `worksheets/sheet${k + 1}.xml`,
      type: "worksheet",
      xml: sheetXml(sheet, values, paper)
    })),
    {path: "styles.xml", type: "styles", xml: `<styleSheet xmlns="${MAIN}">${stylesXml()}</styleSheet>`}
  ];
  const files = {
    "[Content_Types].xml": contentTypes([{path: "workbook.xml", type: "sheet.main"}, ...parts]),
    "_rels/.rels": relationships([{path: "xl/workbook.xml", type: "officeDocument"}]),
    "xl/workbook.xml": workbookXml(sheets),
    "xl/_rels/workbook.xml.rels": relationships(parts),
    ...Object.fromEntries(parts.map(({path, xml}) => [`xl/${path}`, xml]))
  };
  const head = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const bytes = Object.entries(files).map(([path, xml]) => [path, strToU8(head + xml)] as const);
  // A zip holds local time, so a fixed local date gives the same bytes in every time zone.
  return zipSync(Object.fromEntries(bytes), {mtime: new Date(2000, 0, 1, 12)});
}

interface Part {
  readonly path: string;
  readonly type: string;
}

function contentTypes(parts: readonly Part[]): string {
  const overrides = parts.map(
    ({path, type}) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`
  );
  return (
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    `<Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`
  );
}

function relationships(parts: readonly Part[]): string {
  const links = parts.map(
    ({path, type}, k) => `<Relationship Id="rId${k + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join("")}</Relationships>`;
}

function workbookXml(sheets: readonly Worksheet[]): string {
  const tabs = sheets.map(({name}, k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="rId${k + 1}"/>`);
  const names = [...definedNames(sheets)].map(
    ([name, {sheet, row, column}]) =>
      `<definedName name="${name}">${sheet.name}!$${columnLetter(column)}$${row + 1}</definedName>`
  );
  const repeated = sheets.map(({name, frozenRows: row}, k) =>
    row
      ? `<definedName name="_xlnm.Print_Titles" localSheetId="${k}">${name}!$A:$A,${name}!$${row}:$${row}</definedName>`
      : ""
  );
  return (
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
    `<sheets>${tabs.join("")}</sheets><definedNames>${[...repeated, ...names].join("")}</definedNames>` +
    '<calcPr fullCalcOnLoad="1"/></workbook>'
  );
}

function sheetXml({rows, widths, frozenRows}: Worksheet, values: Map<WorksheetCell, number>, paper: Paper): string {
  const pane = frozenRows
    ? `<pane xSplit="1" ySplit="${frozenRows}" topLeftCell="B${frozenRows + 1}" activePane="bottomRight" state="frozen"/>`
    : "";
  const columns = widths.map((width, k) => `<col min="${k + 1}" max="${k + 1}" width="${width}" customWidth="1"/>`);
  const data = rows.map((row, r) => {
    const cells = row.map((cell, c) => (cell ? cellXml(cell, `${columnLetter(c)}${r + 1}`, values.get(cell)) : ""));
    const lines = linesIn(row, widths);
    const height = lines > 1 ? ` ht="${Math.min(400, lines * LINE_HEIGHT)}" customHeight="1"` : "";
    return `<row r="${r + 1}"${height}>${cells.join("")}</row>`;
  });
  const width = sum(widths);
  return (
    `<worksheet xmlns="${MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>` +
    `<dimension ref="A1:${columnLetter(widths.length - 1)}${rows.length}"/>` +
    `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>` +
    `<cols>${columns.join("")}</cols><sheetData>${data.join("")}</sheetData>` +
    '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.8" header="0.3" footer="0.4"/>' +
    `<pageSetup paperSize="${PAPER_CODES[paper]}" orientation="${width > UPRIGHT_PAGE ? "landscape" : "portrait"}" ` +
    `fitToWidth="${Math.ceil(width / SIDEWAYS_PAGE)}" fitToHeight="0"/>` +
    "<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter></worksheet>"
  );
}

/** An estimate of the lines that a row's wrapped text needs, since not every viewer fits a row to its text. */
function linesIn(row: WorksheetRow, widths: readonly number[]): number {
  const lines = row.map((cell, k) => {
    if (cell?.look === "paragraph") return Math.ceil(cell.text!.length / widths[k]);
    return cell?.look === "columnHeading" ? Math.ceil(cell.text!.length / (widths[k] - 2)) : 1;
  });
  return Math.max(1, ...lines);
}

function cellXml(cell: WorksheetCell, address: string, value = cell.number): string {
  const start = `<c r="${address}" s="${styleOf(cell)}"`;
  if (cell.text !== undefined) {
    return `${start} t="inlineStr"><is><t xml:space="preserve">${escapeText(cell.text)}</t></is></c>`;
  }
  const formula = cell.formula === undefined ? "" : `<f>${escapeXml(cell.formula)}</f>`;
  return `${start}>${formula}${value === undefined ? "" : `<v>${value}</v>`}</c>`;
}

const escapeXml = (words: string): string => words.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);

/** The format writes a character that XML forbids as _xHHHH_, so text that already looks like that is escaped too. */
function escapeText(words: string): string {
  return escapeXml(words.slice(0, LONGEST_TEXT)).replace(
    /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=x[\dA-Fa-f]{4}_)/gu,
    (c) => `_x${c.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`
  );
}
