import {expect, test} from "vitest";
import {open} from "./harness/index.js";

test("an answer worked by hand from the question is marked, with a decimal comma, and a slip is named", async () => {
  const {page, text, problems} = await open("pages/survival.html?exercises=42");
  const first = page.locator(".exercise").first();
  const given = await first.locator("p").first().locator("annotation").allTextContents();
  const [a, b, c] = given.map((formula) => Number(formula.split("=")[1]));
  const answer = async (typed) => {
    await first.getByRole("textbox").fill(typed);
    await first.getByRole("textbox").press("Enter");
    return text(".exercise-mark");
  };
  const right = ((1 - a) * (1 - b) * (1 - c)).toFixed(5);
  expect(await answer(right.replace(".", ","))).toBe("Right.");
  expect(await answer(((1 - a) * (1 - b)).toFixed(5))).toMatch(/a year too few/);
  expect(await answer("soon")).toMatch(/not a number/);
  await first.getByText("Worked solution 1").click();
  await expect.poll(() => text(".exercise-solution")).toContain(right.slice(0, 5));
  expect(await problems()).toEqual([]);
});

test("the address holds the seed, or asks for a fresh one each time, and a bad one is refused", async () => {
  const {page, text, settle} = await open("pages/annuities.html?age=70");
  const before = await text(".exercise");
  await page.getByRole("button", {name: "New numbers"}).click();
  const drawn = await text(".exercise");
  expect(drawn).not.toBe(before);
  expect(page.url()).toMatch(/age=70&exercises=\d+/);
  await page.reload();
  await settle();
  expect(await text(".exercise")).toBe(drawn);

  await page.getByLabel("Fresh on every visit").check();
  expect(page.url()).toContain("exercises=new");
  await page.getByLabel("Seed", {exact: true}).fill("x");
  expect(await text(".exercises")).toMatch(/must be a whole number.*“x”/);
  expect(await page.locator(".exercise").count()).toBe(0);
});

test("answers, their marks and their fresh numbers are still there after Back", async () => {
  const {page, text, settle} = await open("pages/premiums.html?exercises=new");
  const question = await text(".exercise p");
  await page.getByLabel("Answer 1").fill("soon");
  await page.getByLabel("Answer 1").press("Enter");
  await page.getByLabel("Answer 2").fill("12.5");
  await page.goto(new URL("tables.html", page.url()).href);
  await page.goBack();
  await settle();
  await expect.poll(() => page.getByLabel("Answer 2").inputValue()).toBe("12.5");
  expect(await text(".exercise p")).toBe(question);
  expect(await page.locator(".exercise-mark").allInnerTexts()).toEqual([expect.stringMatching(/not a number/), "", ""]);
});
