// Times the library beside NumPy, one thread each, and checks that they agree; then times the calculators in a browser.
// `npm run bench -- NAME` runs one case, and `npm run bench -- redraw` the calculators.
import {spawnSync} from "node:child_process";
import {readdirSync} from "node:fs";
import {cpus} from "node:os";
import {fileURLToPath} from "node:url";
import type {Case} from "./case.js";

/** In a turn, a side repeats for at least this long. */
const EFFORT = {leastRuns: 3, leastSeconds: 1.5};

/** A shared machine has slow spells of some seconds, so the sides take turns and each reports its best run. */
const TURNS = 4;

interface Timing {
  readonly seconds: number;
  readonly answer: unknown;
}

const quickest = (timings: readonly Timing[]): Timing => timings.reduce((a, b) => (b.seconds < a.seconds ? b : a));

// The two OpenBLAS settings, where a machine has them, hold NumPy to a slower kernel.
const env = {
  ...process.env,
  OMP_NUM_THREADS: "1",
  OPENBLAS_NUM_THREADS: "1",
  PYTHONDONTWRITEBYTECODE: "1",
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined
};

function findPython(): [command: string, numpy: string] {
  for (const command of [process.env.PYTHON ?? "python3", "python", "/usr/bin/python3"]) {
    const {status, stdout} = spawnSync(command, ["-c", "import numpy; print(numpy.__version__)"], {
      encoding: "utf8",
      env
    });
    if (status === 0) return [command, stdout.trim()];
  }
  console.error(
    "The baseline needs Python 3 with NumPy (pip install numpy, or apt install python3-numpy). PYTHON can name it."
  );
  process.exit(1);
}

function timeLibrary({run}: Case): Timing {
  let [best, answer] = [Infinity, undefined as unknown];
  const started = performance.now();
  for (let runs = 0; runs < EFFORT.leastRuns || performance.now() - started < 1000 * EFFORT.leastSeconds; runs++) {
    const start = performance.now();
    answer = run();
    best = Math.min(best, performance.now() - start);
  }
  return {seconds: best / 1000, answer};
}

function timeNumpy(python: string, name: string, {inputs, baseline = name}: Case): Timing {
  const script = fileURLToPath(new URL(`numpy/${baseline}.py`, import.meta.url));
  const input = JSON.stringify({inputs, ...EFFORT});
  const {status, stdout, stderr} = spawnSync(python, [script], {input, env, encoding: "utf8", maxBuffer: 2 ** 28});
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

const ms = (seconds: number): string => `${Number((1000 * seconds).toPrecision(3))} ms`;
const against = (ratio: number): string =>
  ratio >= 1
    ? `${Number(ratio.toPrecision(2))} times NumPy's time`
    : `${Number((1 / ratio).toPrecision(3))} times faster than NumPy`;

async function timeCase(name: string): Promise<void> {
  const work: Case = (await import(`./cases/${name}.js`)).default;
  const turns = Array.from({length: TURNS}, () => [timeLibrary(work), timeNumpy(python, name, work)]);
  const [ours, theirs] = [0, 1].map((side) => quickest(turns.map((turn) => turn[side])));
  const ratio = ours.seconds / theirs.seconds;
  console.log(`\n${work.title}\n  ${work.compare(ours.answer as never, theirs.answer as never)}`);
  console.log(`  library ${ms(ours.seconds)}, NumPy ${ms(theirs.seconds)}: ${against(ratio)}`);
  console.log(`  target: ${against(work.target)}, ${ratio <= work.target ? "met" : "MISSED"}`);
}

const [python, numpy] = findPython();
const asked = process.argv.slice(2);
if (process.env.BENCH_CASE) await timeCase(process.env.BENCH_CASE);
else {
  console.log(`Node ${process.versions.node} and NumPy ${numpy}, on ${cpus()[0]?.model ?? "this machine"}`);
  const names = readdirSync(new URL("cases", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));
  for (const name of names.filter((name) => asked.length === 0 || asked.includes(name))) {
    // Each case has a process of its own, as its baseline does, so that none is compiled for another's data.
    const {status} = spawnSync(process.execPath, [...process.execArgv, fileURLToPath(import.meta.url)], {
      stdio: "inherit",
      env: {...process.env, BENCH_CASE: name}
    });
    if (status !== 0) process.exit(1);
  }
  if (asked.length === 0 || asked.includes("redraw")) await (await import("./redraw.js")).benchRedraw();
}
