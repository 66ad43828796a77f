import type {BasisFile} from "../../report/basis/schema.js";
import type {Field} from "../form/field.js";
import {number, type NumberOptions, percent} from "../form/number.js";
import {writeNumber} from "../form/parse-number.js";
import {text} from "../form/simple.js";
import {html} from "../elements/html.js";

/** A field that stands for a part of the basis. */
export interface Entry extends Field {
  /** Its text for the value that a basis holds at its path. By default, the value as a string, or `initial`. */
  write?(value: never, basis: BasisFile): string;
  /** By default, its value goes at its path. */
  put?(basis: BasisFile, value: never): BasisFile;
}

export const percentText = (fraction: number): string => String(Number((fraction * 100).toPrecision(15)));

export function amount(options: NumberOptions): Entry {
  // A default in the thousands is what has the field read "1,000" as a thousand.
  const field = number({min: 0, ...options, value: 1000});
  return {...field, initial: "", write: (value: number) => writeNumber(value, {large: true})};
}

export function share(options: NumberOptions): Entry {
  return {...percent(options), write: percentText};
}

/** Several lines of the author's words. */
export function prose(label: string, hint?: string): Entry {
  return {
    ...text({label, hint, parse: (typed) => typed || undefined}),
    control({id, name, change}) {
      const box = html("textarea", {id, name, rows: 4});
      box.addEventListener("input", () => change(box.value));
      return {
        nodes: [html("label", {for: id}, label), box],
        input: box,
        show(typed) {
          if (box.value !== typed) box.value = typed;
        }
      };
    }
  };
}
