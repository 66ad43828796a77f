import {createServer} from "node:http";
import {expect, onTestFinished, test} from "vitest";
import {toFragment} from "../../../src/components/scratchpad/link.js";
import {open} from "../harness/index.js";
import {cell, finished, press, results, run, scratchpadPage, status, type} from "../scratchpad.js";
import {stored} from "../store.js";

test("an endless loop can be stopped or typed over, and waits after a reload", async () => {
  const {page} = await open(scratchpadPage);
  await type(page, 2, "while (true);");
  await page.waitForTimeout(1000);
  await type(page, 2, "6 * 7");
  await finished(page);
  await expect.poll(() => results(page, 2)).toBe("42");

  await type(page, 2, "for (;;) display(1);");
  await page.waitForTimeout(1000);
  await press(page, "Stop");
  await expect.poll(() => status(page)).toMatch(/^Stopped in cell/);
  await page.reload();
  await finished(page);
  await expect.poll(() => status(page)).toMatch(/^Nothing has run yet/);
  expect(await cell(page, 2).innerText()).toContain("for (;;)");
});

test("code in a link waits for Run, even when edited, and leaves the draft alone", async () => {
  const {page} = await open(scratchpadPage);
  await type(page, 3, "'mine'");
  await finished(page);
  await expect.poll(() => stored(page)).toMatchObject([{finished: true}]);
  const [before] = await stored(page);

  await page.goto(page.url() + toFragment(["6 * 7"]));
  await page.getByText("Nothing has run yet").waitFor();
  await cell(page, 1).getByRole("textbox").press("End");
  await page.keyboard.insertText("0");
  await page.waitForTimeout(1000);
  expect(await results(page, 1)).toBe("");
  await page.reload();
  await run(page);
  expect(await results(page, 1)).toBe("420");
  expect(await stored(page)).toContainEqual(before);

  await press(page, "Add to my draft");
  await run(page);
  expect([await results(page, 3), await results(page, 4)]).toEqual(["mine", "420"]);
  await expect.poll(() => stored(page)).toHaveLength(1);

  await page.goto(`${page.url()}#cells=1.abc`);
  await page.getByText("This link is cut short").waitFor();
});

test("code can reach neither storage, the page nor the network", async () => {
  const heard = [];
  const server = createServer((request, response) => {
    heard.push(request.url);
    response.writeHead(200, {"access-control-allow-origin": "*", "content-type": "text/javascript"}).end("");
  }).on("upgrade", (request, socket) => (heard.push(request.url), socket.destroy()));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;

  const failing = (opened) => `await new Promise((ok, no) => Object.assign(${opened}, {onopen: ok, onerror: no}))`;
  const refused = [
    "localStorage.length",
    "indexedDB.open('any')",
    "await caches.keys()",
    "parent.document.title",
    `await fetch("${url}/fetch", {mode: "no-cors"})`,
    `const xhr = new XMLHttpRequest(); xhr.open("GET", "${url}/xhr", false); xhr.send()`,
    failing(`new WebSocket("${url.replace("http", "ws")}/socket")`),
    failing(`new EventSource("${url}/events")`),
    `await import("${url}/import")`,
    `importScripts("${url}/script")`,
    `navigator.sendBeacon("${url}/beacon")`,
    `location.assign("${url}/navigate")`
  ];
  const inert = [
    "self.origin",
    `'<img src="${url}/markup">'`,
    `[{a: '<a href="${url}/link">here</a>'}]`,
    `Plot.image([1], {x: 1, y: 1, src: "${url}/image", href: "${url}/link"}).plot()`
  ];
  const {page} = await open(scratchpadPage + toFragment([...inert, ...refused]));
  // The harness blocks outside requests itself, which would hide a leak.
  await page.unrouteAll();
  await run(page);

  expect(await results(page, 1)).toBe("null");
  await expect.poll(() => results(page, 2)).toBe(`<img src="${url}/markup">`);
  await cell(page, 4)
    .getByRole("img")
    .evaluate((image) => image.decode());
  expect(await page.locator(".scratch-results :is(a, svg)").count()).toBe(0);
  for (const [k, code] of refused.entries()) {
    expect(
      await cell(page, inert.length + k + 1)
        .locator(".scratch-error")
        .count(),
      code
    ).toBe(1);
  }
  await page.evaluate((address) => fetch(address), `${url}/from-the-page`);
  expect(heard).toEqual(["/from-the-page"]);
});
