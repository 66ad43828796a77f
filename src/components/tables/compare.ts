import {mortalityChart} from "../../views/charts/rate-charts.js";
import {button, fill, tickBox} from "../elements/controls.js";
import {figure} from "../elements/figure.js";
import {readQuery, writeQuery} from "../form/address.js";
import {findChoice} from "../form/choice.js";
import {html} from "../elements/html.js";
import {mortalityChoices} from "./mortality-choices.js";
import {tableShelf} from "./shelf.js";

const NAME = "compare";
const USUAL = "grm95,tv7377,ssa2020-male";

const CAPTION =
  "Each power of ten takes the same height, so a straight line is a rate that grows by the same percentage every " +
  "year, and a steady gap is a steady ratio. A select table shows its ultimate rates. A rate of 0 leaves a gap.";

/** Any of the tables on one chart. The choice is kept in the address. */
export async function comparison(): Promise<HTMLElement> {
  await tableShelf.load();
  const source = mortalityChoices();
  const boxes = html("div", {class: "tick-list", role: "group", "aria-label": "Tables to compare"});
  const missing = html("div", {role: "alert"});
  const drawing = html("div");

  function chosenKeys(): string[] {
    const texts = (readQuery().get(NAME) ?? USUAL).split(",").filter(Boolean);
    const choices = source.list();
    return [...new Set(texts.map((text) => findChoice(choices, text)?.key ?? text))];
  }

  function set(key: string, ticked: boolean): void {
    const text = [...chosenKeys().filter((other) => other !== key), ...(ticked ? [key] : [])].join(",");
    writeQuery(new Map([[NAME, text === USUAL ? undefined : text]]));
    draw();
  }

  function complaint(key: string): HTMLElement {
    const words = source.missing?.(key) ?? `There is no table named “${key}”.`;
    const leaveOut = button("Leave it out", () => set(key, false));
    return html("p", {class: "field-error"}, words, " ", leaveOut);
  }

  function draw(): void {
    const [choices, keys] = [source.list(), chosenKeys()];
    const tables = keys.flatMap((key) => findChoice(choices, key) ?? []);
    fill(missing, keys.filter((key) => !findChoice(choices, key)).map(complaint));
    // A chart of one line has no legend to name it.
    const caption = [tables.length === 1 && `${tables[0].label}. `, CAPTION];
    fill(drawing, tables.length ? figure(mortalityChart(tables), caption) : html("p", {}, "Tick a table to draw it."));
  }

  function refresh(): void {
    const keys = chosenKeys();
    const box = (key: string) => tickBox(keys.includes(key), (ticked) => set(key, ticked));
    boxes.replaceChildren(...source.list().map(({key, label}) => html("label", {}, box(key), label)));
    draw();
  }

  source.watch?.(refresh);
  addEventListener("popstate", refresh);
  refresh();
  return html("div", {class: "comparing"}, html("div", {class: "form"}, boxes, missing), drawing);
}
