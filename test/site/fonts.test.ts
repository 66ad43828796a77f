import {expect, test} from "vitest";
import {open, site} from "./harness/index.js";

test("a page is set in the site's own fonts, with figures of one width in its tables", async () => {
  const {page, fetched, problems} = await open("pages/insurance.html");
  const session = await page.context().newCDPSession(page);
  const {root} = await session.send("DOM.getDocument");
  await session.send("CSS.enable");
  const fontsOf = async (selector: string) => {
    const {nodeId} = await session.send("DOM.querySelector", {nodeId: root.nodeId, selector});
    const {fonts} = await session.send("CSS.getPlatformFontsForNode", {nodeId});
    return fonts.map(({familyName, isCustomFont}) => (isCustomFont ? familyName : "the machine's")).join();
  };
  expect(await fontsOf("main p")).toMatch(/^Source ?Serif[^,]*$/);
  expect(await fontsOf("main td")).toMatch(/^Source ?Sans[^,]*$/);

  const widths = await page
    .locator("main td")
    .first()
    .evaluate((cell) =>
      [..."0123456789"].map((digit) => {
        const figures = cell.appendChild(document.createElement("span"));
        figures.textContent = digit.repeat(10);
        return figures.offsetWidth;
      })
    );
  expect(Math.max(...widths) - Math.min(...widths)).toBeLessThanOrEqual(1);
  expect([...fetched].filter((url) => url.includes("source-serif-4-latin-400-normal"))).toHaveLength(1);
  expect(await (await fetch(`${site.url}_file/fonts/source-serif-4-LICENSE.txt`)).text()).toContain("Open Font");
  expect(await problems()).toEqual([]);
});
