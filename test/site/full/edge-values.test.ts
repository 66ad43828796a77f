import {expect, test} from "vitest";
import {open, pagesMatching} from "../harness/index.js";

const EDGES = ["", "abc", "0", "-1", "0.5", "1", "106", "126", "200", "1e9"];

const pagesWithForms = await pagesMatching(/\bform\(/);

/** Runs in the page: each visible field, with the choices it offers, if any. */
function visibleFields() {
  return [...document.querySelectorAll<HTMLElement>("[data-field]:not([hidden])")].map((field) => {
    const options = [...field.querySelectorAll<HTMLInputElement>("option, [type=radio]")].map(({value}) => value);
    return {name: field.dataset.field!, choices: field.querySelector("[type=checkbox]") ? ["on", "off"] : options};
  });
}

/** Runs in the page: sets fields from their defaults, and says whether the form refused and what it failed to say. */
async function enter(entries: string[][]) {
  const form = document.querySelector(`[data-field="${entries[0][0]}"]`)!.closest("form")!;
  form.querySelector<HTMLElement>(":scope > button")!.click();
  for (const [name, text] of entries) {
    const inputs = [...form.querySelectorAll<HTMLInputElement>(`[name="${name}"]`)];
    const input = inputs.find(({value}) => value === text) ?? inputs[0];
    if (input.type === "radio" || input.type === "checkbox") input.checked = input.type === "radio" || text === "on";
    else input.value = text;
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, {bubbles: true}));
  }
  if (document.documentElement.classList.contains("inputs-invalid")) {
    const words = [...form.querySelectorAll(".field-error")].map(({textContent}) => textContent).join("");
    return {refused: true, faults: !words || /NaN|undefined/.test(words) ? [`Unclear message: "${words}"`] : []};
  }
  // A value takes a few frames to reach the page, so wait for a run of frames in which nothing changes
  // and no worker is busy.
  let quiet = 0;
  const observer = new MutationObserver(() => (quiet = 0));
  observer.observe(document.body, {subtree: true, childList: true});
  while (quiet++ < 4) {
    await new Promise(requestAnimationFrame);
    if (document.querySelector('[aria-busy="true"]')) quiet = 0;
  }
  observer.disconnect();
  const blank = [...document.querySelectorAll(".working-value")].some(({textContent}) => !/\d/.test(textContent!));
  return {refused: false, faults: blank ? ["A headline figure is not a number"] : []};
}

test("the pages with forms are found", () => {
  expect(pagesWithForms).toContain("pages/term-insurance.html");
});

test.each(pagesWithForms)("%s answers every edge value with a message or a sound page", async (path) => {
  const {page, problems} = await open(path);
  const found = new Map<string, string>();
  const tried = new Set<string>();

  // A field that a choice brings into view is tried with that choice made.
  async function tryFields(given: string[][]) {
    const fields = (await page.evaluate(visibleFields)).filter(({name}) => !tried.has(name));
    for (const {name} of fields) tried.add(name);
    for (const {name, choices} of fields) {
      for (const text of choices.length ? choices : EDGES) {
        const entries = [...given, [name, text]];
        const {refused, faults} = await page.evaluate(enter, entries);
        for (const problem of refused ? faults : [...faults, ...(await problems())]) {
          if (!found.has(problem)) found.set(problem, entries.map((entry) => entry.join("=")).join("&"));
        }
        if (choices.length) await tryFields(entries);
      }
    }
  }

  await tryFields([]);
  for (const problem of await problems()) if (!found.has(problem)) found.set(problem, "the page");
  expect([...found].map(([problem, input]) => `${input}: ${problem}`)).toEqual([]);
  expect(tried.size).toBeGreaterThan(0);
});
