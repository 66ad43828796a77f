// The kinds of flag that commands share.
import {Option} from "commander";
import {checkNumber, quote} from "../../lib/input/check.js";
import {InputError, type Range} from "../../lib/input/input-error.js";
import {type FlatRate, flatRate} from "../../lib/interest/interest.js";
import {formatRate} from "../../lib/notation/format.js";
import {note, type Terminal} from "./command.js";

export type OutputFormat = "text" | "csv" | "json";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A bare rate smaller than this is more often a fraction typed by mistake than a percentage. */
const LIKELY_FRACTION = 0.2;

/** A script must mean the same in every country, so there is one way to write a number. */
function decimal(field: string, digits: string, typed = digits): number {
  if (DECIMAL.test(digits)) return Number(digits) || 0;
  const hint = /\d[,' ]\d/.test(digits) ? " Use a decimal point, and nothing between the thousands." : "";
  throw new InputError(field, `${quote(typed)} is not a number.${hint}`, "wrong-type");
}

export function numberFlag(flags: string, description: string, value: number, range: Range = {}): Option {
  const option = new Option(flags, description).default(value);
  const field = option.attributeName();
  const label = option.name().replaceAll("-", " ");
  return option.argParser((text) => checkNumber(field, decimal(field, text.trim()), range, label));
}

/** Its value is a `FlatRate`. With or without the sign, what is typed is a percentage. */
export function rateFlag(flags: string, description: string, value: number, terminal: Terminal): Option {
  const option = new Option(flags, description).default(flatRate(value), formatRate(value));
  const field = option.attributeName();
  return option.argParser((text): FlatRate => {
    const percent = decimal(field, text.replace(/%\s*$/, "").trim(), text);
    checkNumber(field, percent, {above: -100}, "percentage");
    if (!text.includes("%") && percent !== 0 && Math.abs(percent) < LIKELY_FRACTION) {
      const meant = formatRate(percent);
      note(terminal, `${option.long} ${text} is read as ${percent}%. For ${meant}, write ${option.long} ${meant}.`);
    }
    // Dividing by 100 can leave a stray last digit: 1.1 / 100 is 0.011000000000000001.
    return flatRate(Number((percent / 100).toPrecision(15)));
  });
}

export function choiceFlag(flags: string, description: string, value: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).default(value);
}

export function formatFlag(): Option {
  return choiceFlag("--format <format>", "how to print the results", "text", ["text", "csv", "json"]);
}
