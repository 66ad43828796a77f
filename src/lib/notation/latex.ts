import {macros} from "./macros.js";

/** What each of the site's own commands becomes in a document that loads only amsmath. */
const PORTABLE: Readonly<Record<string, string>> = {
  ...macros,
  "\\yrs": "\\overline{#1}|",
  "\\first": "\\overset{1}{#1}",
  "\\second": "\\overset{2}{#1}",
  "\\lifted": "#1",
  "\\angl": "\\overline{\\mbox{#1}}|",
  "\\htmlClass": "{#2}"
};

/** A formula of the site as plain LaTeX, without its macros or colours. */
export function portableLatex(tex: string): string {
  const found = [...tex.matchAll(/\\[a-zA-Z]+/g)].find(([command]) => Object.hasOwn(PORTABLE, command));
  if (!found) return tex.trim();
  const body = PORTABLE[found[0]];
  const args: string[] = [];
  let at = found.index + found[0].length;
  while (args.length < (body.includes("#2") ? 2 : 1)) {
    while (tex[at] === " ") at++;
    const start = at;
    for (let depth = 0; at < tex.length && (at === start || depth > 0); at++) {
      if (tex[at] === "\\") at++;
      else depth += Number(tex[at] === "{") - Number(tex[at] === "}");
    }
    args.push(tex.slice(start, at).replace(/^\{(.*)\}$/s, "$1"));
  }
  return portableLatex(tex.slice(0, found.index) + body.replace(/#(\d)/g, (_, k) => args[k - 1]) + tex.slice(at));
}
