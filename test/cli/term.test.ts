import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {termExamples} from "../../src/course/term-examples/term-examples.js";
import {lifecon} from "./lifecon.js";

const json = async (flags) => JSON.parse((await lifecon(`term --format json ${flags}`)).stdout);

const flagsOf = (query) =>
  Object.entries(query)
    .map(([key, value]) => `--${key.replace("premiumTerm", "premium-term")} ${value}`)
    .join(" ");

test.each(Object.entries(termExamples))("%s matches its published figures in each format", async (id, example) => {
  const flags = flagsOf(example.query);
  const {singlePremium, levelPremium} = example.published;
  const published = readFileSync(`src/data/examples/${id}.csv`, "utf8");

  expect(await lifecon(`term ${flags} --format csv`)).toEqual({status: 0, stdout: published, stderr: ""});

  const results = await json(flags);
  expect(results.singlePremium).toBeCloseTo(singlePremium, 9);
  expect(results.levelPremium).toBeCloseTo(levelPremium, 9);
  expect(results.annuity).toBeCloseTo(singlePremium / levelPremium, 9);
  expect(results.path).toHaveLength(example.query.term + 1);

  const {stdout} = await lifecon(`term ${flags}`);
  expect(stdout).toContain(`aged ${example.query.age}.`);
  expect(stdout).toMatch(new RegExp(`Single premium +€${singlePremium.toFixed(2)}`));
  expect(stdout).toMatch(new RegExp(`Level annual premium +€${levelPremium.toFixed(2)}`));
  expect(stdout).toMatch(new RegExp(`Annuity +${(singlePremium / levelPremium).toFixed(6)}`));
  const asCsv = stdout.replaceAll(",", "").replace(/^ +/gm, "").replace(/ +/g, ",");
  expect(asCsv).toContain(published.slice(published.indexOf("\n")));
});

test("the defaults are the calculator's, which are Example 1", async () => {
  expect(await lifecon("term")).toEqual(await lifecon(`term ${flagsOf(termExamples["example-1"].query)}`));
});

test.each([
  ["3", 0.03],
  ["3%", 0.03],
  ["1.1", 0.011],
  ["150%", 1.5],
  ["0", 0],
  ["-0.5%", -0.005]
])("--rate %s is a percentage", async (typed, rate) => {
  const {inputs, singlePremium} = await json(`--rate ${typed} --term 1 --premium-term 1`);
  expect(inputs.rate).toBe(rate);
  expect(singlePremium).toBeCloseTo(1.3057 / (1 + rate), 10);
});

test("a rate that looks like a fraction is still a percentage, with a note", async () => {
  const {stdout, stderr} = await lifecon("term --rate 0.03");
  expect(stdout).toContain("0.03% a year");
  expect(stderr).toBe("note: --rate 0.03 is read as 0.03%. For 3%, write --rate 3%.\n");
});

test("paying at once costs i/δ times as much, under uniform deaths", async () => {
  const {singlePremium} = await json("--paid immediately");
  expect(singlePremium).toBeCloseTo((termExamples["example-1"].published.singlePremium * 0.03) / Math.log(1.03), 9);
});

test("a closed table is noted on standard error, and the results stay clean", async () => {
  const {status, stdout, stderr} = await lifecon("term --table ssa2020-male --format csv");
  expect(status).toBe(0);
  expect(stderr).toMatch(/^note: .*118/);
  expect(stdout).toMatch(/^age,[a-z,]+\n[\d.,\n]+$/);
});

test.each(["text", "csv"])("a small negative reserve is not -0.00 in %s", async (format) => {
  const flags = "--table tv7377 --age 0 --term 5 --premium-term 5 --lives 1 --capital 0.1";
  expect((await json(flags)).path[1].reserve).toBeLessThan(0);
  expect((await lifecon(`term ${flags} --format ${format}`)).stdout).not.toMatch(/[-−]0\.00/);
});

test.each([
  "--age thirty",
  "--age 5",
  "--age 0x20",
  "--age",
  "--age=",
  "--term 0",
  "--term 2.5",
  "--premium-term 11",
  "--rate -100%",
  "--rate 3,5",
  "--rate %",
  "--rate 1e999",
  "--capital 1,000",
  "--capital -1",
  "--lives 0",
  "--table grm96",
  "--class gold",
  "--paid never",
  "--format xml",
  "--benefit 1000"
])("%s is refused, by the name of the flag", async (flags) => {
  const {status, stdout, stderr} = await lifecon(`term ${flags}`);
  expect({status, stdout}).toEqual({status: 2, stdout: ""});
  expect(stderr).toContain(flags.split(/[ =]/)[0]);
  expect(stderr).not.toMatch(/^\s+at |NaN/m);
});
