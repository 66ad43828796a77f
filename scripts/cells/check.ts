import {resolve} from "node:path";
import ts from "typescript";
import {codeOf} from "./extract.js";

/** What Framework gives every cell. Its other names, such as `Plot`, need a CDN, and so are errors. */
const BUILT_INS = `
declare function display<T>(value: T): T;
declare function view<T>(input: Element & {value?: T}): T;
declare function FileAttachment(name: string): {href: string; text(): Promise<string>; json(): Promise<any>};
declare const invalidation: Promise<void>;
declare const width: number;
`;

/** Cells run in the order that they need each other, so one may use a name from further down the page. */
const USED_BEFORE_DECLARED = [2448, 2454];
/** A cell may leave a parameter without a type, to stay short. */
const IMPLICIT_ANY = [7005, 7006, 7019, 7031, 7034, 7053];

/** The type errors in some pages, each given as its path and its Markdown. They read as `tsc` writes them. */
export function checkCells(pages: ReadonlyMap<string, string>): string[] {
  const {config} = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const {options} = ts.convertCompilerOptionsFromJson(config.compilerOptions, ".");
  const moduleOf = (path: string): string => `${resolve(path).replaceAll("\\", "/")}.cells.ts`;
  const modules = new Map([...pages].map(([path, page]) => [moduleOf(path), codeOf(page)]));
  modules.set(resolve("built-ins.d.ts").replaceAll("\\", "/"), BUILT_INS);

  const host = ts.createCompilerHost(options);
  host.readFile = (file) => modules.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...modules.keys()], options, host);

  return [...pages.keys()].flatMap((path) => {
    const file = program.getSourceFile(moduleOf(path))!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .filter(({code}) => !USED_BEFORE_DECLARED.includes(code) && !IMPLICIT_ANY.includes(code))
      .map(({start = 0, code, messageText}) => {
        const {line, character} = file.getLineAndCharacterOfPosition(start);
        const message = ts.flattenDiagnosticMessageText(messageText, "\n");
        return `${path}(${line + 1},${character + 1}): error TS${code}: ${message}`;
      });
  });
}
