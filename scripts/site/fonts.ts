import {copyFileSync, mkdirSync, readFileSync} from "node:fs";
import {join, posix} from "node:path";

/** The sans is drawn small for its size, so it is enlarged to match the system fonts that stand in for missing signs. */
const FAMILIES = [
  {family: "Source Serif 4", id: "source-serif-4", size: "100%"},
  {family: "Source Sans 3", id: "source-sans-3", size: "106%"}
];

/** The semibold also serves for bold, which saves a file. */
const CUTS = [
  {cut: "400-normal", weight: "400", style: "normal"},
  {cut: "400-italic", weight: "400", style: "italic"},
  {cut: "600-normal", weight: "600 700", style: "normal"}
];

/** Where two hold a character the later is used. A browser fetches a subset only if the page has need of it. */
const SUBSETS = ["greek", "latin-ext", "latin"];

const packageOf = (id: string): string => join("node_modules/@fontsource", id);

const FACES = FAMILIES.flatMap((family) => {
  const ranges: Record<string, string> = JSON.parse(readFileSync(join(packageOf(family.id), "unicode.json"), "utf8"));
  return CUTS.flatMap((cut) =>
    SUBSETS.map((subset) => ({
      ...family,
      ...cut,
      file: `${family.id}-${subset}-${cut.cut}.woff2`,
      range: ranges[subset],
      onEveryPage: subset === "latin" && cut.style === "normal"
    }))
  );
});

/** Puts the fonts and their licences in `root/fonts`. */
export function copyFonts(root: string): void {
  const folder = join(root, "fonts");
  mkdirSync(folder, {recursive: true});
  for (const {id, file} of FACES) copyFileSync(join(packageOf(id), "files", file), join(folder, file));
  for (const {id} of FAMILIES) copyFileSync(join(packageOf(id), "LICENSE"), join(folder, `${id}-LICENSE.txt`));
}

/**
 * Declares the fonts in the head of the page at `path`, since Framework cannot bundle a stylesheet that names a file.
 * "external" stops it from renaming a preloaded font, which would then be fetched twice.
 */
export function fontsHead(path: string): string {
  const folder = posix.relative(posix.dirname(path), "/_file/fonts");
  const preloads = FACES.filter(({onEveryPage}) => onEveryPage).map(
    ({file}) => `<link rel="preload external" as="font" type="font/woff2" crossorigin href="${folder}/${file}">`
  );
  const rules = FACES.map(
    ({family, weight, style, size, file, range}) =>
      `@font-face{font-family:"${family}";font-weight:${weight};font-style:${style};size-adjust:${size};` +
      `font-display:block;src:url(${folder}/${file}) format("woff2");unicode-range:${range}}`
  );
  return [...preloads, `<style>${rules.join("\n")}</style>`].join("\n");
}
