// Times a calculator from the move of a slider to the redrawn page, beside the drawing alone.
import {execFileSync} from "node:child_process";
import {fileURLToPath} from "node:url";
import {build} from "esbuild";
import {npm} from "../scripts/npm.js";
import {ensureBrowser, launchBrowser} from "../test/site/harness/browser.js";
import {serve} from "../test/site/harness/serve.js";

const PAGES = {"term-insurance": "The term insurance calculator", calculator: "The calculator for any product"};
const TARGET = 1.5;

/** The first moves also compile the code, on both sides. */
const WARM_UP = 6;

const median = (times: readonly number[]): number =>
  times.slice(WARM_UP).sort((a, b) => a - b)[(times.length - WARM_UP) >> 1];

export async function benchRedraw(): Promise<void> {
  console.log("\nBuilding the site, to time its calculators");
  execFileSync(...npm("run", "-s", "build"), {stdio: "ignore"});
  const entry = fileURLToPath(new URL("redraw-baseline.ts", import.meta.url));
  const options = {
    bundle: true,
    minify: true,
    write: false,
    globalName: "baseline",
    define: {"import.meta.url": "location.href"}
  } as const;
  const {outputFiles} = await build({entryPoints: [entry], ...options, logLevel: "error"});
  const [server, browser] = await Promise.all([serve("dist"), launchBrowser(ensureBrowser())]);
  try {
    for (const [name, title] of Object.entries(PAGES)) {
      const page = await browser.newPage({viewport: {width: 1280, height: 800}});
      await page.goto(`${server.url}pages/${name}.html`);
      await page.locator("html:not(.settling) .chart").first().waitFor();
      await page.addScriptTag({content: outputFiles[0].text});
      const times = await page.evaluate<{slider: number[]; drawing: number[]}>(`baseline.measure("${name}")`);
      const [slider, drawing] = [median(times.slider), median(times.drawing)];
      const ratio = slider / drawing;
      console.log(`\n${title}, from moving a slider to the redrawn page`);
      console.log(
        `  median ${slider.toFixed(1)} ms, drawing alone ${drawing.toFixed(1)} ms: ${ratio.toFixed(2)} times`
      );
      console.log(`  target: ${TARGET} times, ${ratio <= TARGET ? "met" : "MISSED"}`);
      await page.close();
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
