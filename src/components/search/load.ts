import {searchOf} from "./rank.js";

/** Fetches the site's sections, and indexes them. */
export async function loadSearch(): Promise<ReturnType<typeof searchOf>> {
  const response = await fetch(document.querySelector<HTMLLinkElement>("#search-index")!.href);
  if (!response.ok) throw new Error(`The search index could not be fetched: ${response.status}`);
  return searchOf(await response.json());
}
