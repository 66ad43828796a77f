import js from "@eslint/js";
import {defineConfig, globalIgnores} from "eslint/config";
import {builtinModules} from "node:module";
import ts from "typescript-eslint";

/** Imports run one way. Each folder of src may import from itself and from the folders listed for it. */
const LAYERS = {
  pages: ["components", "report", "course", "views", "lib", "data"],
  components: ["report", "course", "views", "lib", "data"],
  cli: ["report", "course", "views", "lib", "data"],
  report: ["course", "views", "lib", "data"],
  course: ["views", "lib", "data"],
  views: ["lib"],
  lib: ["data"],
  data: ["lib"]
};

/** Inside the library, a folder may import only from those before it. */
const LIBRARY = `input numeric notation mortality interest life payments contracts assumptions stored read valuation
  projection models explain`.split(/\s+/);

/** These run under Node: the command, and the loaders of pages and data. */
const ON_NODE = ["cli", "pages", "data"];

const BROWSER_GLOBALS = `window self document location history navigator localStorage sessionStorage indexedDB fetch
  matchMedia addEventListener requestAnimationFrame getComputedStyle DOMParser Worker XMLHttpRequest`.split(/\s+/);
const NODE_GLOBALS = ["process", "Buffer", "global", "require", "__dirname", "__filename"];

const WITHOUT_CODE = {
  selector: 'NewExpression[callee.name="InputError"][arguments.length<3]',
  message: "Give the error a code, or pass one on with inContext."
};

function layer([name, allowed], folder = name, extra = []) {
  const barred = Object.keys(LAYERS).filter((other) => other !== name && !allowed.includes(other));
  const patterns = [
    ...extra,
    {
      regex: `^(\\.\\./)+(${[...barred, "scripts", "test"].join("|")})/`,
      message: `src/${name} may import only from ${allowed.join(", ")}.`
    },
    {regex: "^(npm:|jsr:|https?:|observablehq:|@observablehq/framework)", message: "Import an installed package."}
  ];
  const globals = [];
  if (!ON_NODE.includes(name)) {
    patterns.push({regex: `^(node:|(${builtinModules.join("|")})$)`, message: `src/${name} also runs in a browser.`});
    globals.push(...NODE_GLOBALS.map((global) => ({name: global, message: `src/${name} also runs in a browser.`})));
  }
  if (name !== "components") {
    globals.push(...BROWSER_GLOBALS.map((global) => ({name: global, message: "Only components touch the browser."})));
  }
  if (name === "lib") {
    patterns.push({regex: "^(@observablehq/|htl$|linkedom$)", message: "The library draws nothing."});
  }
  return {
    files: [`src/${folder}/**/*.{js,ts}`],
    rules: {"no-restricted-imports": ["error", {patterns}], "no-restricted-globals": ["error", ...globals]}
  };
}

function libraryFolder(folder, place) {
  const later = [...LIBRARY.slice(place + 1).map((name) => `${name}/`), "index\\.js", "tables\\.js"];
  const message = `lib/${folder} may import only from ${LIBRARY.slice(0, place).join(", ") || "itself"}.`;
  return layer(["lib", LAYERS.lib], `lib/${folder}`, [{regex: `^(\\.\\./)+(${later.join("|")})`, message}]);
}

export default defineConfig(
  globalIgnores(["dist", "build", "src/.observablehq", "src/data/embedded*.ts"]),
  js.configs.recommended,
  ts.configs.recommended,
  {rules: {eqeqeq: ["error", "always", {null: "ignore"}]}},
  {files: ["src/**/*.ts"], rules: {"no-restricted-syntax": ["error", WITHOUT_CODE]}},
  Object.entries(LAYERS).map((entry) => layer(entry)),
  LIBRARY.map(libraryFolder)
);
