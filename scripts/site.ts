// Runs Observable Framework without a network: `tsx scripts/site.ts build`, or `preview` and its options.
import {spawnSync} from "node:child_process";
import {rmSync} from "node:fs";
import {join} from "node:path";
import config from "../observablehq.config.js";
import {buildWithFramework} from "./site/build.js";
import {bundleSite} from "./site/bundle.js";
import {finishSite} from "./site/finish.js";
import {copyFonts} from "./site/fonts.js";
import {frameworkCommand} from "./site/framework.js";
import {copyKatexFiles} from "./site/katex-files.js";
import {provideLinkedom} from "./site/linkedom.js";
import {preventVersionLookups} from "./site/offline.js";

const cache = join(config.root, ".observablehq/cache");
const args = process.argv.slice(2);

preventVersionLookups(cache);
provideLinkedom(cache);
copyKatexFiles(config.root);
copyFonts(config.root);
// Framework would reuse a page loader's last output, though the library that computed it has changed since.
rmSync(join(cache, "pages"), {recursive: true, force: true});

process.env.OBSERVABLE_TELEMETRY_DISABLE = "true";
if (args[0] === "build") {
  await buildWithFramework(config);
  copyFonts(join(config.output, "_file"));
  finishSite(config.output);
  await bundleSite(config.output);
} else {
  process.exitCode = spawnSync(process.execPath, [frameworkCommand, ...args], {stdio: "inherit"}).status ?? 1;
}
