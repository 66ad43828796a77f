// Reads the public names out of the library's source, so that the reference says what the doc comments say.
import {fileURLToPath} from "node:url";
import ts from "typescript";

export interface Member {
  /** With a question mark if it may be left out. */
  readonly name: string;
  readonly type: string;
  readonly about: string;
}

export interface PublicName {
  readonly name: string;
  readonly kind: "function" | "value" | "type";
  /** The heading that it comes under. */
  readonly topic: string;
  /** How it is called or written. An interface has none. */
  readonly signature: string;
  readonly about: string;
  /** A function's options, an interface's fields, or a namespace's functions. */
  readonly members: readonly Member[];
  /** For a type that only lists a function's options, the functions that take it. */
  readonly optionsOf: readonly string[];
  readonly examples: readonly string[];
}

const entry = (name: string) => fileURLToPath(new URL(`../../lib/${name}.ts`, import.meta.url));
const ENTRIES = {tables: entry("tables"), index: entry("index")};

const program = ts.createProgram(Object.values(ENTRIES), {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts"],
  types: []
});
const checker = program.getTypeChecker();

const resolved = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const aboutOf = (symbol: ts.Symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));
const tidy = (code: string) => code.replace(/\breadonly /g, "").replace(/\s+/g, " ");
const typeText = (type: ts.Type) => tidy(checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation));

function exportsOf(file: string): ts.Symbol[] {
  const start = (symbol: ts.Symbol) => symbol.declarations![0].pos;
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  return checker.getExportsOfModule(module).toSorted((a, b) => start(a) - start(b));
}

const fileOf = (symbol: ts.Symbol) => symbol.declarations![0].getSourceFile();
const isOurs = (symbol: ts.Symbol) => !program.isSourceFileDefaultLibrary(fileOf(symbol));

/** The last one-line comment that stands after a blank line, above the statement that exports it. */
function headingOver(exported: ts.Symbol): string {
  const [node] = exported.declarations!;
  return [
    ...node
      .getSourceFile()
      .text.slice(0, node.getStart())
      .matchAll(/\n\n\/\/ (.+)/g)
  ]
    .at(-1)![1]
    .trim();
}

/** The type that is named here, if it is the library's own and has no entry to link to. */
function unlisted(node: ts.TypeNode): ts.Symbol | undefined {
  if (!ts.isTypeReferenceNode(node)) return undefined;
  const type = resolved(checker.getSymbolAtLocation(node.typeName)!);
  return isOurs(type) && !exportsOf(ENTRIES.index).map(resolved).includes(type) ? type : undefined;
}

/** A type as it is written, with each name that a reader cannot look up spelt out. */
function speltOut(node: ts.TypeNode): string {
  if (ts.isUnionTypeNode(node)) return node.types.map(speltOut).join(" | ");
  if (node.getText().includes("typeof ")) return typeText(checker.getTypeFromTypeNode(node));
  const alias = unlisted(node)?.declarations!.find(ts.isTypeAliasDeclaration);
  return alias ? speltOut(alias.type) : tidy(node.getText());
}

function membersOf(type: ts.Type): Member[] {
  return type
    .getProperties()
    .filter(isOurs)
    .map((member) => {
      const node = member.declarations![0];
      const name = member.name + (member.flags & ts.SymbolFlags.Optional ? "?" : "");
      if (!ts.isPropertySignature(node)) {
        return {name, type: typeText(checker.getTypeOfSymbol(member)), about: aboutOf(member)};
      }
      const about = [member, unlisted(node.type!)].flatMap((symbol) => (symbol && aboutOf(symbol)) || []);
      return {name, type: speltOut(node.type!), about: about.join(" ")};
    });
}

function callOf(name: string, node: ts.FunctionDeclaration): string {
  const parameters = node.parameters.map((parameter) => {
    const {name, initializer, questionToken, type} = parameter;
    if (isOptions(parameter)) return initializer || questionToken ? "options?" : "options";
    const label = name.getText().replace(/^_/, "");
    const written = type ? `${label}: ${type.getText()}` : label;
    if (initializer) return `${written} = ${initializer.getText()}`;
    return questionToken ? written.replace(":", "?:") : written;
  });
  const result = checker.getSignatureFromDeclaration(node)!.getReturnType();
  return tidy(`${name}(${parameters.join(", ")}): ${node.type?.getText() ?? typeText(result)}`);
}

const isOptions = ({name}: ts.ParameterDeclaration) => !ts.isIdentifier(name) || name.text === "options";

function optionsType(symbol: ts.Symbol): ts.TypeNode | undefined {
  const node = symbol.declarations![0];
  return ts.isFunctionDeclaration(node) ? node.parameters.find(isOptions)?.type : undefined;
}

function shapeOf(name: string, symbol: ts.Symbol): Pick<PublicName, "kind" | "signature" | "members"> {
  const node = symbol.declarations![0];
  if (ts.isFunctionDeclaration(node)) {
    const options = optionsType(symbol);
    const members = options ? membersOf(checker.getTypeFromTypeNode(options)) : [];
    return {kind: "function", signature: callOf(name, node), members};
  }
  if (ts.isSourceFile(node)) {
    const members = exportsOf(node.fileName).map((member) => {
      const {signature} = shapeOf("", resolved(member));
      return {
        name: `${name}.${member.name}`,
        type: signature.replace(/\bengine\./g, ""),
        about: aboutOf(resolved(member))
      };
    });
    return {kind: "value", signature: "", members};
  }
  if (ts.isTypeAliasDeclaration(node)) return {kind: "type", signature: tidy(node.type.getText()), members: []};
  if (ts.isVariableDeclaration(node)) {
    return {kind: "value", signature: `${name}: ${typeText(checker.getTypeOfSymbol(symbol))}`, members: []};
  }
  const members = membersOf(checker.getDeclaredTypeOfSymbol(symbol));
  return {kind: ts.isClassDeclaration(node) ? "value" : "type", signature: "", members};
}

/** A namespace's doc comment is the one on the statement that exports it. */
function docsOf(exported: ts.Symbol): Pick<PublicName, "about" | "examples"> {
  const own = resolved(exported).declarations![0];
  const node = ts.isSourceFile(own) ? exported.declarations![0].parent : own;
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc);
  const examples = (comment?.tags ?? []).filter(({tagName}) => tagName.text === "example");
  return {
    about: ts.getTextOfJSDocComment(comment?.comment) ?? "",
    examples: examples.map((tag) => ts.getTextOfJSDocComment(tag.comment) ?? "")
  };
}

export function publicNames(): PublicName[] {
  return Object.entries(ENTRIES).flatMap(([entry, file]) => {
    const all = exportsOf(file);
    return all.map((exported) => {
      const {name} = exported;
      const symbol = resolved(exported);
      const topic = entry === "tables" ? "Built-in tables" : headingOver(exported);
      const optionsOf = all.filter((other) => optionsType(resolved(other))?.getText() === name).map(({name}) => name);
      return {name, topic, optionsOf, ...shapeOf(name, symbol), ...docsOf(exported)};
    });
  });
}
