import type {Report} from "../../report/document.js";
import {button, fill} from "../elements/controls.js";
import {html} from "../elements/html.js";

/** The names that the text may quote, with their values. Pressing one puts it in the box that was last written in. */
export function quotable(form: HTMLElement): {node: HTMLElement; show(figures?: Report["figures"]): void} {
  const list = html("ul", {class: "report-names", "aria-label": "Figures that you can quote"});
  let last: HTMLTextAreaElement | undefined;
  form.addEventListener("focusin", ({target}) => target instanceof HTMLTextAreaElement && (last = target));

  function insert(name: string): void {
    const box = last?.isConnected ? last : form.querySelector<HTMLTextAreaElement>("[name='text.summary']")!;
    const at = box === last ? box.selectionEnd : box.value.length;
    box.setRangeText(name, at, at, "end");
    box.focus();
    box.dispatchEvent(new Event("input"));
  }

  const help =
    "Write in Markdown, with formulas in TeX. A name in double braces becomes that figure, so it cannot go out of date. " +
    "Press one to put it in your text.";
  return {
    node: html("div", {}, html("p", {class: "field-hint"}, help), list),
    show(figures) {
      list.classList.toggle("stale", !figures);
      if (!figures) return;
      const items = figures.map(({name, about, text}) =>
        html(
          "li",
          {},
          button(`{{${name}}}`, () => insert(`{{${name}}}`)),
          html("b", {}, text),
          html("span", {}, about)
        )
      );
      fill(list, items);
    }
  };
}
