import {spawnSync} from "node:child_process";
import {readdirSync} from "node:fs";
import type {TestProject} from "vitest/node";
import {npm} from "../../../scripts/npm.js";
import {ensureBrowser} from "./browser.js";
import {serve} from "./serve.js";

declare module "vitest" {
  interface ProvidedContext {
    site: {url: string; pages: string[]; browser: string};
  }
}

/** Builds the site and serves it. With SITE_URL set, the tests use that server instead, and nothing is built. */
export default async function setup(project: TestProject) {
  const browser = ensureBrowser();
  if (process.env.SITE_URL) {
    const url = process.env.SITE_URL.replace(/\/?$/, "/");
    project.provide("site", {url, pages: pagesIn("src", /\.md(\.ts)?$/), browser});
    return;
  }
  const build = spawnSync(...npm("run", "build"), {encoding: "utf8", maxBuffer: Infinity});
  if (build.status !== 0) throw new Error(`The site did not build.\n${build.stdout.slice(-1000)}\n${build.stderr}`);
  const server = await serve("dist");
  project.provide("site", {url: server.url, pages: pagesIn("dist", /\.html$/), browser});
  return server.close;
}

function pagesIn(folder: string, ending: RegExp): string[] {
  return readdirSync(folder, {recursive: true, encoding: "utf8"})
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => ending.test(file) && !/^([._]|data\/)/.test(file))
    .map((file) => file.replace(ending, ".html"))
    .sort();
}
