import {readdirSync} from "node:fs";
import {frameworkModule} from "./framework.js";

/** A loader's file is named for what it prints, then for its own language: `library.md.ts`. */
const LOADER = /^(pages\/.+\.\w+)\.ts$/;

function once<Result>(compute: (path: string) => Result): (path: string) => Result {
  const results = new Map<string, Result>();
  return (path) => results.get(path) ?? results.set(path, compute(path)).get(path)!;
}

/** Does what `observable build` does, in less time. */
export async function buildWithFramework(spec: {readonly root: string}): Promise<void> {
  const [{normalizeConfig}, {build}] = await Promise.all(["config", "build"].map(frameworkModule));
  const config = normalizeConfig({...spec, interpreters: {".ts": [process.execPath, "--import", "tsx"]}});
  const {loaders} = config;

  // Framework walks a module's whole tree of imports on the disk each time that a page or a module names it.
  for (const method of ["getLocalModuleHash", "getModuleHash", "resolveImportPath"]) {
    loaders[method] = once(loaders[method].bind(loaders));
  }

  // It would also stand idle while each loader runs. It waits for one that is running, and reuses a finished one.
  async function runLoaders(): Promise<void> {
    for (const file of readdirSync(spec.root, {recursive: true, encoding: "utf8"}).sort()) {
      const output = LOADER.exec(file.replaceAll("\\", "/"))?.[1];
      if (output) await loaders.find(`/${output}`).load();
    }
  }

  await Promise.all([runLoaders(), build({config})]);
}
