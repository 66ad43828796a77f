import {expect, test} from "vitest";
import {open, pagesMatching} from "../harness/index.js";
import {describeEntries, enter, type Entry, visibleFields} from "../harness/inputs.js";

const EDGES = ["", "abc", "0", "-1", "0.5", "1", "106", "126", "200", "1e9"];

const pagesWithForms = await pagesMatching(/\bform\(/);

/** Runs in the page: what the form fails to say of a value that it refuses, or the page of one that it accepts. */
function faultsShown(refused: boolean): string[] {
  const texts = (selector) => [...document.querySelectorAll(selector)].map(({textContent}) => textContent);
  if (!refused)
    return texts(".working-value").every((text) => /\d/.test(text)) ? [] : ["A headline figure is not a number"];
  const words = texts("form .field-error").join("");
  return !words || /NaN|undefined/.test(words) ? [`Unclear message: "${words}"`] : [];
}

test("the pages with forms are found", () => {
  expect(pagesWithForms).toContain("pages/term-insurance.html");
});

test.each(pagesWithForms)("%s answers every edge value with a message or a sound page", async (path) => {
  const {page, problems} = await open(path);
  const found = new Map<string, string>();
  const tried = new Set<string>();

  // A field that a choice brings into view is tried with that choice made.
  async function tryFields(given: Entry[]) {
    const fields = (await visibleFields(page)).filter(({name}) => !tried.has(name));
    for (const {name} of fields) tried.add(name);
    for (const {name, choices} of fields) {
      for (const text of choices.length ? choices : EDGES) {
        const entries: Entry[] = [...given, [name, text]];
        const {refused} = await enter(page, entries);
        const faults = await page.evaluate(faultsShown, refused);
        for (const problem of refused ? faults : [...faults, ...(await problems())]) {
          if (!found.has(problem)) found.set(problem, describeEntries(entries));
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
