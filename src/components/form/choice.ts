import {InputError} from "../../lib/input/input-error.js";
import {html, update} from "../elements/html.js";
import type {Control, ControlContext, Field, FieldOptions, Reading} from "./field.js";

export interface Choice<Value> {
  /** Its name in the address. */
  readonly key: string;
  readonly label: string;
  readonly value: Value;
  /** Other names that a link may use. */
  readonly aliases?: readonly string[];
  /** Shown under the field while this is chosen. */
  readonly note?: string;
  /** A heading that it stands under in a menu. */
  readonly group?: string;
}

/** Choices that can change while the page is open. */
export interface ChoiceSource<Value> {
  list(): readonly Choice<Value>[];
  /** What must arrive before the list is complete, if anything. */
  pending?(): Promise<unknown> | undefined;
  watch?(listener: () => void): void;
  /** Why a key from a link is not on the list, where there is more to say than that it is not. */
  missing?(text: string): string | undefined;
  /** Where more choices come from. */
  readonly link?: {readonly label: string; readonly href: string};
}

export interface ChoiceOptions<Value> extends FieldOptions {
  /** A list, or just labels by key (`{due: "In advance"}`) where the key is the value. */
  readonly choices: readonly Choice<Value>[] | ChoiceSource<Value> | Readonly<Record<Value & string, string>>;
  /** The key of the default, which is otherwise the first choice. */
  readonly value?: string;
  /** Shows every choice at once, in place of a menu. */
  readonly radios?: boolean;
}

export function choice<Value = string>(options: ChoiceOptions<Value>): Field<Value> {
  const source = sourceOf(options);
  return {
    ...options,
    initial: options.value ?? source.list()[0].key,
    pending: source.pending,
    read(text) {
      const choices = source.list();
      const found = findChoice(choices, text);
      if (found) return {value: found.value, text: found.key, shown: found.label, note: found.note};
      const known = choices.flatMap(({key, group}) => (group ? [] : key)).join(", ");
      const message =
        source.missing?.(text) ?? `“${text}” is not one of the choices here (${known}). Pick one of them.`;
      throw new InputError(options.label, message, "not-a-choice");
    },
    control: (context) =>
      options.radios ? radios(options.label, source.list(), context) : menu(options.label, source, context)
  };
}

function sourceOf<Value>({choices}: ChoiceOptions<Value>): ChoiceSource<Value> {
  if (Array.isArray(choices)) return {list: () => choices};
  if ("list" in choices && typeof choices.list === "function") return choices as ChoiceSource<Value>;
  const listed = Object.entries(choices).map(([key, label]) => ({key, label: String(label), value: key as Value}));
  return {list: () => listed};
}

/** The choice that a link names. */
export function findChoice<Value>(choices: readonly Choice<Value>[], text: string): Choice<Value> | undefined {
  return (
    choices.find(({key}) => key === text) ??
    choices.find(({key, aliases = []}) =>
      [key, ...aliases].some((name) => normalisedName(name) === normalisedName(text))
    )
  );
}

function normalisedName(name: string): string {
  return name.toLowerCase().replace(/\s/g, "");
}

function items(choices: readonly Choice<unknown>[]): HTMLElement[] {
  return [...new Set(choices.map(({group}) => group))].flatMap((heading): HTMLElement | HTMLElement[] => {
    const options = choices.filter(({group}) => group === heading).map((c) => html("option", {value: c.key}, c.label));
    return heading ? html("optgroup", {label: heading}, options) : options;
  });
}

function menu(label: string, source: ChoiceSource<unknown>, {id, name, change}: ControlContext): Control {
  const select = html("select", {id, name}, items(source.list()));
  const unknown = html("option", {disabled: true});
  const link = source.link ? [html("a", {class: "field-link", href: source.link.href}, source.link.label)] : [];
  let shown: {text: string; reading?: Reading<unknown>} | undefined;

  function show(text: string, reading?: Reading<unknown>): void {
    shown = {text, reading};
    if (reading) unknown.remove();
    else select.prepend(Object.assign(unknown, {value: text, textContent: text}));
    update(select, {value: reading?.text ?? text});
  }

  select.addEventListener("change", () => change(select.value));
  source.watch?.(() => {
    if (shown && !select.isConnected) return;
    const choices = source.list();
    select.replaceChildren(...items(choices));
    if (!shown) return;
    show(shown.text, shown.reading);
    // The page is worked out again only if its own choice has come, gone or changed.
    if (findChoice(choices, shown.text)?.value !== shown.reading?.value) change(shown.text);
  });
  return {nodes: [html("label", {for: id}, label), select, ...link], input: select, show};
}

function radios(label: string, choices: readonly Choice<unknown>[], {id, name, change}: ControlContext): Control {
  const buttons = choices.map(({key}) => html("input", {type: "radio", name, value: key}));
  const labels = buttons.map((button, k) => html("label", {}, button, choices[k].label));
  const set = html("div", {id, class: "field-radios", role: "radiogroup", "aria-labelledby": `${id}-label`}, labels);
  for (const button of buttons) button.addEventListener("change", () => change(button.value));
  return {
    nodes: [html("span", {id: `${id}-label`}, label), set],
    input: set,
    show: (_, reading) => buttons.forEach((button) => (button.checked = button.value === reading?.text))
  };
}
