import {plural} from "../../lib/notation/format.js";
import {button, labelled, row, textBox, tickBox} from "../elements/controls.js";
import {html} from "../elements/html.js";

/** A list longer than this gets a filter. */
const MANY = 8;

interface Actions {
  view(index: number): void;
  keep(indices: number[]): void;
}

const plain = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The several tables, curves or scales of one file, by name: press one to look at it, and tick those to keep. */
export function foundList(noun: string, names: readonly string[], actions: Actions) {
  const lines = names.map((name, index) => {
    const box = tickBox(false, count, `Tick ${name}`);
    const view = button(name, () => (mark(index), actions.view(index)), {class: "as-link"});
    return {box, view, node: html("li", {}, box, view)};
  });
  const ticked = () => lines.flatMap(({box}, index) => (box.checked ? index : []));
  const keep = button("", () => actions.keep(ticked()));
  const filter = textBox("", "Any words of the name");
  const shown = html("span", {role: "status"});

  function mark(index: number): void {
    lines.forEach(({view}, k) => view.setAttribute("aria-current", String(k === index)));
  }

  function count(): void {
    keep.textContent = ticked().length ? `Keep the ${ticked().length} ticked` : "Keep those ticked";
    keep.disabled = ticked().length === 0;
  }

  function tick(on: boolean): void {
    for (const {box, node} of lines) if (!on || !node.hidden) box.checked = on;
    count();
  }

  filter.addEventListener("input", () => {
    const words = plain(filter.value).split(/\s+/);
    // From the start of a word, so that "male" does not find "female".
    const starts = (name: string, word: string) =>
      ` ${name.replace(/[(,;:/_-]/g, " $& ")} ${name}`.includes(` ${word}`);
    for (const {node, view} of lines) node.hidden = !words.every((word) => starts(plain(view.textContent!), word));
    shown.textContent = `${lines.filter(({node}) => !node.hidden).length} of ${lines.length} shown`;
  });
  mark(0);
  count();
  const [all, none] = [button("Tick all shown", () => tick(true)), button("Tick none", () => tick(false))];
  const items = lines.map(({node}) => node);
  return {
    node: html(
      "div",
      {class: "form found"},
      html("p", {}, `There are ${plural(names.length, noun)} here. Press a name to look at it, and tick any to keep.`),
      names.length > MANY && labelled("Filter by name", filter),
      html("ul", {}, items),
      row(keep, all, none, shown)
    ),
    rename(index: number, name: string): void {
      lines[index].view.textContent = name;
      lines[index].box.setAttribute("aria-label", `Tick ${name}`);
    }
  };
}
