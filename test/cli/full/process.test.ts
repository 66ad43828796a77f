import {spawn, spawnSync} from "node:child_process";
import {once} from "node:events";
import {mkdtempSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {text} from "node:stream/consumers";
import {afterEach, beforeEach, describe, expect, test} from "vitest";
import {lifecon} from "../lifecon.js";

const NODE = ["--import", "tsx"];
const COMMAND = "src/cli/lifecon.ts";

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "lifecon-"))));
afterEach(() => rmSync(folder, {recursive: true}));

function saved(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const valuing = (policies: number): string[] => {
  const rows = Array.from({length: policies}, (_, k) => `${k},40,M,1000,2\n`).join("");
  const book = saved("book.csv", `policy_id,age,sex,sum_assured,premium\n${rows}`);
  return ["value", book, "--table", "grm95", "--rate", "3%", "--format", "csv"];
};

describe.skipIf(process.platform === "win32")("as a process", () => {
  /** Appends the results to a file that has room for so many bytes more. */
  function withRoomFor(bytes: number, args: string[]) {
    const file = saved("results", "");
    const limit = 16 * 1024 * 1024;
    truncateSync(file, limit - bytes);
    const script = `ulimit -f ${limit / 1024}; exec "$@" >> "$0"`;
    const ended = spawnSync("bash", ["-c", script, file, process.execPath, ...NODE, COMMAND, ...args]);
    return {status: ended.status, stderr: String(ended.stderr), written: statSync(file).size - (limit - bytes)};
  }

  test.each(["term", "table grm95", "basis example-1", "--help", "value"])(
    "lifecon %s exits with 1 if its last byte does not fit",
    async (line) => {
      const args = line === "value" ? valuing(3) : line.split(" ");
      const room = Buffer.byteLength((await lifecon(args)).stdout) - 1;
      expect(withRoomFor(room, args)).toEqual({
        status: 1,
        stderr: expect.stringContaining("error: The results could not be written"),
        written: room
      });
    }
  );

  test("results that just fit are no fault", async () => {
    const room = Buffer.byteLength((await lifecon("term")).stdout);
    expect(withRoomFor(room, ["term"])).toEqual({status: 0, stderr: "", written: room});
  });

  test("a reader that closes the pipe is no fault", async () => {
    const child = spawn(process.execPath, [...NODE, COMMAND, ...valuing(20_000)]);
    child.stdout.once("data", () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    expect([status, stderr.replace(/^note: .*\n( {2}.*\n)*/gm, "")]).toEqual([0, ""]);
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s leaves the old report, and no temporary file", async (SIGNAL) => {
    const basis = saved("basis.json", (await lifecon("basis example-1")).stdout);
    const report = saved("report.html", "the old report");
    const args = ["report", basis, "-o", report, "-o", join(folder, "report.xlsx")];
    const hook = new URL("signal-on-staging.ts", import.meta.url).href;
    const {signal} = spawnSync(process.execPath, [...NODE, "--import", hook, COMMAND, ...args], {
      env: {...process.env, SIGNAL}
    });
    expect(signal).toBe(SIGNAL);
    expect(readdirSync(folder).sort()).toEqual(["basis.json", "report.html"]);
    expect(readFileSync(report, "utf8")).toBe("the old report");
  });
});
