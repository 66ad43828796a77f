import {readdirSync, readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {copyKatexFonts} from "./katex-files.js";
import {rewrite} from "./rewrite.js";

/** Framework's template names no language, forbids zooming and puts a label directly in a list, with no option for any. */
function finishPage(html: string): string {
  const inEnglish = rewrite(html, "<html>", '<html lang="en">');
  const zoomable = rewrite(inEnglish, ", maximum-scale=1", "");
  return rewrite(zoomable, /<label id="observablehq-sidebar-close".*?<\/label>/, "<li>$&</li>");
}

/** Finishes every built page, and refuses one with a cell that does not parse, which Framework lets through. */
export function finishSite(output: string): void {
  copyKatexFonts(join(output, "_file"));
  for (const name of readdirSync(output, {recursive: true, encoding: "utf8"})) {
    if (!name.endsWith(".html")) continue;
    const html = readFileSync(join(output, name), "utf8");
    const error = /class="[^"]*observablehq--error"[^>]*>([^<]*)/.exec(html);
    if (error) throw new Error(`${name} has a cell that does not parse. ${error[1]}`);
    writeFileSync(join(output, name), finishPage(html));
  }
}
