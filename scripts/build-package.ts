// Builds what the package ships into build/package. npm 10 runs this before every `npx lifecon` in a clone, so it
// prints nothing unless it fails, and does nothing unless a source has changed.
import {execFileSync} from "node:child_process";
import {createHash} from "node:crypto";
import {chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from "node:fs";
import {createRequire} from "node:module";
import {join} from "node:path";
import {build, type Metafile} from "esbuild";
import "./embed-report.js";
import "./embed-tables.js";

const OUTPUT = "build/package";
const COMMAND = `${OUTPUT}/lifecon.js`;
const STAMP = "build/package.sha256";
const SOURCES = [
  ...["lib", "data", "views", "course", "report", "cli"].map((folder) => `src/${folder}`),
  ...["package.json", "package-lock.json", "tsconfig.json", "tsconfig.package.json", "scripts/build-package.ts"]
];

function filesIn(path: string): string[] {
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];
}

function fingerprint(): string {
  const hash = createHash("sha256");
  for (const file of SOURCES.filter(existsSync).flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

/** Splitting gives the entry points one copy of what they share, and leaves each command in a file of its own. */
async function buildCode(): Promise<void> {
  const {metafile} = await build({
    entryPoints: {index: "src/lib/index.ts", tables: "src/lib/tables.ts", lifecon: "src/cli/lifecon.ts"},
    outdir: OUTPUT,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "es2023",
    charset: "utf8",
    packages: "external",
    metafile: true
  });
  checkImports(metafile);
  chmodSync(COMMAND, 0o755);
}

function checkImports({outputs}: Metafile): void {
  const {dependencies} = JSON.parse(readFileSync("package.json", "utf8"));
  for (const {path, external} of Object.values(outputs).flatMap(({imports}) => imports)) {
    const name = path.split("/", path.startsWith("@") ? 2 : 1).join("/");
    if (external && !name.startsWith("node:") && !(name in dependencies)) {
      throw new Error(`The package imports ${name}, so package.json must list it under "dependencies".`);
    }
  }
}

function buildTypes(): void {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.package.json"], {stdio: "inherit"});
}

const wanted = fingerprint();
if (![COMMAND, STAMP].every(existsSync) || readFileSync(STAMP, "utf8") !== wanted) {
  for (const path of [STAMP, OUTPUT]) rmSync(path, {recursive: true, force: true});
  await buildCode();
  buildTypes();
  writeFileSync(STAMP, wanted);
}
