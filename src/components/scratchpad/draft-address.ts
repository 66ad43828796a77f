// The scratchpad's address holds either the cells of a link, or the key of a kept draft.
import {attempt} from "../elements/attempt.js";
import {toFragment} from "./link.js";

/** The draft that the address names. For a link, that is the one in which this tab keeps its changes to the cells. */
export function draftInAddress(isLink: boolean): string | undefined {
  return (isLink ? history.state?.draft : new URLSearchParams(location.search).get("draft")) ?? undefined;
}

/** Whether the address points to a place on the page, such as a heading. */
export function isAtHeading(): boolean {
  return Boolean(attempt(() => document.getElementById(decodeURIComponent(location.hash.slice(1)))));
}

function addressOf(key: string | undefined, hash: string): URL {
  const address = Object.assign(new URL(location.href), {hash});
  if (key) address.searchParams.set("draft", key);
  else address.searchParams.delete("draft");
  return address;
}

/** An address that gives anyone these cells. */
export const linkTo = (cells: readonly string[]): URL => addressOf(undefined, toFragment(cells));

// Browsers limit how often an address may be rewritten, and throw beyond that.
export function showLink(cells: readonly string[], key?: string): void {
  attempt(() => history.replaceState({draft: key}, "", linkTo(cells)));
}

export function showDraft(key: string | undefined, how: "pushState" | "replaceState" = "replaceState"): void {
  const address = addressOf(key, how === "replaceState" && isAtHeading() ? location.hash : "");
  if (address.href !== location.href) attempt(() => history[how](null, "", address));
}
