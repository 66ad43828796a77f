import {Option} from "commander";
import {checkNumber, quote} from "../../lib/input/check.js";
import {InputError, type Range} from "../../lib/input/input-error.js";
import type {FlatRate} from "../../lib/interest/interest.js";
import type {Terminal} from "../shared/command.js";
import {rateFlag} from "../shared/flags.js";

/** Reads a percentage for this flag, as a fraction. `range` is in per cent. */
export function percentReader(flags: string, range: Range, terminal: Terminal): (typed: string) => number {
  const option = rateFlag(flags, "", 0, terminal);
  return (typed) => {
    // A rate of interest cannot be −100%, but a change can.
    const rate = /^-100 ?%?$/.test(typed) ? -1 : option.parseArg!<FlatRate | undefined>(typed, undefined)!.rate;
    checkNumber(option.attributeName(), 100 * rate, range, "percentage");
    return rate;
  };
}

/** Its value is a fraction. */
export function percentFlag(flags: string, description: string, range: Range, terminal: Terminal): Option {
  return new Option(flags, description).argParser(percentReader(flags, range, terminal));
}

/** Its value is a list of fractions. "2,5" could be one rate with a decimal comma, so each needs its sign. */
export function percentsFlag(flags: string, description: string, range: Range, terminal: Terminal): Option {
  const option = new Option(flags, description);
  const read = percentReader(flags, range, terminal);
  return option.argParser((typed) => {
    const rates = typed.split(",");
    if (rates.length === 1 || rates.every((rate) => rate.includes("%"))) return rates.map(read);
    throw new InputError(
      option.attributeName(),
      `${quote(typed)} is unclear. Write one rate as 2.5%, and a list as 10%,6%,3%.`,
      "wrong-type"
    );
  });
}
