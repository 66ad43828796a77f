import type {Browser, BrowserContextOptions, Page} from "playwright-core";

export interface VisitOptions extends BrowserContextOptions {
  /** The window's width in pixels. */
  readonly width?: number;
}

export interface Visit {
  readonly page: Page;
  /** The address of every file that the page and its workers have fetched. */
  readonly fetched: ReadonlySet<string>;
  /** Waits until the cells have finished and the page has stopped changing. */
  settle(): Promise<void>;
  /** The text a reader sees in the first match of a selector, on one line. */
  text(selector?: string): Promise<string>;
  /** Everything that has gone wrong on the page so far, in words. A sound page has none. */
  problems(): Promise<string[]>;
}

/** Opens a page of the site in a window of its own, and watches it. Requests that leave the site are refused. */
export async function visit(browser: Browser, site: string, path: string, options: VisitOptions = {}): Promise<Visit> {
  const {width = 1280, ...contextOptions} = options;
  const page = await browser.newPage({viewport: {width, height: 800}, ...contextOptions});
  page.setDefaultTimeout(90_000);
  const seen: string[] = [];
  let loading = 0;

  page.on("pageerror", (error) => seen.push(`Uncaught error: ${error.message}`));
  page.on("console", (message) => message.type() === "error" && seen.push(`Console error: ${message.text()}`));
  page.on("response", (response) => response.status() >= 400 && seen.push(`Missing file: ${response.url()}`));
  const fetched = new Set<string>();
  page.on("request", () => loading++);
  page.on("request", (request) => request.url().startsWith(site) && fetched.add(request.url()));
  page.on("requestfinished", () => loading--);
  page.on("requestfailed", (request) => {
    loading--;
    // With scripts off, the browser itself refuses to fetch them.
    const refusedScript = options.javaScriptEnabled === false && request.resourceType() === "script";
    const abandoned = request.failure()?.errorText === "net::ERR_ABORTED";
    if (!refusedScript && !abandoned) seen.push(`Failed request: ${request.url()}`);
  });
  await page.route(
    (url) => !url.href.startsWith(site),
    (route) => {
      seen.push(`Outside request: ${route.request().url()}`);
      return route.abort();
    }
  );
  // A preview server would otherwise reload the page in the middle of a test.
  await page.routeWebSocket(/\/_observablehq$/, () => {});

  async function settle(): Promise<void> {
    if (options.javaScriptEnabled === false) return;
    const deadline = Date.now() + 120_000;
    while (Date.now() < deadline) {
      if ((await page.evaluate(isQuiet)) && loading <= 0) return;
    }
    seen.push("The page did not settle: a cell is still waiting, or keeps redrawing.");
  }

  await page.goto(new URL(path, site).href, {timeout: 90_000});
  await settle();
  return {
    page,
    fetched,
    settle,
    text: async (selector = "main") => (await page.locator(selector).first().innerText()).replace(/\s+/g, " ").trim(),
    problems: async () => [...new Set([...seen, ...(await page.evaluate(visibleProblems))])]
  };
}

/** Runs in the page: true if nothing changes for a moment, and no cell or worker is still at work. */
export async function isQuiet(): Promise<boolean> {
  let changes = 0;
  const observer = new MutationObserver(() => changes++);
  observer.observe(document.body, {subtree: true, childList: true, characterData: true});
  await document.fonts.ready;
  await new Promise((resolve) => setTimeout(resolve, 200));
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  observer.disconnect();
  return changes === 0 && !document.querySelector('observablehq-loading, [aria-busy="true"], .settling');
}

/** Runs in the page. */
export function visibleProblems(): string[] {
  const problems: string[] = [];
  for (const cell of document.querySelectorAll(".observablehq--error"))
    problems.push(`Cell error: ${cell.textContent}`);
  // KaTeX sets a command that it does not know, or does not trust, in this red.
  for (const formula of document.querySelectorAll('.katex-error, .katex [mathcolor="#cc0000"]')) {
    problems.push(`Formula error: ${formula.getAttribute("title") ?? formula.textContent}`);
  }

  // Closed panels and charts count too, but listings of code do not.
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const {parentElement, textContent} = texts.currentNode;
    if (parentElement?.closest("script, style, code, annotation")) continue;
    const bad = /\bNaN\b|\bInfinity\b|\bundefined\b|\[object \w+\]|(?<![\d.])[−-][€$£]?0\.0+(?!\d)/.exec(
      // The library's reference has a use for the word.
      location.pathname.endsWith("/library.html") ? textContent!.replaceAll("undefined", "") : (textContent ?? "")
    );
    if (bad) problems.push(`Bad value: ${bad[0]} in "${parentElement?.textContent?.slice(0, 120)}"`);
    if (/\\\(|\\\[|\$\{/.test(textContent ?? "")) problems.push(`Unset markup: ${textContent?.slice(0, 120)}`);
  }

  const {scrollWidth, clientWidth} = document.documentElement;
  if (scrollWidth > clientWidth)
    problems.push(`Sideways scroll: ${scrollWidth}px of page in ${clientWidth}px of window`);
  return problems;
}
