import type {BasisFile} from "../../report/basis/schema.js";
import type {Field, Values} from "../form/field.js";
import {list, type ListOptions} from "../form/list.js";
import {number, type NumberOptions, percent} from "../form/number.js";
import {writeNumber} from "../form/parse-number.js";
import {text} from "../form/simple.js";
import {html} from "../elements/html.js";

/** A field that stands for a part of the basis. */
export interface FormEntry extends Field {
  /** What a basis holds for it, if that is not simply what is at its path. */
  held?(basis: BasisFile): unknown;
  /** Its text for the value that a basis holds. By default, the value as a string, or `initial`. */
  write?(value: never, basis: BasisFile): string;
  /** By default, its value goes at its path. */
  put?(basis: BasisFile, value: never): BasisFile;
  /** In place of `put`: the value that it makes together with other fields. */
  readonly partOf?: Compound;
}

export type Entries = Record<string, FormEntry>;

/** A value that can take several forms, such as a rate or a scale with its years, and so needs several fields. */
export interface Compound {
  readonly path: string;
  readonly names: readonly string[];
  /** May throw an InputError on one of those names. */
  assemble(values: Values): unknown;
}

export function compound(path: string, entries: Entries, assemble: Compound["assemble"]): Entries {
  const partOf = {path, names: Object.keys(entries), assemble};
  return Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, {...entry, partOf}]));
}

export type When = (values: Values) => boolean;

/** The same entries, shown only when this holds too. */
export function onlyWhen(when: When, entries: Entries): Entries {
  const narrowed = (entry: FormEntry): FormEntry => ({
    ...entry,
    when: (values) => when(values) && (entry.when?.(values) ?? true)
  });
  return Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, narrowed(entry)]));
}

/** The same entries, at paths under this one. */
export const under = (path: string, entries: Entries): Entries =>
  Object.fromEntries(Object.entries(entries).map(([key, entry]) => [`${path}.${key}`, entry]));

export const YEARS = {unit: "years", min: 0, max: 200};
export const RATE = {above: -100, below: 100};

export const percentText = (fraction: number): string => String(Number((fraction * 100).toPrecision(15)));

export function amount(options: NumberOptions): FormEntry {
  // A default in the thousands is what has the field read "1,000" as a thousand.
  const field = number({min: 0, ...options, value: 1000});
  return {...field, initial: "", write: (value: number) => writeNumber(value, {large: true})};
}

export function share(options: NumberOptions): FormEntry {
  return {...percent(options), write: percentText};
}

/** A list of plain numbers. A blank, where one is allowed, is no list. */
export function numbers(options: Omit<ListOptions, "unit">): FormEntry {
  const field = list({min: 0, unit: "", ...options});
  return {
    ...field,
    read(typed) {
      const reading = field.read(typed);
      return {...reading, value: reading.value.length > 0 ? reading.value : undefined};
    },
    write: (values: number[]) => values.map((value) => writeNumber(value, options)).join(" ")
  };
}

/** A line of the author's words. */
export const line = (
  label: string,
  parse: (typed: string) => unknown = (typed) => typed,
  placeholder?: string
): FormEntry => text({label, parse, placeholder});

/** Several lines of the author's words. */
export function prose(label: string, hint?: string): FormEntry {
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
