import {describe, expect, test} from "vitest";
import {type LifeTable, readTables} from "../../../src/lib/index.js";
import {alive, awkwardTables, csvOf, female, male, notesOf, qAt, range, round, rowsOf} from "./made-up-tables.js";
import {grid, list, xml} from "./society-files.js";

const lx = (x: number) => Math.round(alive(x));
const px = (x: number) => round(1 - male(x), 6);
const v = (x: number) => round(1.03 ** -x, 7);
const at65 = (tables: LifeTable[]) => tables.map((table) => qAt(table, 65));
const sexes = (tables: LifeTable[]) => tables.map(({sex}) => sex);
const selectAt = ({select}: LifeTable, age: number) => select!.qx[age - select!.firstAge];

describe("columns of working", () => {
  test("are no tables", async () => expect(at65(await awkwardTables("discount-column.csv"))).toEqual([0.015211]));

  test.each<[string, (age: number) => number]>([
    ["v", v],
    ["vx", v],
    ["Discount", v],
    ["Barwert", v],
    ["3%", v],
    ["", v],
    ["(1+i)^x", (x) => round(1.07 ** x, 5)],
    ["Growth", (x) => round(1.07 ** x, 5)],
    ["v^x*lx", (x) => round(v(x) * lx(x), 2)],
    ["v*qx", (x) => round(male(x) / 1.03, 7)],
    ["xp0", (x) => round(alive(x) / 1e5, 6)],
    ["Pure endowment", (x) => round((v(x) * alive(x)) / 1e5, 7)],
    ["Cost", (x) => round(1000 * male(x) * 0.97, 3)],
    ["i", () => 0.03]
  ])("such as one headed '%s'", async (heading, column) => {
    for (const ages of [range(0, 100), range(60, 70)])
      if (ages[0] === 0 || !/Growth|Pure|xp0|Cost/.test(heading))
        expect(at65(await readTables(csvOf(`x,qx,${heading}`, [male, column], ages)))).toEqual([male(65)]);
  });

  test("even where only a sex heads the rates", async () => {
    expect(sexes(await readTables(csvOf("Age,Men,Women,3%", [male, female, (x) => round(v(x), 3)])))).toEqual([
      "male",
      "female"
    ]);
  });
});

describe("one table in several measures", () => {
  test("is read once, from qx, whatever is written over each", async () => {
    expect(at65(await awkwardTables("one-table-three-times.csv"))).toEqual([0.015211]);
    const both =
      ",Men,,Women,\n,Alive at the start,Chance of the end,Alive at the start,Chance of the end\nx,lx,qx,lx,qx";
    const tables = await readTables(csvOf(both, [lx, male, (x) => Math.round(alive(x, female)), female]));
    expect(at65(tables)).toEqual([male(65), female(65)]);
    expect(at65(await readTables(csvOf("x,1000 qx,qx", [(x) => round(1000 * male(x), 2), male])))).toEqual([male(65)]);
    const words = "Age,Number still living,Chance of surviving the year,Chance of dying in the year";
    expect(at65(await readTables(csvOf(words, [lx, px, male])))).toEqual([male(65)]);
    expect(at65(await readTables(csvOf("x,A,B", [lx, male])))).toEqual([male(65)]);
  });

  test("is not confused with two tables", async () => {
    expect(await readTables(csvOf(",Old,New\nx,lx,qx", [lx, female]))).toHaveLength(2);
  });

  test.each<[string, string, ((age: number) => number)[], RegExp]>([
    ["a slip in qx", "x,lx,qx", [lx, (x) => (x === 50 ? 0.0044 : male(x))], /at age 50\b.*0\.0044 and 0\.0040/],
    ["lx of another table", "x,lx,qx", [(x) => Math.round(alive(x, female)), male], /ages, the first being 0/],
    ["a slip in px", "x,px,qx", [(x) => (x === 70 ? 0.9 : px(x)), male], /px in column 2.*age 70/],
    ["a slip under long headings", ",Still here,Gone\nx,lx,qx", [(x) => lx(x) - (x === 30 ? 50 : 0), male], /2 ages/]
  ])("warns of %s", async (_, header, columns, warning) => {
    const tables = await readTables(csvOf(header, columns));
    expect(at65(tables)).toEqual([male(65)]);
    expect(notesOf(tables[0])).toMatch(/disagree by more than their rounding/);
    expect(notesOf(tables[0])).toMatch(warning);
  });

  test.each<[string, ((age: number) => number)[]]>([
    ["x,lx,qx", [(x) => Math.round(alive(x) / 100), male]],
    ["x,lx,qx", [(x) => 10 * Math.round(alive(x) / 10), male]],
    ["x,lx,qx", [alive, (x) => Number(male(x).toPrecision(3))]],
    ["x,lx,qx per mille", [lx, (x) => round(1000 * male(x), 1)]],
    ["x,lx,qx,Lx", [lx, male, (x) => (lx(x) + lx(x + 1)) / 2 - 100]],
    ["x,lx,qx,ly,qy", [lx, male, (x) => Math.round(alive(x, female)), female]]
  ])("does not warn of mere rounding in %s", async (header, columns) => {
    expect((await readTables(csvOf(header, columns))).map(notesOf).join()).not.toMatch(/disagree/);
  });
});

describe("a table with ages of its own", () => {
  test("takes no heading from its neighbour", async () => {
    const tables = await awkwardTables("neighbour-header.csv");
    expect(tables.map(({layout}) => layout!.ageColumn)).toEqual([0, 0, 0, 0, 7, 7]);
    expect(tables.map(({name}) => name).join()).not.toMatch(/Improvement/);
  });

  test.each([
    ["Attained", "Age", 20],
    ["", "Age", 0],
    ["Age", "Alder", 0],
    ["Age", "Age", 20]
  ])("when they are headed '%s' and '%s'", async (first, second, older) => {
    const header = `,Base,Improvement scale,,\n${first},qx,Gx,${second},qx`;
    const columns = [male, () => 0.01, (x: number) => x + older, (x: number) => female(x + older)];
    const tables = await readTables(csvOf(header, columns, range(0, 80)));
    expect(at65(tables)).toEqual([male(65), female(65)]);
    expect(tables[1].name).not.toMatch(/Improvement|Base/);
  });
});

describe("the sex of a table", () => {
  test.each(["qx-qy.csv", "sex-suffix.csv"])("is found in %s, with a note", async (file) => {
    const tables = await awkwardTables(file);
    expect([sexes(tables), at65(tables)]).toEqual([
      ["male", "female"],
      [0.015211, 0.009127]
    ]);
    expect(notesOf(tables[1])).toMatch(/taken to (mean female|stand for men)/);
  });

  test.each([
    "q_x,q_y",
    "q(x),q(y)",
    "GKM95,GKF95",
    "TH 00-02,TF 00-02",
    "M_2020,F_2020",
    "t90m,t90f",
    "DAV M,DAV W",
    "AT H,AT M",
    "GBM,GBV",
    "qxM,qxF",
    "q_m,q_f",
    "MNS,FNS",
    "Rate (M),Rate (F)"
  ])("is told from %s", async (header) =>
    expect(sexes(await readTables(csvOf(`age,${header}`, [male, female])))).toEqual(["male", "female"])
  );

  test("is not read into other letters, nor against words", async () => {
    for (const header of ["Plan F,Plan G,Plan H", "Mar,Feb,Apr", "AB-90M,CD-80F,qx"])
      expect(sexes(await readTables(csvOf(`age,${header}`, [male, female, male])))).toEqual([
        undefined,
        undefined,
        undefined
      ]);
    expect(sexes(await readTables(csvOf(",Wife female,Husband male\nage,qx,qy", [female, male])))).toEqual([
      "female",
      "male"
    ]);
  });
});

describe("a long select table", () => {
  test("may have types in its headings", async () => {
    const tables = await awkwardTables("long-select-typed-headers.csv");
    expect(tables.map(({name}) => /: (.), rows/.exec(name)![1])).toEqual(["N", "N", "S", "S"]);
    expect([selectAt(tables[0], 50)[0], qAt(tables[0], 50)]).toEqual([0.002815, 0.004022]);
  });

  test("may give both ages, and stop at one attained age", async () => {
    const tables = await awkwardTables("long-issue-and-attained-age.csv");
    expect(sexes(tables)).toEqual(["female", "male"]);
    expect([...selectAt(tables[1], 50), qAt(tables[1], 52)]).toEqual([0.002815, 0.003718, 0.004761]);
  });

  const rate = (x: number, t: number) =>
    x + t === 110 ? 1 : round(Math.min(0.9, male(x + t)) * Math.min(1, 0.7 + t / 10), 7);
  const long = (header: string, row: (x: number, t: number) => unknown[], last = 70) =>
    [header, ...range(40, 60).flatMap((x) => range(0, last - x).map((t) => [...row(x, t), rate(x, t)]))].join("\n");

  test.each<[string, (x: number, t: number) => unknown[], number?]>([
    ["issue_age,attained_age,qx", (x, t) => [x, x + t]],
    ["Age,Entry age,Duration,qx", (x, t) => [x + t, x, t]],
    ["IssueAge,Policy year,AttainedAge,Sex,rate", (x, t) => [x, t + 1, x + t, "M"], 110],
    ["Duration,Issue age,Age,qx", (x, t) => [Math.min(t + 1, 4), x, x + t]],
    ["issue_age:int,duration:int,qx:float64", (x, t) => [x, t], 110],
    ["ISSUE AGE|INT BOUND,DURATION|INT BOUND,QX|FLOAT", (x, t) => [x.toFixed(1), t.toFixed(1)]],
    ["issue age <int>,duration <int>,qx <dbl>", (x, t) => [x, t + 1]]
  ])("is read from %s", async (header, row, last) => {
    const tables = await readTables(long(header, row, last));
    expect(tables.map((table) => [...selectAt(table, 50), qAt(table, 53)])).toEqual([
      range(0, 3).map((t) => rate(50, t))
    ]);
    expect(tables[0].lastAge).toBe(last ?? 70);
  });

  test("notes a select rate that is blank", async () => {
    const [table] = await readTables(
      long("Issue age,Duration,qx", (x, t) => [x, t]).replace(`40,0,${rate(40, 0)}`, "40,0,")
    );
    expect(selectAt(table, 40)[0]).toBeNull();
    expect(notesOf(table)).toMatch(/not given, such as the one at row 2, column 3/);
  });

  test("is refused if a duration does not fit its ages", async () => {
    const text = long("Issue age,Age,Duration,qx", (x, t) => [x, x + t, x === 41 && t === 2 ? 7 : t]);
    await expect(readTables(text)).rejects.toThrow(/duration 7, at row 35, column 3/);
  });
});

describe("survivors by year of birth", () => {
  const share = (x: number, from = 0) => round(alive(x) / alive(from), 5);
  const q65 = 1 - share(66) / share(65);

  test("may be out of 1", async () => {
    const tables = await awkwardTables("survivors-by-birth-year.xml");
    expect(tables.map(({name}) => name.slice(-9))).toEqual(["born 2000", "born 2001"]);
    expect(qAt(tables[0], 65)).toBeCloseTo(0.0152034, 7);
    const [first] = await readTables(csvOf("Age,2000,2001", [share, share]));
    expect(qAt(first, 65)).toBeCloseTo(q65, 12);
  });

  test.each([0, 1, null])("may start late, after %s, with the axes misnamed", async (filler) => {
    const rows = range(0, 105).map((x) => [x < 90 ? filler : share(x, 90), share(x)]);
    const table = grid(0, rows, {axes: ["Year", "Age"], columns: [1906, 1996], description: "By generation"});
    const [old, young] = await readTables(xml({id: 1577, tables: [table]}));
    expect([old.firstAge, young.firstAge]).toEqual([90, 0]);
    expect(old.qx[0]).toBeCloseTo(male(90), 4);
    expect(qAt(young, 65)).toBeCloseTo(q65, 12);
  });

  test("are not confused with factors or yearly chances that fall from 1", async () => {
    for (const value of [(x: number) => 1 - x / 500, (x: number) => (x === 0 ? 1 : px(x))])
      await expect(readTables(xml({tables: [list(0, range(0, 100).map(value))]}))).rejects.toThrow(/too near 1/);
  });
});

describe("the Society's tables", () => {
  test("264 keeps its ultimate ages as labelled, though its rates jump there", async () => {
    const select = grid(
      30,
      rowsOf([], range(30, 70)).map(([x]) => range(0, 4).map((t) => round(0.55 * male(Number(x) + t), 6)))
    );
    const tables = [select, list(30, range(30, 100).map(male))];
    expect(await readTables(xml({tables}))).toHaveLength(2);
    expect(at65(await readTables(xml({id: 264, tables})))).toEqual([male(65)]);
    const later = [select, list(35, range(35, 100).map(male))];
    expect(at65(await readTables(xml({tables: later})))).toEqual([male(65), male(60)]);
  });

  test.each([450, 451, 456, 457])("%i has a note on waiver of premium only if it includes it", async (id) => {
    const [table] = await readTables(xml({id, tables: [list(0, range(0, 100).map(male))]}));
    expect(/waiver of premium/.test(notesOf(table))).toBe(id > 450 && id < 457);
  });
});
