import {expect} from "vitest";
import {describeEntries, enter, type Entry, type FormField, visibleFields} from "./inputs.js";
import type {Visit} from "./visit.js";

/** Runs in the page: what a reader can see of it, line by line, with its inputs and the shapes in its charts. */
function appearance(): string[] {
  const main = document.querySelector("main");
  const all = (selector, within = main) => [...within.querySelectorAll(selector)];
  const visible = (selector) => all(selector).filter((node) => node.checkVisibility({visibilityProperty: true}));
  const digest = (text) => [...text].reduce((hash, letter) => (31 * hash + letter.charCodeAt(0)) | 0, 0);
  const shape = (node) => ["d", "x", "y", "cx", "cy", "width", "height"].map((name) => node.getAttribute(name));
  // The reader's own tables join a closed menu whenever the store answers. What counts is the one that is chosen.
  const menus = all("select");
  for (const menu of menus) menu.style.visibility = "hidden";
  const words = main.innerText;
  for (const menu of menus) menu.style.visibility = "";
  return [
    ...words.split("\n").map((line) => line.replace(/\s+/g, " ").trim()),
    ...visible("[data-field] [name]").map(({name, value, checked}) => `Input ${name}: ${checked ?? ""} ${value}`),
    ...visible("svg[role=img]").map(
      (chart) => `Chart ${digest(all("path, rect, circle", chart).map(shape).join())}: ${chart.ariaLabel}`
    ),
    ...visible(".observablehq--block a[href]:not(.form *, [href^='blob:'])").map(
      ({textContent, href}) => `Link ${digest(href)}: ${textContent}`
    )
  ].filter(Boolean);
}

/** Changes of address are paced, so this waits until the address has stood for longer than their pause. */
async function steadyAddress({page}: Visit): Promise<string> {
  return page.evaluate(async () => {
    for (let before; before !== location.href;) {
      before = location.href;
      await new Promise((resolve) => setTimeout(resolve, 400));
    }
    return location.href;
  });
}

/** Each line that only one of two pages has. */
function differences(changed: readonly string[], fresh: readonly string[]): string[] {
  const only = (lines, others) => {
    const left = [...others];
    return lines.filter((line) => !(left.includes(line) && left.splice(left.indexOf(line), 1)));
  };
  return [
    ...only(changed, fresh).map((line) => `Only after the change: ${line}`),
    ...only(fresh, changed).map((line) => `Only on a fresh load: ${line}`)
  ];
}

/** How a page whose inputs have been changed differs from its own address, opened anew by `load`. */
export async function differencesFromFreshLoad(
  changed: Visit,
  load: (address: string) => Promise<Visit>
): Promise<string[]> {
  const [address] = await Promise.all([steadyAddress(changed), changed.settle()]);
  const fresh = await load(address);
  const [now, anew] = await Promise.all([changed, fresh].map(({page}) => page.evaluate(appearance)));
  const found = [...differences(now, anew), ...(await changed.problems()), ...(await fresh.problems())];
  await fresh.page.close();
  return found.slice(0, 6).map((line) => `${new URL(address).search} ${line.slice(0, 300)}`);
}

/** A modest change to a field: the next choice, or a move of its slider. */
function nudge({name, text, choices, slides}: FormField): Entry | undefined {
  if (choices.length > 1) return [name, choices[(choices.indexOf(text) + 1) % choices.length]];
  return slides ? [name, {slide: 0.3}] : undefined;
}

/** Changes up to `each` fields of every kind, one after another. Then types nonsense in a number's box, if there is one, and mends it. */
export async function changeInputs({page}: Visit, each: number): Promise<void> {
  const fields = await visibleFields(page);
  const made: Entry[] = [];
  const set = (...entries: Entry[]) => enter(page, entries, {reset: false});
  for (const kind of new Set(fields.map(({kind}) => kind))) {
    const enough = made.length + each;
    for (const field of fields.filter((field) => field.kind === kind)) {
      const entry = nudge(field);
      if (!entry || made.length === enough) continue;
      const {refused} = await set(entry);
      if (refused) await enter(page, made);
      else made.push(entry);
    }
  }
  expect(made, "No change was accepted").not.toEqual([]);

  const box = (await visibleFields(page)).find(({kind}) => kind === "number");
  if (!box) return;
  expect(await set([box.name, "abc"]), describeEntries(made)).toMatchObject({refused: true});
  expect(await set([box.name, box.text]), describeEntries(made)).toMatchObject({refused: false});
}
