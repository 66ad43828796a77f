import {readFileSync} from "node:fs";
import {type Member, type PublicName, publicNames} from "./public-names.js";

/** The guide in docs/library.md, followed by an entry for every public name. */
export function libraryPage(): string {
  const guide = readFileSync(new URL("../../../docs/library.md", import.meta.url), "utf8");
  const names = publicNames();
  const topics = [...new Set(names.map(({topic}) => topic))].map((heading) => {
    const here = names.filter(({topic}) => topic === heading);
    return {heading, values: here.filter(({kind}) => kind !== "type"), types: here.filter(({kind}) => kind === "type")};
  });
  const types = names.filter(({kind}) => kind === "type");
  const blocks = [
    guide.trimEnd(),
    "## Index",
    "The built-in tables come from `life-contingencies/tables`, and everything else from `life-contingencies`. A question mark follows whatever may be left out.",
    topics.map(({heading, values}) => `- **${heading}:** ${values.map(link).join(", ")}`).join("\n"),
    ...topics.flatMap(({heading, values, types: own}) => [
      `## ${heading}`,
      ...[...values, ...own.filter(({optionsOf}) => !optionsOf.length)].flatMap((name) => entry(name, types))
    ])
  ];
  // Framework would run a fence that is not marked.
  return `${blocks.join("\n\n").replace(/^```(js|ts|sh)$/gm, "$& run=false")}\n`;
}

// A type and a function may differ only in case, as Life and life do.
const anchor = ({name, kind}: PublicName) => (kind === "type" ? `type-${name}` : name).toLowerCase();
const link = (name: PublicName) => `[\`${name.name}\`](#${anchor(name)})`;

/** A doc comment as Markdown. Its code is left alone, and its powers are raised; the m of A^(m) keeps its brackets. */
function prose(comment: string): string {
  const words = (text: string) =>
    text
      .replace(/[*_<|]/g, "\\$&")
      .replace(/\bInfinity\b/g, "`$&`")
      .replace(/\^(\(m\)|−?\w+)|\^\(((?:[^()]|\([^()]*\))+)\)/g, "<sup>$1$2</sup>");
  return comment.replace(/`[^`]*`|[^`]+/g, (part) => (part.startsWith("`") ? part : words(part)));
}

/** Code in which each public type links to its entry. */
function code(text: string, types: readonly PublicName[]): string {
  const linked = text.replace(/\w+|[^\w\s]/g, (word) => {
    const type = types.find(({name, optionsOf}) => name === word && !optionsOf.length);
    if (type) return `<a href="#${anchor(type)}">${word}</a>`;
    return /\w/.test(word) ? word : `&#${word.codePointAt(0)};`;
  });
  return `<code>${linked}</code>`;
}

function entry(name: PublicName, types: readonly PublicName[]): string[] {
  const {kind, signature, about, members, examples} = name;
  const member = ({name, type, about}: Member) =>
    `- **\`${name}\`** ${code(type, types)}${about && `<br>${prose(about).replace(/\s+/g, " ")}`}`;
  const optionsType = types.find(({optionsOf}) => optionsOf.includes(name.name));
  const typed = optionsType ? ` (the type \`${optionsType.name}\`)` : "";
  return [
    `<h3 id="${anchor(name)}">${kind === "type" ? `${name.name} <small>type</small>` : name.name}</h3>`,
    signature && `<p>${code(signature, types)}</p>`,
    prose(about),
    kind === "function" && members.length > 0 ? `Options${typed}:` : "",
    members.map(member).join("\n"),
    ...examples.map((example) => `\`\`\`js\n${resultBelow(example)}\n\`\`\``)
  ].filter(Boolean);
}

/** A long line would push its result out of sight. */
function resultBelow(example: string): string {
  return example.replace(/^(.*) (\/\/ .*)$/gm, (line, call, result) =>
    line.length > 40 ? `${call}\n${result}` : line
  );
}
