import {spawn} from "node:child_process";
import {once} from "node:events";
import {existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {text} from "node:stream/consumers";
import {runInNewContext} from "node:vm";
import {build} from "esbuild";
import {afterAll, beforeAll, describe, expect, test} from "vitest";
import {bin, devDependencies, version} from "../../package.json";
import * as library from "../../src/lib/index.js";
import {sampleBasis} from "../../src/report/basis/samples.js";
import {writeReport} from "../../src/report/document.js";
import {termExamples} from "../../src/course/term-examples/term-examples.js";
import {install, run, runNpm, sources} from "./install.js";

const {levelPremium} = termExamples["example-1"].published;

const PROGRAM = `
import {life, premium} from "life-contingencies";
import {grm95} from "life-contingencies/tables";
const level = premium(life(grm95, 30), 0.03, {product: "term", benefit: 1000, term: 10, premiumTerm: 3});
`;

describe.each(Object.keys(sources))("installed from a %s", (source) => {
  let root, app;
  const inApp = (...path) => join(app, ...path);
  const node = (code) => run(app, process.execPath, "--input-type=module", "--eval", code);
  // On Windows, what npm puts in node_modules/.bin needs a shell.
  const command = () => inApp("node_modules/life-contingencies", bin.lifecon);
  const lifecon = (...args) => run(app, process.execPath, command(), ...args);

  beforeAll(async () => {
    root = mkdtempSync(join(tmpdir(), "life-contingencies-"));
    app = join(root, "app");
    await install(await sources[source](join(root, "source")), app);
  });
  afterAll(() => rmSync(root, {recursive: true, force: true}));

  test("it imports in Node, with every public name", async () => {
    expect(Number(await node(`${PROGRAM} console.log(level);`))).toBeCloseTo(levelPremium, 9);
    const names = await node(`console.log(JSON.stringify(Object.keys(await import("life-contingencies"))));`);
    expect(JSON.parse(names).sort()).toEqual(Object.keys(library).sort());
  });

  test("both entry points throw the same InputError", async () => {
    const code = `
      import {InputError} from "life-contingencies";
      import {builtInTable} from "life-contingencies/tables";
      try { builtInTable("none"); } catch (error) { console.log(error instanceof InputError, error.name); }`;
    expect(await node(code)).toBe("true InputError\n");
  });

  test("its types hold for a strict program with no types for Node or the DOM", async () => {
    const misuse = `// @ts-expect-error\npremium(life(grm95, 30), 0.03, {product: "trem"});`;
    writeFileSync(inApp("main.ts"), `${PROGRAM} export const checked: number = level;\n${misuse}`);
    const options = "--strict --noEmit --module nodenext --lib es2022 main.ts".split(" ");
    expect(await run(app, process.execPath, resolve("node_modules/typescript/bin/tsc"), ...options)).toBe("");
  });

  test("it bundles for a browser, and runs with none of Node's globals", async () => {
    const stdin = {contents: `${PROGRAM} globalThis.result = level;`, resolveDir: app};
    const {outputFiles} = await build({stdin, bundle: true, platform: "browser", write: false});
    expect(runInNewContext(`${outputFiles[0].text}; result`)).toBeCloseTo(levelPremium, 9);
  });

  test("it brings the tables' credits, and none of the tools that build the site", () => {
    const credits = "src/data/tables/credits.csv";
    expect(readFileSync(inApp("node_modules/life-contingencies", credits), "utf8")).toBe(readFileSync(credits, "utf8"));
    // Type declarations are no tool, and the Markdown plug-in for KaTeX brings some of its own.
    const tools = [
      "@observablehq/framework",
      ...Object.keys(devDependencies).filter((name) => !name.startsWith("@types/"))
    ];
    expect(tools.filter((name) => existsSync(inApp("node_modules", name)))).toEqual([]);
  });

  test("its command runs", async () => {
    expect(await runNpm(app, "exec", "--no", "--offline", "--", "lifecon", "--version")).toBe(`${version}\n`);
    expect(await lifecon("--version")).toBe(`${version}\n`);
    expect(await lifecon("term", "--format", "csv")).toBe(readFileSync("src/data/examples/example-1.csv", "utf8"));
    await expect(lifecon("term", "--age", "5")).rejects.toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^error: --age: .*\n$/)
    });
  });

  test("its command writes the same report as the source does, and a workbook", async () => {
    writeFileSync(inApp("basis.json"), await lifecon("basis", "example-1"));
    await lifecon("report", "basis.json", "--output", "report.html", "--output", "report.xlsx");
    expect(readFileSync(inApp("report.html"), "utf8") === writeReport(sampleBasis("example-1")).html).toBe(true);
    expect(readFileSync(inApp("report.xlsx"), "latin1")).toContain("xl/workbook.xml");
  });

  test("its command is quiet when the pipe is closed", async () => {
    const child = spawn(process.execPath, [command(), "term"]);
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
    expect({stderr, status}).toEqual({stderr: "", status: 0});
  });
});
