import {sha256} from "@noble/hashes/sha2.js";

/** The SHA-256 of a value's JSON, in hexadecimal. JSON writes a number in just one way, and loses none of it. */
export function digest(value: unknown): string {
  const bytes = sha256(new TextEncoder().encode(JSON.stringify(value)));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
