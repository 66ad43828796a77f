import {html} from "./elements/html.js";

/** The cell that was pressed. The table is drawn afresh as a result, and this hands the focus on. */
let pressed: string | undefined;

function takeLostFocus(button: HTMLElement): void {
  if (document.activeElement === document.body) button.focus({preventScroll: true});
}

function setField(name: string, text: string): void {
  const inputs = [...document.querySelectorAll<HTMLInputElement>(`.inputs [name="${name}"]`)];
  const radio = inputs.find(({type, value}) => type === "radio" && value === text);
  if (radio) return radio.click();
  inputs[0].value = text;
  inputs[0].dispatchEvent(new Event("input", {bubbles: true}));
}

/** Makes a table's cells into buttons that set the page's fields. A cell with no `fieldsAt` stays as it is. */
export function pickCells(
  view: HTMLElement,
  fieldsAt: (row: number, column: number) => Readonly<Record<string, string | number>> | undefined
): HTMLElement {
  view.querySelectorAll("tbody tr").forEach((line, row) => {
    [...line.children].forEach((cell, column) => {
      const fields = fieldsAt(row, column);
      if (!fields) return;
      const id = JSON.stringify(fields);
      const button = html("button", {type: "button", class: "pick-cell"}, cell.textContent);
      button.addEventListener("click", () => {
        pressed = id;
        for (const [name, value] of Object.entries(fields)) setField(name, String(value));
      });
      cell.replaceChildren(button);
      if (pressed === id) requestAnimationFrame(() => takeLostFocus(button));
    });
  });
  return view;
}
