import {html, update} from "../elements/html.js";
import {WHOLE_FORM, type Fields, type State, type Texts} from "./evaluate.js";
import type {Field} from "./field.js";

interface Actions {
  change(name: string, text: string, how?: "slid"): void;
  reset(): void;
}

let panels = 0;

/** The form as the reader sees it. On a narrow screen it folds into a bar that lists the values. */
export function panel(fields: Fields, actions: Actions) {
  const id = `form-${++panels}`;
  const rows = Object.entries(fields).map(([name, field]) => fieldRow(`${id}-${name}`, name, field, actions));
  const message = html("p", {class: "field-error", role: "alert"});
  const reset = html("button", {type: "button", class: "button"}, "Reset");
  const groups = new Map<string | undefined, HTMLElement>();
  for (const {field, node} of rows) {
    const {group} = field;
    if (!groups.has(group)) {
      groups.set(group, html(group ? "fieldset" : "div", {class: "form-group"}, group && html("legend", {}, group)));
    }
    groups.get(group)!.append(node);
  }
  const body = html("form", {id, class: "form-body", "aria-label": "Inputs"}, message, [...groups.values()], reset);

  const summary = html("span", {class: "form-summary"});
  const bar = html(
    "button",
    {type: "button", class: "form-bar", "aria-controls": id},
    html("b", {}, "Inputs "),
    summary
  );
  const setOpen = (open: boolean) => bar.setAttribute("aria-expanded", String(open));
  setOpen(false);

  bar.addEventListener("click", () => setOpen(bar.getAttribute("aria-expanded") === "false"));
  reset.addEventListener("click", actions.reset);
  body.addEventListener("submit", (event) => event.preventDefault());
  // Whoever watches the form for input should hear only of values that have passed.
  body.addEventListener("input", (event) => event.stopPropagation());

  return {
    node: html("div", {class: "form"}, bar, body),
    show(texts: Texts, state: State) {
      for (const row of rows) row.show(texts, state);
      for (const group of groups.values()) group.hidden = !group.querySelector(".field:not([hidden])");
      setText(message, state.errors.get(WHOLE_FORM));
      summary.textContent = rows
        .filter(({name}) => !state.hidden.has(name))
        .map(({name, field}) => `${field.label}: ${state.readings.get(name)?.shown ?? texts[name]}`)
        .join(" · ");
      if (!state.errors.size) return;
      setOpen(true);
      // After a bad link, the message may lie below the fold of the panel.
      requestAnimationFrame(() => {
        const first = body.querySelector(".field-error:not(:empty)");
        if (!body.contains(document.activeElement)) first?.scrollIntoView({block: "nearest"});
      });
    }
  };
}

function fieldRow(id: string, name: string, field: Field, actions: Actions) {
  const control = field.control({id, name, change: (text, how) => actions.change(name, text, how)});
  const hint = html("p", {id: `${id}-hint`, class: "field-hint"});
  const message = html("p", {id: `${id}-error`, class: "field-error", role: "alert"});
  const node = html("div", {class: "field", "data-field": name}, control.nodes, hint, message);
  control.input.setAttribute("aria-describedby", `${message.id} ${hint.id}`);
  return {
    name,
    field,
    node,
    show(texts: Texts, {values, readings, hidden, errors}: State) {
      update(node, {hidden: hidden.has(name)});
      control.show(texts[name], readings.get(name), values);
      update(control.input, {ariaInvalid: String(errors.has(name))});
      setText(hint, [field.hint, readings.get(name)?.note].filter(Boolean).join(" "));
      setText(message, errors.get(name));
    }
  };
}

function setText(node: Element, text = ""): void {
  update(node, {textContent: text});
}
