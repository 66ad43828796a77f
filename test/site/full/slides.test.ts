import {expect, test} from "vitest";
import {violations} from "../harness/audits.js";
import {open} from "../harness/index.js";
import {pressUntil, SCREENS, sight} from "../slides.js";

const present = (path: string) => open(`pages/${path}`, {viewport: SCREENS[0]});
const field = (page, name: string) => page.locator(`input[type="text"][name="${name}"]`);

test("a link that has only a section's number opens that section", async () => {
  const {page, text} = await present("premiums.html?slide=2");
  const starts = {
    2: /^Find the balance/,
    4: /^A level price/,
    5: /^Type the net premium/,
    99: /^Exercises/,
    x: /Premiums/
  };
  for (const [slide, start] of Object.entries(starts)) {
    await page.goto(page.url().replace(/\?.*/, `?slide=${slide}&slide-open=9.9_oops`));
    await expect.poll(async () => (await sight(page)).blocks[0]?.replace(/^\w+ /, "")).toMatch(start);
  }
  expect(await text(".slide-place")).toMatch(/^1 of/);
});

test("a long section takes several presses, and none scrolls the page", async () => {
  const {page} = await open("pages/example-1.html?slide=9", {viewport: {width: 1280, height: 500}});
  const first = await sight(page);
  await page.keyboard.press("PageDown");
  expect((await sight(page)).blocks).not.toEqual(first.blocks);
  expect([new URL(page.url()).searchParams.get("slide"), await page.evaluate(() => scrollY)]).toEqual(["9", 0]);
});

test("the slide stays, and fits, as inputs change what is on it, and its address follows", async () => {
  const {page, settle, text, problems} = await present("premiums.html?slide=4");
  const {blocks} = await pressUntil(page, "20 59 0.008636");
  const firstRow = blocks.find((block) => /^tr \d/.test(block))!.split(" ")[1];
  for (const term of ["21", "60", "33"]) {
    await field(page, "term").fill(term);
    await settle();
    const now = await sight(page);
    expect(now.faults).toEqual([]);
    expect(now.blocks.find((block) => /^tr \d/.test(block))!.split(" ")[1]).toBe(firstRow);
  }
  for (const key of ["PageUp", "PageDown", "PageDown"]) {
    await page.keyboard.press(key);
    const before = await sight(page);
    await expect.poll(() => page.evaluate(() => location.search)).toContain("term=33");
    await page.reload();
    await settle();
    await expect.poll(() => sight(page)).toEqual(before);
  }
  await field(page, "term").fill("2");
  await settle();
  expect(await text()).toContain("2 41 0.001990");
  expect((await sight(page)).faults).toEqual([]);
  expect(await problems()).toEqual([]);
});

test("a change of window, or a link opened on another screen, keeps the place and fits", async () => {
  const {page, settle, text} = await present("premiums.html?slide=4&term=60");
  const {blocks} = await pressUntil(page, "30 69 ");
  const row = blocks
    .find((block) => /^tr \d/.test(block))!
    .split(" ")
    .slice(1, 4)
    .join(" ");
  for (const viewport of [
    {width: 1024, height: 768},
    {width: 1500, height: 500},
    {width: 390, height: 800}
  ]) {
    await page.setViewportSize(viewport);
    await settle();
    expect((await sight(page)).faults).toEqual([]);
    expect(await text()).toContain(row);
  }
  await page.reload();
  await settle();
  expect(await text()).toContain(row);

  expect(await field(page, "age").isVisible()).toBe(false);
  await page.getByRole("button", {name: "Inputs", exact: true}).click();
  expect((await field(page, "age").boundingBox())!.height).toBeGreaterThan(20);
  await field(page, "age").fill("30");
  await expect.poll(text).toContain("30 59 ");
});

test("a working opens to its last row, stays open as inputs change, and closes to the slide it came from", async () => {
  const {page, settle, text} = await present("insurance.html?slide=1&term=40");
  await pressUntil(page, "Working");
  const closed = await sight(page);
  const headline = page.locator(".working > summary").filter({visible: true}).first();
  await headline.click();
  await pressUntil(page, "Total");
  await field(page, "rate").fill("4");
  await settle();
  expect(await text()).toContain("Total");
  await field(page, "rate").fill("3");
  await settle();
  await headline.click();
  await expect.poll(() => sight(page)).toEqual(closed);
});

test("inputs have pages, and one with an error comes forward", async () => {
  const {page, settle} = await present("simulation.html?slide=2");
  expect(await field(page, "maxBenefit").isVisible()).toBe(false);
  await page
    .getByRole("button", {name: /^Inputs, page/})
    .last()
    .click();
  await field(page, "maxBenefit").fill("400000");
  await settle();
  expect(await violations(page)).toEqual([]);
  await page.reload();
  await settle();
  expect(await field(page, "maxBenefit").isVisible()).toBe(true);

  await page.goto(page.url().replace(/\?.*/, "?slide=2&maxBenefit=plenty"));
  await page.locator('[data-field="maxBenefit"] .field-error').waitFor();
  await settle();
  expect((await sight(page)).faults).toEqual([]);
});

test("a simulation shows its progress and Cancel beside results that are sections away from its bar", async () => {
  const {page, settle, text, problems} = await present("simulation.html?slide=8");
  expect(await text()).toContain("The price of safety");
  const tabs = page.getByRole("button", {name: /^Inputs, page/});
  for (let k = 0; !(await field(page, "scenarios").isVisible()); k++) await tabs.nth(k).click();
  await field(page, "scenarios").fill("100000");
  await page.locator('.task[data-job="scenarios"][data-state="running"] progress[value]').waitFor();
  await page.getByRole("button", {name: "Cancel"}).click();
  await settle();
  expect(await text()).toMatch(/Cancelled.*Run again/);
  expect((await sight(page)).faults).toEqual([]);

  // A link to results that have yet to arrive waits for them, and can be cancelled meanwhile.
  await page.goto(page.url().replace(/\?.*/, "?slide=7&slide-at=4.0&scenarios=100000"));
  await page.getByRole("button", {name: "Cancel"}).click();
  await page.goto(page.url().replace("scenarios=100000", "scenarios=200"));
  await settle();
  expect(await text()).toContain("Every scenario to the right of the line is ruined.");
  expect(await problems()).toEqual([]);
});

test("paper gets the whole page, and leaving puts the page back at the place", async () => {
  const {page, settle, text} = await present("premiums.html");
  // A working that has been opened keeps its rows, and each drawing of a chart has names of its own.
  const markup = () =>
    page.evaluate(() => {
      const copy = document.querySelector("main")!.cloneNode(true) as Element;
      for (const body of copy.querySelectorAll(".working:not([open]) > .working-body")) body.remove();
      return copy.outerHTML.replace(/plot-[\w-]+/g, "");
    });
  const printed = async () => {
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await page.emulateMedia({media: "print"});
    const words = await text();
    await page.emulateMedia({media: "screen"});
    await page.evaluate(() => dispatchEvent(new Event("afterprint")));
    await settle();
    return words;
  };
  const [before, handout] = [await markup(), await printed()];
  await page.getByRole("button", {name: "Present"}).click();
  await page.keyboard.press("PageDown");
  await page.getByText("Value of the benefit").first().click();
  const table = await pressUntil(page, "20 59 0.008636");
  await page.getByLabel("Section").selectOption("The usual mistakes");
  await page.keyboard.press("PageUp");
  await page.keyboard.press("PageUp");
  await pressUntil(page, "Left over (€)");
  expect(await sight(page)).toEqual(table);
  expect(await printed()).toBe(handout);
  expect(await sight(page)).toEqual(table);

  await page.getByRole("button", {name: "Leave"}).click();
  await settle();
  expect(await markup()).toBe(before);
  expect(new URL(page.url()).search).toBe("");
  const top = await page.locator(".table", {hasText: "Left over"}).evaluate((node) => node.getBoundingClientRect().top);
  expect(Math.abs(top)).toBeLessThan(100);
});
