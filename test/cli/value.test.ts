import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {csvParse} from "d3-dsv";
import {afterAll, expect, test} from "vitest";
import "../../src/cli/commands/value.js";
import {withProgress} from "../../src/cli/shared/progress.js";
import {bestEstimates, improvementScale, life, project} from "../../src/lib/index.js";
import "../../src/lib/read/policies/each-policy.js";
import {grf95, grm95} from "../../src/lib/tables.js";
import {lifecon} from "./lifecon.js";

const folder = mkdtempSync(join(tmpdir(), "lifecon-"));
afterAll(() => rmSync(folder, {recursive: true}));

let files = 0;
function value(lines, flags) {
  const path = join(folder, `${++files}.csv`);
  writeFileSync(path, lines.join("\n"));
  return lifecon(["value", path, ...flags.split(" ")]);
}

const HEADER = "policy_id,age,sex,sum_assured,premium";
const BOOK = [HEADER, "007,40,M,1000,2", "=1+1,50,F,1000,2"];
const BASIS = "--table male=grm95 --table female=grf95 --rate 3%";

test("the whole-life example comes out as its file has it", async () => {
  const data = "src/data/whole-life";
  const tables = `--table male=${data}/bel-male.csv --table female=${data}/bel-female.csv`;
  const {stdout} = await lifecon(
    `value ${data}/policies.csv ${tables} --curve src/data/curves/bel-spot.csv --fractional constant-force --format csv`
  );
  const rows = csvParse(stdout);
  csvParse(readFileSync("src/data/examples/whole-life-correct.csv", "utf8")).forEach(({policy, ...values}, k) => {
    expect(rows[k].policy_id).toBe(policy);
    for (const key in values) expect(Number(rows[k][key])).toBeCloseTo(Number(values[key]), 5);
  });
}, 20_000);

test("ids stay text", async () => {
  const {stdout} = await value(BOOK, `${BASIS} --format csv`);
  expect(csvParse(stdout).map((row) => row.policy_id)).toEqual(["007", "'=1+1"]);
});

test("every lapse and expense flag reaches the projection", async () => {
  const flags = "--lapse 10%,3% --acquisition 50 --maintenance 4 --claim 9 --premium-share 5 --first-year-share 120%";
  const {policies} = JSON.parse((await value(BOOK, `${BASIS} ${flags} --format json`)).stdout);
  const expenses = {acquisition: 50, maintenance: 4, claim: 9, premiumShare: 0.05, firstYearShare: 1.2};
  const policy = {benefit: 1000, premium: 24, frequency: 12, premiumFrequency: 12};
  expect(policies[0].bestEstimate).toBeCloseTo(
    project(life(grm95, 40), 0.03, policy, {lapse: [0.1, 0.03], expenses})[0].liability,
    8
  );
});

const totalOf = async (lines, flags) => JSON.parse((await value(lines, `${flags} --format json`)).stdout).total;
const sumOf = (estimates) => estimates.reduce((sum, {bestEstimate}) => sum + bestEstimate, 0);
const LIVES = ["male", "female"].map((sex, k) => ({age: 40 + 10 * k, sex, benefit: 1000, premium: 2}));
const TABLES = {table: {male: grm95, female: grf95}, interest: 0.03};

test("every product is read from its plain headings", async () => {
  const lines = [
    "age,sex,product,benefit,premium,term,defer,guarantee,escalation,benefit_frequency,timing,spouse_age,spouse_sex,reversion,loan_rate,refund,premium_escalation",
    "65,M,annuity,1000,,,0,5,3%,4,immediate,62,F,50%,0,,",
    "50,F,annuity,1000,40,20,15,0,0,,,0,,0,,2%,0.01",
    "40,M,term,90000,20,25,,,,0,,,,,0.06,no,",
    "40,F,pure endowment,5000,15,20,0,0,0,0,0,0,0,0,0,yes,0"
  ];
  const pension = {product: "annuity", benefit: 1000};
  const spouse = {spouseAge: 62, spouseSex: "female", reversion: 0.5};
  const saving = {premium: 40, term: 20, defer: 15, refund: {rate: 0.02}, premiumEscalation: 0.01};
  const book = [
    {age: 65, sex: "male", ...pension, guarantee: 5, escalation: 0.03, frequency: 4, timing: "immediate", ...spouse},
    {age: 50, sex: "female", ...pension, ...saving},
    {age: 40, sex: "male", benefit: 90_000, premium: 20, term: 25, loanRate: 0.06},
    {age: 40, sex: "female", product: "pure-endowment", benefit: 5000, premium: 15, term: 20, refund: true}
  ];
  expect((await totalOf(lines, BASIS)).bestEstimate).toBeCloseTo(sumOf(bestEstimates(book, TABLES)), 8);
});

const SCALE = join(folder, "scale.csv");
writeFileSync(SCALE, "age,improvement\n60,2%\n61,1%");
const scale = improvementScale({firstAge: 60, rates: [[0.02], [0.01]]});

test.each([
  ["--maintenance 5 --expense-inflation 2%", {expenses: {maintenance: 5, inflation: 0.02}}],
  ["--lapse 5% --surrender 90%", {lapse: 0.05, surrender: {share: 0.9}}],
  ["--rating 150% --age-shift female=-3", {rating: {male: {multiple: 1.5}, female: {multiple: 1.5, ageShift: -3}}}],
  ["--improvement male=1%", {improvement: {male: 0.01, female: 0}}],
  [
    `--improvement ${SCALE} --base-year 2012 --valuation-year 2026`,
    {improvement: {scale, baseYear: 2012, valuationYear: 2026}}
  ],
  ["--lapse 5% --shock-lapses -100% --shock-interest -1%", {interest: 0.02}]
])("%s reaches the valuation", async (flags, basis) => {
  const expected = sumOf(bestEstimates(LIVES, {...TABLES, ...basis}));
  expect((await totalOf(BOOK, `${BASIS} ${flags}`)).bestEstimate).toBeCloseTo(expected, 8);
});

test("lapses that forfeit savings bring a warning", async () => {
  expect((await value(BOOK, `${BASIS} --lapse 5%`)).stderr).toMatch(/paid nothing/);
  expect((await value(BOOK, `${BASIS} --lapse 5% --surrender 0%`)).stderr).not.toMatch(/paid nothing/);
});

test("a shock never reprices a missing premium", async () => {
  const [lines, flags] = [["age,sum_assured,term", "40,100000,20"], "--table grm95 --rate 3% --missing-premium net"];
  const [base, heavier] = [await totalOf(lines, flags), await totalOf(lines, `${flags} --shock-mortality 15%`)];
  expect(heavier.pvPremiums).toBeLessThan(base.pvPremiums);
  expect(heavier.bestEstimate).toBeGreaterThan(0.13 * base.pvBenefits);
});

test("a long file is whole in every format", async () => {
  const lines = [HEADER, ...Array.from({length: 5001}, (_, k) => `${k},40,M,1000,0`)];
  const as = async (format) => (await value(lines, `--table grm95 --rate 0% --format ${format}`)).stdout;
  expect(await as("text")).toMatch(/Total +5,001,000.00/);
  expect(csvParse(await as("csv"))).toHaveLength(5001);
  expect(JSON.parse(await as("json")).policies).toHaveLength(5001);
}, 20_000);

test("a file with no premiums is refused unless they are to be net or zero", async () => {
  const run = (rule) =>
    value(["age,sum_assured", "40,1000"], `--table grm95 --rate 0% --format json --missing-premium ${rule}`);
  expect((await run("refuse")).stderr).toMatch(/line 2.*--missing-premium net/);
  expect(JSON.parse((await run("net")).stdout).total.bestEstimate).toBeCloseTo(0, 8);
  expect(JSON.parse((await run("zero")).stdout).total.bestEstimate).toBeCloseTo(1000, 8);
});

test.each([
  ["3,forty,M,1000,2", BASIS, /line 4/],
  ["3,5,M,1000,2", BASIS, /line 4.*first age is 15/],
  ["3,40,,1000,2", BASIS, /line 4.*no sex/],
  ["", "--table male=grm95 --rate 3%", /line 3.*female/],
  ["", "--table grm95 --table grf95 --rate 3%", /--table: Give one table/],
  ["", "--table grm95", /--curve FILE or --rate/],
  ["", `${BASIS} --curve spot.csv`, /cannot be used with/],
  ["", `${BASIS} --lapse 2,5`, /--lapse.*unclear/],
  ["", `${BASIS} --lapse 150%`, /--lapse.*0 to 100/],
  ["", `${BASIS} --rating 1.5`, /--rating.*150%/],
  ["", `${BASIS} --improvement ${SCALE}`, /--base-year/],
  ["", `${BASIS} --claim -1`, /--claim/]
])("the row %j with %s is refused, and nothing is printed", async (line, flags, message) => {
  expect(await value([...BOOK, line], flags)).toEqual({status: 2, stdout: "", stderr: expect.stringMatching(message)});
});

test.each([true, false])("progress is shown only on a terminal (%s)", async (isTerminal) => {
  let shown = "";
  await withProgress({err: (text) => (shown += text)}, async (say) => say?.(0.5, "Reading"), isTerminal);
  expect(shown.includes("Reading: 50%")).toBe(isTerminal);
});
