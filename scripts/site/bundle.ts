// Framework serves every module whole and unminified: about 130 requests a page, with all of d3. This rebundles a
// built site so that each page fetches only what it uses, in chunks that pages share.
import {readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {dirname, join, posix, relative, resolve, sep} from "node:path";
import {build, type BuildOptions, type Metafile, type Plugin} from "esbuild";
import {refuseLeftover, rewrite} from "./rewrite.js";

const FOLDER = "_bundle";

/** How Framework writes a cell's imports: `const {a} = await import("…")`, or several of them in `Promise.all`. */
const CELL_IMPORTS = /^const (.+?) = await (?:Promise\.all\(\[(.+)\]\)|(import\("[^"]+"\)));$/gm;
const MODULE_SCRIPT = /<script type="module" src="([^"]*_import\/[^"]+)"><\/script>/g;
const PRELOAD = /<link rel="modulepreload" href="[^"]*\/_(?:import|node)\/[^"]*">\n/g;
const PACKAGE_FILE = /_node\/((?:@[^/]+\/)?[^/@]+)@[^/]+\/(.+)\.\w{8}\.js$/;
/** A page that still named one of Framework's modules would find it gone. */
const UNBUNDLED = /\/_(?:import|node)\/[^"'\s]*\.js["']/;

const slashed = (path: string): string => path.split(sep).join("/");
const link = (from: string, to: string): string => slashed(relative(dirname(from), to)).replace(/^(?!\.)/, "./");

/** A page whose imports have been moved into one entry module, which `ENTRY` stands for in its HTML. */
interface Page {
  readonly file: string;
  readonly html: string;
  readonly entry: string;
}

const ENTRY = "\0entry";

/** The module that a name is re-exported from. Through an index, a page would get all that any other page takes from it. */
function sourceOf(name: string, module: string): string {
  for (const [, names, from] of readFileSync(module, "utf8").matchAll(/^export \{([^}]*)\} from "([^"]+)";$/gm)) {
    if (names.split(",").some((each) => each.trim() === name)) return sourceOf(name, resolve(dirname(module), from));
  }
  return module;
}

function gatherImports(file: string): Page {
  const lines: string[] = [];
  const pathOf = (href: string): string => JSON.stringify(resolve(dirname(file), href));
  const cellsMoved = readFileSync(file, "utf8").replace(
    CELL_IMPORTS,
    (statement, pattern: string, several?: string, single?: string) => {
      const hrefs = [...(several ?? single!).matchAll(/import\("([^"]+)"\)/g)].map(([, href]) => href);
      const patterns = pattern.match(/\{[^}]*\}|[\w$]+/g) ?? [];
      if (patterns.length !== hrefs.length)
        throw new Error(`${file} has an import that cannot be bundled: ${statement}`);
      const key = `cell${lines.length}`;
      const modules = patterns.map((taken, k) => {
        const local = (name: string): string => `${key}_${k}_${name}`;
        const names = taken.startsWith("{")
          ? [...taken.matchAll(/[{,]\s*([\w$]+)/g)].map(([, name]) => name)
          : undefined;
        if (!names) lines.push(`import * as ${local("")} from ${pathOf(hrefs[k])};`);
        for (const name of names ?? []) {
          const source = sourceOf(name, resolve(dirname(file), hrefs[k]));
          lines.push(`import {${name} as ${local(name)}} from ${JSON.stringify(source)};`);
        }
        return names ? `{${names.map((name) => `${name}: ${local(name)}`)}}` : local("");
      });
      lines.push(`export const ${key} = ${several ? `[${modules}]` : modules[0]};`);
      return `const ${pattern} = (await import("${ENTRY}")).${key};`;
    }
  );
  const scriptsMoved = rewrite(cellsMoved, MODULE_SCRIPT, (_, href: string) => {
    lines.push(`import ${pathOf(href)};`);
    return `<script type="module" src="${ENTRY}"></script>`;
  });
  return {file, html: refuseLeftover(rewrite(scriptsMoved, PRELOAD, ""), UNBUNDLED), entry: lines.join("\n")};
}

function modules(output: string, pages: readonly Page[], workers: Set<string>): Plugin {
  return {
    name: "site",
    setup(plugin) {
      plugin.onResolve({filter: /^page:/}, ({path}) => ({path: path.slice("page:".length), namespace: "page"}));
      plugin.onLoad({filter: /./, namespace: "page"}, ({path}) => ({
        contents: pages.find(({file}) => file === path)!.entry,
        resolveDir: output
      }));
      // A package's own files shake better than Framework's copy of them.
      plugin.onResolve({filter: /_node[\\/]/}, async ({path, kind}) => {
        const [, name, file] = PACKAGE_FILE.exec(slashed(path)) ?? [];
        if (!name) throw new Error(`Nothing matches ${PACKAGE_FILE} in ${path}.`);
        const attempt = (specifier: string) => plugin.resolve(specifier, {kind, resolveDir: process.cwd()});
        const found = await attempt(file === "index" ? name : `${name}/${file}`);
        return found.errors.length === 0 ? found : attempt(`${name}/${file}.js`);
      });
      plugin.onResolve({filter: /\.\w{8}\.js$/}, ({path, resolveDir}) => {
        const file = resolve(resolveDir, path);
        return {path: file, sideEffects: !/_import\/(lib|data|views|course|report)\//.test(slashed(file))};
      });
      // A module that finds files from its own address must go on believing that it is where Framework put it.
      plugin.onLoad({filter: /_import[\\/].*\.js$/}, ({path}) => {
        const from = (target: string): string =>
          `new URL("../${slashed(relative(output, target))}", import.meta.url).href`;
        const contents = readFileSync(path, "utf8").replace(
          /import\.meta\.(?:url|resolve\("([^"]+)"\))/g,
          (_, href?: string) => {
            if (href === undefined) return from(path);
            const target = resolve(dirname(path), href);
            if (!target.endsWith(".js")) return from(target);
            workers.add(target);
            return from(join(output, FOLDER, posix.basename(href)));
          }
        );
        return {contents: refuseLeftover(contents, /import\.meta\.resolve\(/)};
      });
    }
  };
}

/** An output and all that it imports at once. */
function closure({outputs}: Metafile, file: string, found = new Set<string>()): Set<string> {
  found.add(file);
  for (const {path, kind} of outputs[file].imports) {
    if (kind === "import-statement" && !found.has(path)) closure({outputs, inputs: {}}, path, found);
  }
  return found;
}

export async function bundleSite(folder: string): Promise<void> {
  const output = resolve(folder);
  const files = readdirSync(output, {recursive: true, encoding: "utf8"}).map((name) => join(output, name));
  const pages = files.filter((file) => file.endsWith(".html")).map(gatherImports);
  const workers = new Set<string>();
  const options = {
    outdir: join(output, FOLDER),
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    metafile: true,
    logLevel: "silent",
    plugins: [modules(output, pages, workers)]
  } satisfies BuildOptions;

  const entryPoints = pages.map(({file}) => ({in: `page:${file}`, out: posix.basename(slashed(file), ".html")}));
  const {metafile} = await build({...options, entryPoints, entryNames: "[name]-[hash]"});
  // Each worker is built by itself, so that what it needs does not weigh on the pages.
  for (const worker of workers) await build({...options, entryPoints: [worker]});

  for (const {file, html} of pages) {
    const entry = Object.keys(metafile.outputs).find((name) => metafile.outputs[name].entryPoint === `page:${file}`)!;
    const preloads = [...closure(metafile, entry)].map(
      (name) => `<link rel="modulepreload" href="${link(file, resolve(name))}">\n`
    );
    const linked = html.replaceAll(ENTRY, link(file, resolve(entry)));
    writeFileSync(file, rewrite(linked, "</head>", `${preloads.join("")}</head>`));
  }
  for (const file of files) if (/\/_(import|node)\/.*\.js$/.test(slashed(file))) rmSync(file);
  rmSync(join(output, "_node"), {recursive: true, force: true});
}
