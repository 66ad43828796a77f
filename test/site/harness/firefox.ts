import {once} from "node:events";
import {existsSync} from "node:fs";
import {createServer} from "node:http";
import type {AddressInfo} from "node:net";
import {delimiter, join} from "node:path";
import {type Browser, launch, type Page} from "puppeteer-core";
import {isQuiet, visibleProblems} from "./visit.js";

/** The browser that FIREFOX_PATH names, or else the Firefox on this machine. */
function findFirefox(env = process.env): string {
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const usual = [
    ...["firefox-esr", "firefox"].flatMap((command) => folders.map((folder) => join(folder, command))),
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    join(env.PROGRAMFILES ?? "", "Mozilla Firefox/firefox.exe")
  ];
  const found = (env.FIREFOX_PATH ? [env.FIREFOX_PATH] : usual).find((path) => existsSync(path));
  if (!found) throw new Error("Firefox was not found. Install it (on Debian, firefox-esr), or set FIREFOX_PATH.");
  return found;
}

/**
 * Starts Firefox with a proxy that refuses everything, so that neither a page nor the browser's own services can leave
 * the machine. Firefox goes to a loopback address, such as the site's, without its proxy.
 */
export async function launchFirefox(): Promise<{browser: Browser; close(): Promise<void>}> {
  const executablePath = findFirefox();
  const proxy = createServer((_, response) => response.writeHead(403).end()).on("connect", (_, socket) => {
    socket.on("error", () => socket.destroy()).end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  await once(proxy.listen(0, "127.0.0.1").unref(), "listening");
  const {address, port} = proxy.address() as AddressInfo;
  const extraPrefsFirefox = {
    "network.proxy.type": 1,
    "network.proxy.http": address,
    "network.proxy.http_port": port,
    "network.proxy.ssl": address,
    "network.proxy.ssl_port": port,
    "network.proxy.allow_bypass": false,
    "network.proxy.failover_direct": false,
    "network.dns.disablePrefetch": true,
    "network.trr.mode": 5
  };
  const defaultViewport = {width: 1280, height: 720};
  const browser = await launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox,
    defaultViewport,
    timeout: 180_000
  });
  return {
    browser,
    async close() {
      await browser.close();
      proxy.close().closeAllConnections();
    }
  };
}

/** A new tab, with the same `settle`, `text` and `problems` as a visit in Chromium. */
export async function newTab(browser: Browser, site: string) {
  const page: Page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const seen: string[] = [];
  page.on("pageerror", (error) => seen.push(`Uncaught error: ${error}`));
  page.on("console", (message) => message.type() === "error" && seen.push(`Console error: ${message.text()}`));
  page.on("response", (response) => response.status() >= 400 && seen.push(`Missing file: ${response.url()}`));
  page.on("request", (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(site)) seen.push(`Outside request: ${request.url()}`);
  });

  async function settle(): Promise<void> {
    const deadline = Date.now() + 120_000;
    while (Date.now() < deadline) if (await page.evaluate(isQuiet)) return;
    seen.push("The page did not settle: a cell is still waiting, or keeps redrawing.");
  }

  return {
    page,
    settle,
    go: (path: string) => page.goto(new URL(path, site).href).then(settle),
    text: (selector = "main") => page.$eval(selector, (node) => node.innerText.replace(/\s+/g, " ").trim()),
    problems: async () => [...new Set([...seen, ...(await page.evaluate(visibleProblems))])]
  };
}
