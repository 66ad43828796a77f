/**
 * `text.replace(pattern, replacement)`, except that it throws when nothing matches. The site's build edits what other
 * tools write, and an upgrade that changes their output must stop the build, not switch a step off unnoticed.
 */
export function rewrite(
  text: string,
  pattern: string | RegExp,
  replacement: string | ((match: string, ...groups: string[]) => string)
): string {
  if (typeof pattern === "string" ? !text.includes(pattern) : text.search(pattern) < 0) {
    throw new Error(`Nothing matches ${pattern} in the text that begins ${JSON.stringify(text.slice(0, 200))}.`);
  }
  return typeof replacement === "string" ? text.replace(pattern, replacement) : text.replace(pattern, replacement);
}

/** For a pattern that need not occur: throws if the text still has something that the rewrite should have taken. */
export function refuseLeftover(text: string, leftover: RegExp): string {
  const at = text.search(leftover);
  if (at >= 0) throw new Error(`This was not rewritten: ${JSON.stringify(text.slice(at, at + 200))}.`);
  return text;
}
