/** The address of a page of the site, wherever the site is served from. Modules are served one folder down. */
export function pageAddress(page: string): string {
  return new URL(`../../../pages/${page}`, import.meta.url).href;
}
