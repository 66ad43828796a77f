import {copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {rewrite} from "./rewrite.js";

const SOURCE = "node_modules/katex/dist";

/** Puts KaTeX's stylesheet and fonts in `root/katex`, keeping only woff2. A browser fetches just the fonts a page uses. */
export function copyKatexFiles(root: string): void {
  copyKatexFonts(root);
  const css = readFileSync(join(SOURCE, "katex.min.css"), "utf8");
  writeFileSync(join(root, "katex/katex.css"), rewrite(css, /,url\([^)]+\.(?:woff|ttf)\) format\("\w+"\)/g, ""));
}

/** The fonts alone. Framework publishes the stylesheet, but does not follow it to the files it names. */
export function copyKatexFonts(root: string): void {
  mkdirSync(join(root, "katex/fonts"), {recursive: true});
  for (const font of readdirSync(join(SOURCE, "fonts"))) {
    if (font.endsWith(".woff2")) copyFileSync(join(SOURCE, "fonts", font), join(root, "katex/fonts", font));
  }
}
