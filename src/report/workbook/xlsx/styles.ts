import {type WorksheetCell, FORMATS, type CellLook, LOOKS} from "./sheet.js";

const FIRST_OWN_FORMAT = 164;
const formats = Object.keys(FORMATS);

const font = (size: number, more = ""): string => `<font>${more}<sz val="${size}"/><name val="Arial"/></font>`;
const fill = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;
const list = (tag: string, items: readonly string[]): string =>
  `<${tag} count="${items.length}">${items.join("")}</${tag}>`;

const FONTS = [font(10), font(14, "<b/>"), font(10, "<b/>"), font(10, "<i/>")];
// The format reserves the first two fills.
const FILLS = [
  ...["none", "gray125"].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
  fill("E4EAF1"),
  fill("FFF4C2")
];

const STYLES: Readonly<Record<CellLook, {font?: number; fill?: number; align?: string}>> = {
  normal: {},
  title: {font: 1},
  heading: {font: 2, fill: 2},
  columnHeading: {font: 2, fill: 2, align: 'horizontal="right" wrapText="1"'},
  input: {fill: 3},
  aside: {font: 3},
  right: {align: 'horizontal="right"'},
  paragraph: {align: 'vertical="top" wrapText="1"'}
};

/** There is a style for each look in each format. */
export function styleOf({look = "normal", format = "plain"}: WorksheetCell): number {
  return LOOKS.indexOf(look) * formats.length + formats.indexOf(format);
}

export function stylesXml(): string {
  const codes = Object.values(FORMATS).map(
    (code, k) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + k}" formatCode="${code.replaceAll('"', "&quot;")}"/>`
  );
  const styles = LOOKS.flatMap((look) => {
    const {font = 0, fill = 0, align = 'vertical="bottom"'} = STYLES[look];
    return formats.map(
      (_, k) =>
        `<xf numFmtId="${k && FIRST_OWN_FORMAT + k}" fontId="${font}" fillId="${fill}" borderId="0" xfId="0" ` +
        `applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment ${align}/></xf>`
    );
  });
  return [
    list("numFmts", codes.slice(1)),
    list("fonts", FONTS),
    list("fills", FILLS),
    list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list("cellXfs", styles),
    list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'])
  ].join("");
}
