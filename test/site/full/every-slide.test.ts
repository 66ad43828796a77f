import {expect, test} from "vitest";
import {open, pagesMatching} from "../harness/index.js";
import {SCREENS, sight, tour, type Tour} from "../slides.js";

const CHAPTERS = await pagesMatching(/class="inputs"|class="working"|class="lede notation"/);

function expectSound({forward, back, missed}: Tour, screenHeight: number): void {
  expect(forward.flatMap(({place, faults}) => faults.map((fault) => `${place}: ${fault}`))).toEqual([]);
  expect(missed).toEqual([]);
  expect(forward.map(({place}) => place)).toEqual(forward.map((_, k) => `${k + 1} of ${forward.length}`));
  expect(back.toReversed()).toEqual(forward);
  expect(forward.filter(({blocks}, k) => String(blocks) === String(forward[k + 1]?.blocks))).toEqual([]);
  // That is 14 pixels on a screen of 720, which only the widest tables come near.
  expect(forward.filter(({type}) => type < screenHeight / 51.5)).toEqual([]);
}

test("the chapters are found", () => expect(CHAPTERS.length).toBeGreaterThanOrEqual(30));

test.each(CHAPTERS)("%s shows every block, row and input whole, and going back retraces going on", async (path) => {
  const {page, settle, problems} = await open(`${path}?slide=1`, {viewport: SCREENS[0]});
  for (const screen of SCREENS) {
    await page.setViewportSize(screen);
    await settle();
    expect(await page.locator("main details[open]").count()).toBe(0);
    expectSound(await tour(page), screen.height);
  }
  expect(await problems()).toEqual([]);
});

test.each(["pages/reserves.html", "pages/expenses.html", "pages/states.html", "pages/example-1.html"])(
  "%s still fits with every working and solution open",
  async (path) => {
    const {page, settle} = await open(`${path}?slide=1`, {viewport: SCREENS[0]});
    // A working's parts are opened too, but not theirs.
    const closed = page.locator("main details:not([open], details details details) > summary").filter({visible: true});
    for (let last = ""; ; await page.keyboard.press("PageDown")) {
      while (await closed.count()) await closed.first().dispatchEvent("click");
      const {place, faults} = await sight(page);
      expect(faults, place).toEqual([]);
      if (place === last) break;
      last = place;
    }
    await page.keyboard.press("Home");
    await settle();
    expect(await page.locator("main .working[open] tbody tr").count()).toBeGreaterThan(20);
    expectSound(await tour(page), SCREENS[0].height);
  }
);

test.each([
  {width: 1024, height: 768},
  {width: 1366, height: 600}
])("a chapter fits a screen of $width by $height", async (viewport) => {
  const {page} = await open("pages/profit-testing.html?slide=1", {viewport});
  expectSound(await tour(page), Math.min(viewport.height, (viewport.width * 9) / 16));
});
