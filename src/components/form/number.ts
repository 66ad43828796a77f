import {InputError} from "../../lib/input/input-error.js";
import {formatNumber} from "../../lib/notation/format.js";
import {html, update} from "../elements/html.js";
import type {Control, ControlContext, Field, FieldOptions, Values} from "./field.js";
import {parseNumber, writeNumber} from "./parse-number.js";

type Range = readonly [number, number];

/** Hard limits. `min` and `max` are allowed themselves; `above` and `below` are not. */
export interface Limits {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
  readonly whole?: boolean;
}

export interface NumberOptions extends FieldOptions, Limits {
  /** The default. Only an optional field can do without. */
  readonly value?: number;
  /** The slider's ends, which may follow other fields. A typed value may lie outside them. */
  readonly slider?: Range | ((values: Values) => Range);
  readonly step?: number;
  /** Whether the slider moves through round amounts (100, 150, 200, … 1,000, 1,500, …) in place of even steps. */
  readonly log?: boolean;
  /** Shown after the label: "years", "€". */
  readonly unit?: string;
  /** Allows a blank, delivered as `undefined`. Give the words for what a blank means, such as "for life". */
  readonly optional?: string;
}

type NumberField<Options> = Field<Options extends {optional: string} ? number | undefined : number>;

/** A text box with a slider. */
export function number<Options extends NumberOptions>(options: Options): NumberField<Options> {
  const {label, value, slider, unit, optional} = options;
  const large = Math.max(value ?? 0, typeof slider === "object" ? slider[1] : 0) >= 1000;
  const parse = (text: string) => parseNumber(unit ? text.replace(unit, "") || text : text, {field: label, large});
  const write = (value: number) => writeNumber(value, {large});

  const field: Field<number | undefined> = {
    ...options,
    initial: value === undefined ? "" : write(value),
    read(text) {
      if (!text.trim()) {
        if (optional) return {value: undefined, text: "", shown: optional};
        throw new InputError(
          label,
          `Type a number${value === undefined ? "" : `, such as ${write(value)}`}.`,
          "missing"
        );
      }
      const typed = checkLimits(parse(text), options);
      return {value: typed, text: write(typed), shown: withUnit(typed, unit)};
    },
    follow(text, before, after) {
      if (typeof slider !== "function" || !text.trim()) return text;
      const [typed, [oldLow, oldHigh], [low, high]] = [parse(text), slider(before), slider(after)];
      if (typed > high && typed <= oldHigh) return write(high);
      return typed < low && typed >= oldLow ? write(low) : text;
    },
    control: (context) => numberControl(options, context, write)
  };
  return field as NumberField<Options>;
}

/** Typed, limited and linked as a percentage (`value: 3`), and delivered as a fraction (0.03). */
export function percent<Options extends NumberOptions>(options: Options): NumberField<Options> {
  const field: Field<number | undefined> = number({step: 0.25, ...options, unit: "%"});
  const read = (text: string) => {
    const {value, ...rest} = field.read(text);
    return {...rest, value: value && Number((value / 100).toPrecision(15))};
  };
  return {...field, read} as NumberField<Options>;
}

export function withUnit(value: number, unit = ""): string {
  const text = formatNumber(value);
  if (/^[€$£]$/.test(unit)) return text.replace(/^−?/, (minus) => minus + unit);
  return unit.length > 1 ? `${text} ${value === 1 ? unit.replace(/s$/, "") : unit}` : text + unit;
}

export function checkLimits(
  value: number,
  {label, unit, whole, min, max, above, below}: Limits & Pick<NumberOptions, "label" | "unit">
): number {
  const refuse = (rule: string, limit?: number) => {
    const bound = limit === undefined ? "" : ` ${withUnit(limit, unit)}`;
    throw new InputError(
      label,
      `${label} must be ${rule}${bound}, not ${String(value).replace("-", "−")}.`,
      "out-of-range"
    );
  };
  if (min !== undefined && value < min) refuse("at least", min);
  if (max !== undefined && value > max) refuse("at most", max);
  if (above !== undefined && value <= above) refuse("more than", above);
  if (below !== undefined && value >= below) refuse("less than", below);
  if (whole && !Number.isInteger(value)) refuse("a whole number");
  return value;
}

function roundAmounts([low, high]: Range): number[] {
  const amounts: number[] = [];
  for (let power = Math.floor(Math.log10(low || 1)); 10 ** power <= high; power++) {
    for (const digits of [1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9]) amounts.push(Number(`${digits}e${power}`));
  }
  return amounts.filter((amount) => amount >= low && amount <= high);
}

function numberControl(
  {label, unit, slider, step = 1, log, optional}: NumberOptions,
  {id, name, change}: ControlContext,
  write: (value: number) => string
): Control {
  const box = html("input", {id, name, type: "text", autocomplete: "off", spellcheck: "false", placeholder: optional});
  // A phone's number pad has no minus sign.
  if (unit !== "%" && !(typeof slider === "object" && slider[0] < 0)) box.inputMode = "decimal";
  const range = html("input", {type: "range", "aria-label": `${label}, slider`, step: log ? 1 : step});
  const title = html("label", {for: id}, label, unit && html("span", {class: "field-unit"}, ` (${unit})`));
  let amounts: number[] | undefined;

  box.addEventListener("input", () => change(box.value));
  range.addEventListener("input", () => change(write(amounts?.[range.valueAsNumber] ?? range.valueAsNumber), "slid"));

  return {
    nodes: [html("div", {class: "field-line"}, title, box), ...(slider ? [range] : [])],
    input: box,
    show(text, reading, values) {
      update(box, {value: text});
      const ends = typeof slider === "function" ? slider(values) : slider;
      if (!ends?.every(Number.isFinite)) return;
      amounts = log ? roundAmounts(ends) : undefined;
      const [min, max] = (amounts ? [0, amounts.length - 1] : ends).map(String);
      update(range, {min, max});
      if (!reading) return;
      const typed = reading.text ? Number(reading.text) : ends[1];
      const value = String(amounts ? amounts.filter((amount) => amount <= typed).length - 1 : typed);
      update(range, {value, ariaValueText: reading.shown});
    }
  };
}
