import {describe, expect, test} from "vitest";
import {readCurves, readScales, readTables} from "../../../src/lib/index.js";
import {
  awkwardCurves,
  awkwardTables,
  female,
  FORMULA,
  male,
  neverCalculated,
  notesOf,
  qAt,
  range,
  rowsOf,
  workbookOf
} from "./made-up-tables.js";

const table = (q: (age: number) => unknown = male) => [["Age", "qx"], ...rowsOf([q])];
const curve = (spot: (year: number) => unknown) => [["Year", "Spot"], ...rowsOf([spot], range(1, 20))];
const scale = (rate: unknown) => [["Age", "Improvement"], ...rowsOf([() => rate])];
const slip = table().with(56, [44, male(55)]);

test("a per cent sign that pads a cell is no unit, and one that is printed is", async () => {
  expect((await awkwardCurves("padded-percent.xlsx")).map(({rates}) => rates[0].spot)).toEqual([0.0035]);
  expect((await awkwardCurves("literal-percent.xlsx")).map(({rates}) => rates[0].spot)).toEqual([0.0005]);
  const [read] = await readTables(workbookOf({A: table((x) => ({t: "n", v: 1000 * male(x), z: '0.000" ‰"'}))}));
  expect(qAt(read, 65)).toBeCloseTo(male(65), 12);
});

test("a heading that is a date names its table or curve by that date", async () => {
  const header = ["", ...[45657, 46022].map((v) => ({t: "n", v, z: "dd/mm/yyyy"}))];
  const tables = await readTables(workbookOf({A: [header.with(0, "Age"), ...rowsOf([male, female])]}));
  const curves = await readCurves(
    workbookOf({A: [header.with(0, "Year"), ...rowsOf([() => 0.02, () => 0.03], range(1, 9))]})
  );
  for (const readings of [tables, curves])
    expect(readings.map(({name}) => name.slice(-10))).toEqual(["2024-12-31", "2025-12-31"]);
});

test("a repeated age names its sheet once, for both rows", async () => {
  await expect(awkwardTables("slip-on-other-sheet.xlsx")).rejects.toThrow(
    'Age 54 is repeated on sheet "FEMALE": it is in row 46 and again in row 56, column 1 (A).'
  );
});

describe("hidden sheets", () => {
  test("come last, and are called hidden", async () => {
    const tables = await awkwardTables("hidden-sheet.xlsx");
    expect(tables.map(({name, layout}) => [name, layout!.sheet])).toEqual([
      ["Current", 1],
      ["Old (hidden sheet)", 0]
    ]);
    expect(qAt(tables[0], 65)).toBe(0.015211);
    const curves = await readCurves(workbookOf({Old: curve(() => 0.05), New: curve(() => 0.03)}, [1, 0]));
    expect(curves.map(({name, rates}) => [/hidden/.test(name), rates[0].spot])).toEqual([
      [false, 0.03],
      [true, 0.05]
    ]);
    const scales = await readScales(workbookOf({Old: scale(0.02), New: scale(0.01)}, [2, 0]));
    expect(scales.map(({name}) => name)).toEqual(["New", "Old (hidden sheet)"]);
  });

  test("do not stop the rest by a fault, nor stand in for a faulty sheet", async () => {
    const [read, ...others] = await readTables(workbookOf({Old: slip, New: table()}, [1, 0]));
    expect(others).toEqual([]);
    expect(notesOf(read)).toMatch(/hidden sheets were left out. Age 44 is repeated/);
    await expect(readTables(workbookOf({Old: table(), New: slip}, [1, 0]))).rejects.toThrow(/repeated on sheet "New"/);
  });

  test("are read when only a cover is in sight", async () => {
    const tables = await readTables(workbookOf({Cover: [["Pricing model"]], Staff: table()}, [0, 1]));
    expect(tables.map(({name}) => name)).toEqual(["Staff (hidden sheet)"]);
  });
});

describe("a sheet of working", () => {
  test("does not refuse the table beside it", async () => {
    expect((await awkwardTables("scratch-sheet.xlsx")).map((read) => qAt(read, 65))).toEqual([0.015211]);
  });

  test.each([
    ["a look-up", [["Age", "qx"], ...rowsOf([male], [30, 45, 65])]],
    [
      "one age",
      [
        ["Age", "qx"],
        [65, 0.03]
      ]
    ],
    ["a copy of a few years", [["Age", "qx"], ...rowsOf([male], range(60, 70))]],
    [
      "part of a year",
      [
        ["Age", "px"],
        [42, 0.99],
        [42.5, 0.98],
        [43, 0.97]
      ]
    ],
    [
      "inputs",
      [
        ["Age", 40],
        ["Term", 20],
        ["Rate", 0.03],
        ["Premium", 123.45]
      ]
    ]
  ])("with %s gives no table", async (_, Calc) => {
    expect((await readTables(workbookOf({Calc, Rates: table()}))).map(({qx}) => qx.length)).toEqual([101]);
  });

  test("is not confused with a short table of other rates", async () => {
    const Children = [["Age", "qx"], ...rowsOf([female], range(0, 15))];
    expect(await readTables(workbookOf({Children, Rates: table()}))).toHaveLength(2);
  });

  test("gives no curve", async () => {
    const Calc = [
      ["Term", "Rate", "Value"],
      [10, 0.03, 744.09]
    ];
    const curves = await readCurves(workbookOf({Calc, Rates: curve(() => 0.03)}));
    expect(curves.map(({rates}) => rates.length)).toEqual([20]);
  });
});

describe.each(["", "<v></v>", "<v>0</v>"] as const)("formulas saved with the value '%s'", (saved) => {
  const bookOf = (rows: unknown[][]) => neverCalculated(workbookOf({Rates: rows}), saved);

  test.each([
    ["every rate", table(() => FORMULA), "row 2, column 2"],
    ["the later rates", table((x) => (x > 80 ? FORMULA : male(x))), "row 83, column 2"],
    ["the later ages", table().map((row, r) => (r > 60 ? [FORMULA, row[1]] : row)), "row 62, column 1"]
  ])("in %s are refused with the remedy", async (_, rows, where) => {
    await expect(readTables(bookOf(rows))).rejects.toThrow(new RegExp(`never calculated.*${where}.*opened and saved`));
  });

  test("cut short no curve or scale", async () => {
    await expect(readCurves(bookOf(curve((t) => (t > 10 ? FORMULA : 0.03))))).rejects.toThrow(/opened and saved/);
    await expect(readScales(bookOf(scale(FORMULA)))).rejects.toThrow(/opened and saved/);
  });

  test("in another column only add a note", async () => {
    const [read] = await readTables(bookOf([["Age", "qx", "px"], ...rowsOf([male, () => FORMULA])]));
    expect(qAt(read, 65)).toBe(male(65));
    expect(notesOf(read)).toMatch(/opened and saved/);
  });
});
