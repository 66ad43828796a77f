import {checkOptions, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";

/** The latest version of a stored format, unless it says otherwise. */
export const VERSION = 1;

/** A record's fields, less its format and version. */
export function bodyOf(
  record: unknown,
  kind: string,
  needed: string[],
  optional: string[],
  latest = VERSION
): Record<string, unknown> {
  const {format, version, ...body} = Object(record) as Record<string, unknown>;
  if (format !== kind)
    throw new InputError("format", `The record's format is ${quote(format)}, not "${kind}".`, "unreadable");
  if (Number.isInteger(version) && (version as number) > latest) {
    throw new InputError(
      "version",
      `It was saved by a newer release of Life Contingencies, in version ${version} of the format. ` +
        `This release reads ${latest > 1 ? "up to " : ""}version ${latest}.`,
      "newer-version"
    );
  }
  if (!Number.isInteger(version) || (version as number) < 1)
    throw new InputError("format", `The record's version cannot be ${quote(version)}.`, "unreadable");
  const missing = needed.find((key) => body[key] === undefined);
  if (missing) throw new InputError(missing, `The record has no ${missing}.`, "missing");
  return checkOptions("The record", body, [...needed, ...optional]);
}
