import {deflateSync, inflateSync, strFromU8, strToU8} from "fflate";
import {InputError} from "../../lib/input/input-error.js";

const PREFIX = "#cells=";
const VERSION = "1";
const MAX_CELLS = 200;
const MAX_BYTES = 1_000_000;
const MAX_PACKED = 200_000;

export function isCells(value: unknown): value is string[] {
  return Array.isArray(value) && value.length > 0 && value.every((cell) => typeof cell === "string");
}

/** Cells as the end of an address. A browser sends that part to no server. */
export function toFragment(cells: readonly string[]): string {
  const bytes = deflateSync(strToU8(JSON.stringify(cells)), {level: 9});
  const packed = btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${PREFIX}${VERSION}.${packed}`;
}

function unpack(packed: string): unknown {
  if (packed.length > MAX_PACKED) return undefined;
  try {
    const bytes = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
    return JSON.parse(strFromU8(inflateSync(bytes, {out: new Uint8Array(MAX_BYTES)})));
  } catch {
    return undefined;
  }
}

/** The cells in the end of an address, if it is meant to have any. */
export function fromFragment(fragment: string): string[] | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined;
  const [version, packed = ""] = fragment.slice(PREFIX.length).split(".");
  if (Number(version) > Number(VERSION))
    throw new InputError("link", "This link is from a later version of the site.", "newer-version");
  const cells = unpack(packed);
  if (version === VERSION && isCells(cells) && cells.length <= MAX_CELLS) return cells;
  const limits = `${MAX_CELLS} cells, 1 MB of code and ${MAX_PACKED.toLocaleString("en-GB")} characters`;
  throw new InputError(
    "link",
    `This link is cut short or damaged, or is past a link’s limits of ${limits}.`,
    "unreadable"
  );
}
