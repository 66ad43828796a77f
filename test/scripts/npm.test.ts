import {execFileSync} from "node:child_process";
import {join} from "node:path";
import {expect, test, vi} from "vitest";
import {npm} from "../../scripts/npm.js";
import {folderWith} from "./folder.js";

test("npm is started by Node, and its arguments arrive as they are given", () => {
  const folder = folderWith({"Program Files/npm-cli.js": "console.log(JSON.stringify(process.argv.slice(2)));"});
  vi.stubEnv("npm_execpath", join(folder, "Program Files/npm-cli.js"));
  const args = ["install", "a b", "%PATH% & $HOME"];
  expect(JSON.parse(execFileSync(...npm(...args), {encoding: "utf8"}))).toEqual(args);
});

test("under another package manager, npm itself is still found", () => {
  vi.stubEnv("npm_execpath", join(folderWith({"yarn.js": "console.log('yarn');"}), "yarn.js"));
  expect(execFileSync(...npm("--version"), {encoding: "utf8"})).toMatch(/^\d+\.\d+\.\d+/);
});
