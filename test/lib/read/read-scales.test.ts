// Made-up scales, in the shapes that publishers and users give them.
import {describe, expect, test} from "vitest";
import {readScales, readTables} from "../../../src/lib/index.js";
import {range} from "../../../src/lib/numeric/range.js";
import {smallWorkbook} from "./small-workbook.js";
import {csv, type File, grid, list, xml} from "./society-files.js";

const [AGES, YEARS] = [range(20, 100), range(2018, 2023)];
/** In hundredths of a per cent. The first year has negative rates, and the last is the same at every age. */
const points = (x: number, y: number) => (y === 2023 ? 100 : 60 * (y - 2018) + (x % 40) - 25);
const men = (x: number, y = 2020) => points(x, y) / 10_000;
const women = (x: number, y = 2020) => (points(x, y) + 7) / 10_000;
const percent = (x: number, y = 2020) => points(x, y) / 100;
const byYear = (rate: typeof men) => ({
  firstAge: 20,
  firstYear: 2018,
  rates: AGES.map((x) => YEARS.map((y) => rate(x, y)))
});
const byAge = (rate: typeof men) => ({firstAge: 20, rates: AGES.map((x) => [rate(x)])});

type Rows = unknown[][];
const text = (rows: Rows, between = ",") => rows.map((row) => row.join(between)).join("\n");
const wide = (cell: (x: number, y: number) => unknown, header: unknown[] = ["age", ...YEARS]): Rows => [
  header,
  ...AGES.map((x) => [x, ...YEARS.map((y) => cell(x, y))])
];
const listed = (header: string, ...cells: ((x: number) => unknown)[]) =>
  text([[header], ...AGES.map((x) => [x, ...cells.map((cell) => cell(x))])]);
const long = (row: (x: number, y: number) => unknown[]) => YEARS.flatMap((y) => AGES.map((x) => row(x, y)));
const turned = (rows: Rows) => rows[0].map((_, c) => rows.map((row) => row[c]));
const qx = (x: number) => (0.0003 + 0.00002 * 1.1 ** x).toFixed(6);
const society = (...tables: File["tables"]): File => ({
  name: "Scale Z - Male",
  content: [22, "Projection Scale"],
  tables
});
const dated = society(grid(20, byYear(men).rates, {axes: ["Age", "Year"], columns: YEARS}));

describe("a scale by age and year", () => {
  test.each(
    Object.entries({
      "ages down": text(wide(men)),
      "ages across": text(turned(wide(men, ["Year", ...YEARS]))),
      "a title, an empty corner and open ends": `"Scale Z-2020, Males"\n${text(wide(men, ["", ...YEARS]))
        .replace("\n20,", "\n≤ 20,")
        .replace("2023", "2023+")}`,
      "ends in words": text(wide(men))
        .replace("\n20,", "\nUnder 21,")
        .replace("2023", "2023 and later")
        .replace("\n100,", "\n100+,"),
      "an ultimate column": text(wide(men)).replace("2023", "Ultimate"),
      "steps between years": text(wide(men, ["Age", ...YEARS.map((y) => `${y - 1}-${y % 100}`)])),
      "R's headings": text(wide(men, ["age", ...YEARS.map((y) => `X${y}`)])),
      "labels centred over the years": `,,,Males\n,,Calendar year\n${text(wide(men))}`,
      "per cent signs": text(wide((x, y) => `${percent(x, y)}%`)),
      "brackets for negatives": text(wide((x, y) => (men(x, y) < 0 ? `(${-percent(x, y)}%)` : `${percent(x, y)}%`))),
      "per cent in the title": `Improvement rates (%)\n\n${text(wide(percent))}`,
      "per cent unstated": text(wide(percent)),
      "decimal commas": text(
        wide((x, y) => percent(x, y).toFixed(3).replace(".", ",")),
        ";"
      ),
      "long form": text([["year", "age", "improvement"], ...long((x, y) => [y, x, men(x, y)])]),
      "long form, latest first": text([
        ["Age", "Calendar year", "Rate"],
        ...long((x, y) => [x, y, men(x, y)]).reverse()
      ]),
      "years in two blocks": [
        [1, 4],
        [4, 7]
      ]
        .map(([a, b]) => text(wide(men).map((row) => [row[0], ...row.slice(a, b)])))
        .join("\n\n"),
      XTbML: xml(dated),
      "XTbML with years down": xml(society(grid(2018, turned(byYear(men).rates) as number[][], {columns: AGES}))),
      "the Society's export": csv(dated)
    })
  )("%s", async (_, file) => {
    expect(await readScales(file)).toMatchObject([byYear(men)]);
    await expect(readTables(file)).rejects.toThrow(/readScales/);
  });

  const [male, female] = [wide(men), wide(women)];
  const sideBySide = male.map((row, r) => [...row, ...female[r].slice(1)]);
  test.each(
    Object.entries({
      sheets: smallWorkbook({Notes: [["Made up"]], Male: [["Scale Z"], ...male], Female: [["Scale Z"], ...female]}),
      "one above the other": `Males\n${text(male)}\n\nFemales\n${text(female)}`,
      "side by side": `,Men,,,,,,Women\n${text(sideBySide)}`,
      "a column of sexes": text([
        ["sex", ...male[0]],
        ...male.slice(1).map((row) => ["M", ...row]),
        ...female.slice(1).map((row) => ["F", ...row])
      ]),
      "long form": text([
        ["sex,age,year,rate"],
        ...long((x, y) => [y === 2018 ? "Male." : "male", x, y, men(x, y)]),
        ...long((x, y) => ["female", x, y, women(x, y)])
      ]),
      "long form, a column each": text([["age,year,male,female"], ...long((x, y) => [x, y, men(x, y), women(x, y)])])
    })
  )("for each sex: %s", async (_, file) => {
    const scales = await readScales(file);
    expect(scales).toMatchObject([
      {sex: "male", ...byYear(men)},
      {sex: "female", ...byYear(women)}
    ]);
    expect(scales[0].name).not.toBe(scales[1].name);
  });
});

test.each(
  Object.entries({
    "two columns": listed("age,improvement", men),
    "no header": listed("", men),
    "a scale's name for a header": listed("Age,MP-2020", men),
    "per mille": listed("age,improvement (‰)", (x) => points(x, 2020) / 10),
    "beside a table": listed("age,qx,ex,AAx", qx, (x) => (101 - x) * 0.7, men),
    XTbML: xml(
      society(
        list(
          20,
          AGES.map((x) => men(x))
        )
      )
    ),
    "the Society's export": csv(
      society(
        list(
          20,
          AGES.map((x) => men(x))
        )
      )
    )
  })
)("a scale by age: %s", async (_, file) => {
  const scales = await readScales(file);
  expect(scales).toMatchObject([byAge(men)]);
  expect(scales[0].firstYear).toBeUndefined();
});

test("a scale is named by the file's own words, or else by the file", async () => {
  expect(await readScales(xml(dated), "a.xml")).toMatchObject([
    {name: "Scale Z - Male", sex: "male", source: expect.stringContaining("90001")}
  ]);
  expect(await readScales(listed("age,improvement_rate", men), "ours.csv")).toMatchObject([{name: "ours"}]);
});

describe("the unit", () => {
  test("is noted when it was judged from the size of the numbers", async () => {
    const [scale] = await readScales(listed("age,rate", percent));
    expect(scale.notes).toEqual([expect.stringMatching(/states no unit.*in percent/)]);
  });

  test.each([
    ["age,rate", 0.1, 0.001],
    ["age,rate (%)", 0.012, 0.00012]
  ])("gives two readings under %s at %d, unless the caller settles it", async (header, value, asPercent) => {
    const file = listed(header, () => value);
    expect((await readScales(file)).map(({rates}) => rates[0][0])).toEqual([asPercent, value]);
    expect((await readScales(file, "", {per: 1})).map(({rates}) => rates[0][0])).toEqual([value]);
  });

  test("a scale that makes mortality rise says so", async () => {
    const [{notes}] = await readScales(listed("age,improvement", (x) => -men(x)));
    expect(notes.join()).toMatch(/Most of the rates are negative/);
  });
});

test.each([
  ["a table", listed("age,qx", qx), /mortality table.*readTables/],
  ["a table with no header", listed("", qx), /readTables/],
  ["projected rates", `Rates projected with Scale Z\n${text(wide(qx))}`, /readTables/],
  ["the Society's table", xml({tables: [list(20, AGES.map(qx))]}), /readTables/],
  ["lapse rates", listed("age,lapse rate", () => 0.05), /holds lapse rates/],
  ["a yield curve", listed("Country,Euro", men), /no heading that names/],
  ["factors", listed("age,improvement factor", (x) => 1 - men(x)), /factors to multiply q by/],
  ["what may be factors", listed("age,scale", (x) => 1 - men(x)), /do not show what they are out of/],
  ["a missing age", text(wide(men).toSpliced(5, 1)), /Age 24 is missing/],
  ["a missing year", text(wide(men).map((row) => row.toSpliced(3, 1))), /2019 is followed by 2021/],
  ["a repeated year", text(wide(men)).replace("2021", "2020"), /year 2020 is repeated/],
  ["a slip in a year", text(wide(men)).replace("2023", "2O23"), /"2O23".*not a calendar year/],
  ["an empty cell", text(wide((x, y) => (x === 100 && y === 2019 ? "" : men(x, y)))), /age 100 is missing.*row 82/],
  ["an empty last year", text(wide((x, y) => (y === 2023 ? "" : men(x, y)))), /2023 has a heading but no rates/],
  ["an empty year", text(wide((x, y) => (y === 2020 ? "" : men(x, y)))), /2019 is followed by 2021/],
  ["a word for a rate", text(wide((x, y) => (x === 50 ? "tbc" : men(x, y)))), /"tbc"/],
  ["a rate in another unit", listed("age,improvement", (x) => (x === 50 ? 1.2 : men(x))), /row 32.*has 1\.2/],
  [
    "a hole in XTbML",
    xml(
      society(
        grid(
          20,
          [
            [0.01, null],
            [0.01, 0.01]
          ],
          {columns: [2020, 2021]}
        )
      )
    ),
    /age 20 in 2021 is missing/
  ],
  ["rates by duration", xml(society(grid(20, [[0.01, 0.01]]))), /neither age alone nor/],
  ["bands of ages", "age,improvement\n20-24,0.01\n25-29,0.01\n30-34,0.01", /bands of 5/],
  ["prose", "The scale follows by post.", /no column or row of whole ages/],
  ["a file past the limit", new Uint8Array(21 * 2 ** 20), /20 MB/]
])("%s is refused, with the cause", async (_, file, message) => {
  await expect(readScales(file)).rejects.toMatchObject({name: "InputError", message: expect.stringMatching(message)});
});

test("readTables does not send a faulty table to readScales", async () => {
  await expect(readTables(listed("age,qx", (x) => (x === 50 ? -1 : qx(x))))).rejects.toThrow(/has -1\.$/);
});
