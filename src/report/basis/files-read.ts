import {curveFingerprint} from "../../lib/interest/fingerprint.js";
import {fingerprint} from "../../lib/mortality/fingerprint.js";
import {digest} from "../../lib/numeric/digest.js";
import {decodeCurve, decodeTable} from "../../lib/stored/records.js";
import {decodeScale} from "../../lib/stored/scale-record.js";
import {fieldOf, FILE_PLACES, type FilePlace} from "./named-files.js";
import type {BasisFile} from "./schema.js";

const FINGERPRINTS: Record<FilePlace["holds"], (contents: unknown) => string> = {
  table: (record) => fingerprint(decodeTable(record)),
  curve: (record) => curveFingerprint(decodeCurve(record)),
  scale: (record) => fingerprint(decodeScale(record)),
  policies: digest
};

/** The fingerprint of the table, curve, scale or policies that a basis holds in full at this field. */
export function fingerprintAt(file: BasisFile, field: string): string | undefined {
  const [place, contents] = [FILE_PLACES.find((one) => one.field === field), fieldOf(file, field)];
  return place && typeof contents === "object" ? FINGERPRINTS[place.holds](contents) : undefined;
}

/** The files that the basis was read from, less any whose contents have since been changed or replaced. */
export function filesRead(file: BasisFile): NonNullable<BasisFile["files"]> {
  return (file.files ?? []).filter((read) => read.fingerprint === fingerprintAt(file, read.field));
}
