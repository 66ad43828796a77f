import {describe, expect, test} from "vitest";
import {type CurveReading, readCurves} from "../../../src/lib/index.js";
import {awkwardCurves, csvOf, notesOf, range, round, rowsOf, workbookOf} from "./made-up-tables.js";

const oneYear = (curves: CurveReading[]) => curves.map(({rates}) => round(rates.find(({year}) => year === 1)!.spot, 7));

describe("forward rates for parts of a year", () => {
  test("are offered as rates for a month and as yearly rates", async () => {
    const curves = await awkwardCurves("monthly-forwards.csv");
    expect(oneYear(curves)).toEqual([0.0242658, 0.002]);
    expect(curves[0].rates.at(-1)!.spot).toBeCloseTo((1.002 * 1.0025) ** 6 - 1, 12);
    expect(curves.map(({name}) => name).join()).toMatch(/for a month.*yearly/);
  });

  test.each<[string, number[], number, number[]]>([
    ["month,forward", range(0, 11), 0.002, [1.002 ** 12 - 1, 0.002]],
    ["month,forward (%)", range(1, 24), 3.5, [0.035]],
    ["month,forward rate p.a.", range(1, 24), 0.002, [0.002]],
    ["month,forward rate per month", range(1, 24), 0.002, [1.002 ** 12 - 1]],
    ["month,forward rate compounded monthly", range(1, 24), 0.012, [1.001 ** 12 - 1]],
    ["month,forward", [3, 6, 9, 12, 15], 0.005, [1.005 ** 4 - 1, 0.005]],
    ["year,forward", [0.5, 1, 1.5], 0.03, [0.03, 1.03 ** 2 - 1]],
    ["year,forward", range(1, 12).map((k) => round(k / 12, 3)), 0.04, [0.04]]
  ])("under %s, case %#", async (header, times, rate, spots) => {
    expect(oneYear(await readCurves(csvOf(header, [() => rate], times)))).toEqual(spots.map((spot) => round(spot, 7)));
  });

  test("are refused if a month is missing", async () => {
    await expect(readCurves(csvOf("month,forward", [() => 0.002], [1, 2, 4, 5]))).rejects.toThrow(/one for every/);
  });
});

describe("an adjustment", () => {
  const base = (t: number) => round(0.02 + t / 5000, 5);
  const adjusted = (t: number) => round(base(t) + 0.0015, 5);
  const sheet = (rate: (year: number) => number) => [["Year", "Euro"], ...rowsOf([rate], range(1, 30))];

  test("on a sheet of its own is no curve", async () => {
    const curves = await awkwardCurves("adjustment-sheet.xlsx");
    expect(oneYear(curves)).toEqual([0.0202, 0.0302, 0.0212, 0.0322]);
    expect(notesOf(curves[0])).toMatch(/"VA" is the difference/);
  });

  test.each([
    ["Gap", 0.0015],
    ["Gap", -0.0015],
    ["Volatility adjustment", 0.15],
    ["Spread", 15]
  ])("on a sheet %s, as %f", async (name, size) => {
    const book = workbookOf({[name]: sheet(() => size), Base: sheet(base), Higher: sheet(adjusted)});
    expect(oneYear(await readCurves(book))).toEqual([base(1), adjusted(1)]);
  });

  test("in a column is no curve", async () => {
    const text = csvOf("Year,Spot no VA,Spot with VA,VA", [base, adjusted, () => 0.0015], range(1, 30));
    expect(oneYear(await readCurves(text))).toEqual([base(1), adjusted(1)]);
  });

  test("is not seen in curves that happen to add up, or in a curve named for it", async () => {
    const book = workbookOf({Low: sheet(() => 0.01), Middle: sheet(() => 0.02), High: sheet(() => 0.03)});
    expect(await readCurves(book)).toHaveLength(3);
    expect(await readCurves(workbookOf({"No VA": sheet(base), VA: sheet(adjusted)}))).toHaveLength(2);
  });
});

test("yearly compounding is assumed with a note, unless the file states its compounding", async () => {
  const [curve] = await awkwardCurves("unstated-compounding.csv");
  expect(oneYear([curve])).toEqual([0.04]);
  expect(notesOf(curve)).toMatch(/Yearly compounding was assumed/);
  for (const heading of ["spot (annual effective)", "spot compounded annually", "continuous spot", "discount factor"]) {
    const [stated] = await readCurves(`year,${heading}\n1,0.6\n2,0.55`);
    expect(notesOf(stated)).not.toMatch(/assumed/);
  }
});
