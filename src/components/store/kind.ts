import {InputError} from "../../lib/input/input-error.js";

/** All that the store needs to know about one kind of record. List a new kind's shelf in `shelves.ts`. */
export interface RecordKind<Value> {
  /** Its name in the database and in saved files, which can never change. */
  readonly id: string;
  /** What one is called, such as "report draft". */
  readonly noun: string;
  /** The record as JSON, with a `format` and a `version`. */
  encode(value: Value): string;
  /** Throws if the record will not do: an InputError on the field `version` if it is from a later release. */
  decode(record: unknown): Value;
  nameOf(value: Value): string;
  /** A few words that tell it from others of the same name. */
  about(value: Value): string;
  /** The page that opens it. */
  page(key: string): string;
  /** For what is picked and not written, such as a table: its content decides its key, and it holds its own name. */
  readonly fingerprinted?: {keyOf(value: Value): string; renamed(value: Value, name: string): Value};
  /** The part that is the reader's work, if the record holds more. Two with the same are one. */
  work?(value: Value): string;
  /** What it becomes on coming from a file. */
  restored?(value: Value): Value;
  /** Its key in Web Storage in version 0.1, less any fingerprint, and what a record there holds, oldest first. */
  readonly released?: {readonly key: string; decode?(record: unknown): Value[]};
}

/** Why a record cannot be used. */
export interface Fault {
  readonly reason: string;
  readonly newer?: boolean;
}

export const workOf = <Value>(kind: RecordKind<Value>, value: Value): string => (kind.work ?? kind.encode)(value);

/** What `decode` makes of a record's text, or why it makes nothing. */
export function decoded<Value>(text: string, decode: (record: unknown) => Value): {value: Value} | Fault {
  try {
    return {value: decode(JSON.parse(text))};
  } catch (error) {
    if (!(error instanceof InputError)) return {reason: "It is damaged: its text is not a whole record."};
    if (error.code === "newer-version") return {reason: error.message, newer: true};
    return {reason: `It is damaged. ${error.message}`};
  }
}

/** The value in a record that is held under this key. */
export function readRecord<Value>(kind: RecordKind<Value>, key: string, text: string): {value: Value} | Fault {
  const found = decoded(text, kind.decode);
  if ("value" in found && kind.fingerprinted && !key.startsWith(kind.fingerprinted.keyOf(found.value))) {
    return {reason: "It is damaged: its rates do not match their fingerprint."};
  }
  return found;
}
