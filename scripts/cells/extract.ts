import {frameworkModule} from "../site/framework.js";
import {type Markdown, withMaths} from "../site/maths.js";

const {createMarkdownIt} = await frameworkModule("markdown");
const md: Markdown = createMarkdownIt({markdownIt: withMaths});

const isLiveCell = (info: string): boolean => /^[jt]s\b/.test(info.trim()) && !/\brun="?false/.test(info);

/** Matches `${expression}` as it stands in the page, where a list may indent it and a table escapes its bars. */
function asWritten(expression: string): RegExp {
  const exact = `\${${expression}}`.replace(/[$()*+.?[\\\]^{}]/g, "\\$&");
  return new RegExp(exact.replaceAll("|", "\\\\?\\|").replace(/\s+/g, "\\s+"), "g");
}

/**
 * A page as one TypeScript module. Its cells and the expressions in its prose keep their lines and columns, and all
 * else is blank.
 */
export function codeOf(page: string): string {
  const lineStarts = [0, ...[...page.matchAll(/\n/g)].map(({index}) => index + 1)];
  const startOf = (line: number): number => lineStarts[line] ?? page.length;
  let code = "";
  const put = (at: number, text: string): void => {
    code += page.slice(code.length, at).replace(/[^\n]/g, " ") + text;
  };

  for (const {type, info, map, children} of md.parse(page, {})) {
    if (map && startOf(map[0]) > code.length) put(startOf(map[0]), "");
    if (type === "fence" && map) {
      if (isLiveCell(info)) {
        put(startOf(map[0]), ";");
        put(startOf(map[0] + 1), page.slice(startOf(map[0] + 1), startOf(map[1] - 1)));
      }
      put(startOf(map[1]), "");
    }
    for (const {content} of children?.filter(({type}) => type === "placeholder") ?? []) {
      const found = Object.assign(asWritten(content), {lastIndex: code.length}).exec(page);
      if (!found) throw new Error(`\${${content}} cannot be found in its page.`);
      put(found.index, `;[${found[0].slice(2, -1).replaceAll("\\|", "|")}]`.padEnd(found[0].length));
    }
  }
  return `${code}\nexport {};\n`;
}
