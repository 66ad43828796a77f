import {type BookType, utils, write} from "@e965/xlsx";
import {expect, test} from "vitest";
import {workbookSheets} from "../../../src/lib/read/file/workbook.js";

function cellWith(v: number, z: string, {date1904 = false, bookType = "xlsx" as BookType} = {}) {
  const book = utils.book_new(utils.aoa_to_sheet([[{t: "n", v, z}]]), "Sheet1");
  book.Workbook = {WBProps: {date1904}};
  return workbookSheets(new Uint8Array(write(book, {type: "array", bookType})))[0].rows[0][0];
}

test.each(["0.00_%", "0.00_%;\\(0.00\\)_%", "0.00_);(0.00%)", "0.00*%", '0.00" at 3%"', "[Red]0.00", "0.00E+00"])(
  "the format %s leaves a number as it is",
  (format) => expect(cellWith(0.35, format)).toBe(0.35)
);

test.each([
  ["0.00%", 0.35],
  ["0.00%_);(0.00%)", 0.35],
  ['0.00"%"', 0.0035],
  ['0.00" % p.a."', 0.0035],
  ["0.00\\%", 0.0035],
  ["0.00\\ \\%_)", 0.0035],
  ["0.00[$%-409]", 0.0035],
  ['0.00"‰"', 0.00035],
  ['0.0" bp"', 0.000035]
])("the format %s settles the unit", (format, fraction) => expect(cellWith(0.35, format)).toEqual({fraction}));

test.each(["m/d/yy", "dd\\.mm\\.yyyy", "mmm-yy", "[$-F800]dddd, mmmm dd, yyyy", "yyyy-mm-dd hh:mm:ss"])(
  "a date in the format %s is the same day in both systems of counting",
  (format) => {
    for (const bookType of ["xlsx", "xls"] as const) {
      expect(cellWith(45657.5, format, {bookType})).toBe("2024-12-31");
      expect(cellWith(44195, format, {bookType, date1904: true})).toBe("2024-12-31");
    }
  }
);

test("a number is no date for the words beside it, nor an age for its format", () => {
  expect(cellWith(45657, '0" days"')).toBe(45657);
  expect(cellWith(45657, "#,##0 [$USD];[Red]-#,##0")).toBe(45657);
  expect(cellWith(65, "m/d/yy")).toBe(65);
});

test.each(["xlsx", "xls"] as const)("hidden and very hidden sheets are marked in %s", (bookType) => {
  const book = utils.book_new();
  for (const name of ["A", "B", "C"]) utils.book_append_sheet(book, utils.aoa_to_sheet([[1]]), name);
  book.Workbook = {Sheets: [{Hidden: 0}, {Hidden: 1}, {Hidden: 2}]};
  const sheets = workbookSheets(new Uint8Array(write(book, {type: "array", bookType})));
  expect(sheets.map(({hidden}) => hidden)).toEqual([undefined, true, true]);
});
