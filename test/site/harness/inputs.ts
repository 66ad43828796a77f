import type {Page} from "playwright-core";

export interface FormField {
  readonly name: string;
  readonly kind: "menu" | "radios" | "tick box" | "number" | "text";
  /** What it holds now. */
  readonly text: string;
  /** The choices that it offers, if any. A tick box has "on" and "off". */
  readonly choices: readonly string[];
  /** Whether it has a slider. */
  readonly slides: boolean;
}

/** Sets a field: to a text, or with `{slide}` to that share of the way along its slider. */
export type Entry = readonly [name: string, value: string | {slide: number}];

export const describeEntries = (entries: readonly Entry[]): string =>
  entries.map(([name, value]) => `${name}=${typeof value === "string" ? value : `slider at ${value.slide}`}`).join("&");

/** The fields that the page's form shows now. */
export function visibleFields(page: Page): Promise<FormField[]> {
  return page.locator("[data-field]:not([hidden])").evaluateAll((fields) =>
    fields.map((field) => {
      const input = field.querySelector("select, [type=radio]:checked") ?? field.querySelector("input, textarea");
      const slides = field.querySelector("[type=range]") !== null;
      const kinds = {"select-one": "menu", radio: "radios", checkbox: "tick box"};
      const kind = kinds[input.type] ?? (slides || input.inputMode === "decimal" ? "number" : "text");
      const name = field.dataset.field;
      if (kind === "tick box") return {name, kind, slides, text: input.checked ? "on" : "off", choices: ["on", "off"]};
      const choices = [...field.querySelectorAll("option, [type=radio]")].map(({value}) => value);
      return {name, kind, slides, text: input.value, choices};
    })
  );
}

export interface Outcome {
  /** Whether the form refused the inputs. */
  readonly refused: boolean;
  /** The numbers of the cells that still show what they showed before, untouched. */
  readonly untouched: readonly number[];
  /** The numbers of the cells that show nothing. */
  readonly empty: readonly number[];
}

/** Sets fields in one go, after a press of Reset unless `reset` is false, and waits for the page to follow. */
export function enter(page: Page, entries: readonly Entry[], {reset = true} = {}): Promise<Outcome> {
  return page.evaluate(
    async ({entries, reset}) => {
      const cells = [...document.querySelectorAll("main .observablehq--block")];
      const touched = new Set();
      let quiet = 0;
      const observer = new MutationObserver((changes) => {
        quiet = 0;
        for (const {target} of changes) touched.add(target.closest(".observablehq--block"));
      });
      observer.observe(document.body, {subtree: true, childList: true});

      const form = document.querySelector("[data-field]").closest("form");
      if (reset) [...form.querySelectorAll("button")].find(({textContent}) => textContent === "Reset").click();
      for (const [name, value] of entries) {
        const field = form.querySelector(`[data-field="${name}"]`);
        const inputs = [...field.querySelectorAll(typeof value === "string" ? `[name="${name}"]` : "[type=range]")];
        const input = inputs.find((other) => other.value === value) ?? inputs[0];
        if (input.type === "range") input.value = Number(input.min) + value.slide * (input.max - input.min);
        else if (input.type === "radio") input.checked = true;
        else if (input.type === "checkbox") input.checked = value === "on";
        else input.value = value;
        for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, {bubbles: true}));
      }

      // A value takes a few frames to reach the page, so wait for a run of frames in which nothing changes
      // and no worker is busy.
      const refused = document.documentElement.classList.contains("inputs-invalid");
      while (!refused && quiet++ < 4) {
        await new Promise(requestAnimationFrame);
        if (document.querySelector('[aria-busy="true"]')) quiet = 0;
      }
      observer.disconnect();

      const shows = (cell) => cell.childElementCount > 0 || cell.textContent !== "";
      const numbers = (test) => cells.flatMap((cell, k) => (test(cell) ? [k] : []));
      return {
        refused,
        untouched: numbers((cell) => shows(cell) && !touched.has(cell)),
        empty: numbers((cell) => !shows(cell))
      };
    },
    {entries, reset}
  );
}
