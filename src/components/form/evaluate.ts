import {InputError} from "../../lib/input/input-error.js";
import type {Field, Reading, Values} from "./field.js";
import {forReader} from "./for-reader.js";

export type Fields = Readonly<Record<string, Field>>;
export type Texts = Readonly<Record<string, string>>;
export type ValuesOf<F extends Fields> = {[Name in keyof F]: F[Name] extends Field<infer Value> ? Value : never};

/** Where a message goes when no field answers for it. */
export const WHOLE_FORM = "";

export interface State {
  readonly values: Values;
  readonly readings: ReadonlyMap<string, Reading<unknown>>;
  readonly hidden: ReadonlySet<string>;
  /** Messages, by the name of the field. */
  readonly errors: ReadonlyMap<string, string>;
}

/** Reads the text of every field. A field that does not apply takes its default, and cannot be at fault. */
export function readFields(fields: Fields, texts: Texts): State {
  const values: Record<string, unknown> = {};
  const readings = new Map<string, Reading<unknown>>();
  const hidden = new Set<string>();
  const errors = new Map<string, string>();
  for (const [name, field] of Object.entries(fields)) {
    try {
      const reading = field.read(texts[name]);
      readings.set(name, reading);
      values[name] = reading.value;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.set(name, error.message);
    }
  }
  for (const [name, field] of Object.entries(fields)) {
    if (!field.when || field.when(values)) continue;
    hidden.add(name);
    errors.delete(name);
    values[name] = field.read(field.initial).value;
  }
  return {values, readings, hidden, errors};
}

/** The visible field that an error from the library belongs beside. */
export function fieldFor(error: Pick<InputError, "field">, fields: Fields, {hidden}: State): string {
  const visible = Object.keys(fields).filter((name) => !hidden.has(name));
  if (visible.includes(error.field)) return error.field;
  return visible.find((name) => fields[name].answersFor?.includes(error.field)) ?? WHOLE_FORM;
}

/** The fields' state for these texts, and their values with what `compute` makes of them if nothing is wrong. */
export function evaluate<F extends Fields, Result extends object>(
  fields: F,
  texts: Texts,
  compute?: (values: ValuesOf<F>) => Result | undefined
): [State, (ValuesOf<F> & Result)?] {
  const state = readFields(fields, texts);
  if (state.errors.size) return [state];
  const refuse = (name: string, message: string): [State] => [{...state, errors: new Map([[name, message]])}];
  try {
    return [state, {...state.values, ...compute?.(state.values as ValuesOf<F>)} as ValuesOf<F> & Result];
  } catch (error) {
    if (error instanceof InputError) {
      const name = fieldFor(error, fields, state);
      return refuse(name, forReader(error, fields[name]?.label));
    }
    reportError(error);
    return refuse(WHOLE_FORM, `This could not be worked out. ${String(error)}`);
  }
}

/** After a slider has moved, brings along the fields whose sliders end where it stands. */
export function followSlider(fields: Fields, texts: Texts, before: Values): Texts {
  const {values, readings} = readFields(fields, texts);
  const follow = (name: string) => readings.has(name) && fields[name].follow?.(texts[name], before, values);
  return Object.fromEntries(Object.keys(fields).map((name) => [name, follow(name) || texts[name]]));
}

/** Each field that shows in both states and differs between them: "Age: 30 years → 45 years". */
export function changesBetween(fields: Fields, before: State, after: State): string[] {
  return Object.entries(fields).flatMap(([name, {label}]) => {
    const [was, now] = [before, after].map(({readings, hidden}) =>
      hidden.has(name) ? undefined : readings.get(name)?.shown
    );
    return was !== undefined && now !== undefined && was !== now ? [`${label}: ${was} → ${now}`] : [];
  });
}
