/** The values of a form's other fields. One that cannot be read just now is missing. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a field cannot know which form it will be part of
export type Values = Readonly<Record<string, any>>;

export interface FieldOptions {
  readonly label: string;
  /** A line of help under the field. */
  readonly hint?: string;
  /** The library's other names for this input, so that its errors come here: `["benefit"]` for the capital. */
  readonly answersFor?: readonly string[];
  /** Shows the field only when it applies. While it is hidden, it delivers its default. */
  when?(values: Values): boolean;
  /** The legend of the group that it is in. */
  readonly group?: string;
}

/** One input. Its state is text, which is what the reader types and what the address holds. */
export interface Field<Value = unknown> extends FieldOptions {
  readonly initial: string;
  /** Throws an InputError if the text will not do. */
  read(text: string): Reading<Value>;
  /** What must arrive before the field can be read, if anything. */
  pending?(): Promise<unknown> | undefined;
  control(context: ControlContext): Control;
  /** New text for this field, when a slider has moved the range it lay in. */
  follow?(text: string, before: Values, after: Values): string;
}

export interface Reading<Value> {
  readonly value: Value;
  /** As it goes in the address. */
  readonly text: string;
  /** As a reader would say it. */
  readonly shown: string;
  /** Something the reader should know about this value, shown under the field. */
  readonly note?: string;
}

export interface ControlContext {
  readonly id: string;
  readonly name: string;
  change(text: string, how?: "slid"): void;
}

export interface Control {
  readonly nodes: readonly Node[];
  /** The element that a message is tied to. */
  readonly input: HTMLElement;
  /** `reading` is missing when the text cannot be read. */
  show(text: string, reading: Reading<unknown> | undefined, values: Values): void;
}

/** Puts fields under a legend: `form({...group("The insured", {age, term}), rate})`. */
export function group<Fields extends Record<string, Field>>(legend: string, fields: Fields): Fields {
  const entries = Object.entries(fields).map(([name, field]) => [name, {...field, group: legend}]);
  return Object.fromEntries(entries) as Fields;
}
