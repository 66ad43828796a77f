// What a draft says when one of the reader's tables, curves or scales is no longer what it was when it was picked.
import {button, fill} from "../elements/controls.js";
import {html} from "../elements/html.js";
import {OWN} from "../tables/shelf.js";
import {isRenamed, keepAgain, keptCopy, SHELVES} from "./carried.js";
import {type Carried, type ReportDraft, kindOf, SOURCES} from "./report-draft.js";
import type {Read} from "./read-draft.js";

interface Notice {
  readonly words: string;
  readonly action: string;
  act(): void;
}

const described = (copy: Carried): string => `“${copy.name}”${"sex" in copy && copy.sex ? ` (${copy.sex})` : ""}`;

function noticeOf(key: string, copy: Carried, use: (key: string) => void): Notice[] {
  const shelf = SHELVES[kindOf(copy)];
  const {noun} = shelf.kind;
  const kept = keptCopy(key);
  if (kept) {
    const words = `Your ${noun} ${described(copy)} has been renamed ${described(kept)}. The rates are the same, and this report still uses the old name.`;
    return isRenamed(copy, kept) ? [{words, action: "Use the new name", act: () => use(key)}] : [];
  }
  const successor = shelf.contents().kept.find(({name}) => name === copy.name);
  if (successor) {
    const words = `Your ${noun} “${copy.name}” has been replaced by one with other rates. This report still uses its own copy of the old rates.`;
    return [{words, action: `Use the new ${noun}`, act: () => use(successor.key)}];
  }
  const words = `Your ${noun} “${copy.name}” has been deleted from this browser. This report still uses its own copy.`;
  return [{words, action: `Keep the ${noun} again`, act: () => keepAgain(copy)}];
}

export function showSourceNotices(
  node: HTMLElement,
  read: Read,
  current: () => ReportDraft,
  change: (draft: ReportDraft) => void
): void {
  const paths = SOURCES.filter((path) => read.texts[path]?.startsWith(OWN) && !read.state.hidden.has(path));
  const notices = [...new Set(paths.map((path) => read.texts[path]))].flatMap((old) => {
    const use = (key: string) => {
      const {basis, typed, carried} = current();
      const picked = paths.filter((path) => read.texts[path] === old).map((path) => [path, key]);
      change({basis, typed: {...typed, ...Object.fromEntries(picked)}, carried: {...carried, [key]: keptCopy(key)!}});
    };
    const copy = current().carried[old];
    return copy ? noticeOf(old, copy, use) : [];
  });
  // The same words are not written again, or they would be read aloud at every keystroke.
  const said = JSON.stringify([paths.map((path) => [path, read.texts[path]]), notices]);
  if (said === node.dataset.said) return;
  node.dataset.said = said;
  fill(
    node,
    notices.map(({words, action, act}) => html("p", {}, words, " ", button(action, act)))
  );
}
