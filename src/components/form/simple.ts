import {InputError} from "../../lib/input/input-error.js";
import {html, update} from "../elements/html.js";
import type {Field, FieldOptions} from "./field.js";

/** A tick box. The address says `true` or `false`. */
export function toggle(options: FieldOptions & {readonly value?: boolean}): Field<boolean> {
  return {
    ...options,
    initial: String(options.value ?? false),
    read(text) {
      const value = /^(true|yes|on|1)$/i.test(text);
      if (value || /^(false|no|off|0)$/i.test(text)) return {value, text: String(value), shown: value ? "yes" : "no"};
      throw new InputError(options.label, `“${text}” is neither true nor false. Tick or clear the box.`, "wrong-type");
    },
    control({id, name, change}) {
      const box = html("input", {id, name, type: "checkbox"});
      box.addEventListener("change", () => change(String(box.checked)));
      return {
        nodes: [html("label", {class: "field-toggle"}, box, options.label)],
        input: box,
        show: (_, reading) => Object.assign(box, {checked: reading?.value === true, indeterminate: !reading})
      };
    }
  };
}

interface TextOptions<Value> extends FieldOptions {
  readonly value?: string;
  readonly placeholder?: string;
  /** Turns the text into the value, or throws an InputError. */
  readonly parse?: (text: string) => Value;
  /** The value in words, shown under the field so that the reader can see how the text was read. */
  readonly describe?: (value: Value) => string;
}

/** A line of text. */
export function text<Value = string>(options: TextOptions<Value>): Field<Value> {
  const {label, value = "", placeholder, describe, parse = (text) => text as Value} = options;
  return {
    ...options,
    initial: value,
    read(text) {
      const value = parse(text);
      const words = describe?.(value);
      return {value, text, shown: text, ...(words && {note: `Read as ${words}.`})};
    },
    control({id, name, change}) {
      const box = html("input", {id, name, type: "text", autocomplete: "off", placeholder});
      box.addEventListener("input", () => change(box.value));
      return {
        nodes: [html("label", {for: id}, label), box],
        input: box,
        show(text) {
          update(box, {value: text});
        }
      };
    }
  };
}
