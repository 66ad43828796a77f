import {checkNumber} from "../../input/check.js";
import type {AliasTable} from "./alias.js";

export const MAX_SEED = 2 ** 32 - 1;
const GOLDEN = 0x9e3779b9;

export function checkSeed(seed: unknown): number {
  return checkNumber("seed", seed, {min: 0, max: MAX_SEED, whole: true});
}

/** MurmurHash3's finaliser: changing any one bit of the input changes about half the bits of the output. */
function scramble(z: number): number {
  z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
  z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
  return z ^ (z >>> 16);
}

const RAW: AliasTable = {lowBits: 0, columns: new Int32Array()};

/**
 * Blackman and Vigna's generator xoshiro128**, of period 2^128 − 1. It fills `words`, and moves `state` on. Given a
 * table, it writes the outcome of each word instead, which is quicker than a second pass.
 */
export function xoshiro(state: Int32Array, words: Int32Array, {columns, lowBits}: AliasTable = RAW): void {
  const shift = lowBits & 31;
  const low = (1 << shift) - 1;
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let k = 0, n = words.length; k < n; k++) {
    const five = Math.imul(b, 5);
    const word = Math.imul((five << 7) | (five >>> 25), 9);
    if (shift === 0) words[k] = word;
    else {
      // This masks, since a processor could not predict a branch.
      const other = columns[word >>> shift];
      const own = ((word & low) - (other & low)) >> 31;
      words[k] = (other ^ ((other ^ word) & own)) >>> shift;
    }
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}

/**
 * Random numbers that depend only on a seed and the number of a stream. Give each scenario a stream of its own, and it
 * comes out the same however many others are run. It is not for secrets.
 */
export class Random {
  private readonly state = new Int32Array(4);
  private readonly pair = new Int32Array(2);
  private spare: number | undefined;

  constructor(seed: number, stream = 0) {
    // Each round can be undone, so no two streams start from the same state, and none from all zeros.
    let [left, right] = [checkSeed(seed) | 0, stream | 0];
    for (let round = 1; round <= 8; round++) {
      const mixed = left ^ scramble((right + Math.imul(round, GOLDEN)) | 0);
      left = right;
      right = this.state[round % 4] = mixed;
    }
  }

  /** Gives every element 32 random bits, or an outcome drawn from a table. */
  fill(words: Int32Array, table?: AliasTable): void {
    xoshiro(this.state, words, table);
  }

  /** A number strictly between 0 and 1, from 52 random bits. */
  uniform(): number {
    this.fill(this.pair);
    return ((this.pair[0] >>> 0) * 2 ** 20 + (this.pair[1] >>> 12) + 0.5) / 2 ** 52;
  }

  /** A whole number from `least` to `most`, each as likely as the next. */
  whole(least: number, most: number): number {
    return least + Math.floor(this.uniform() * (most - least + 1));
  }

  /** A standard normal number. Marsaglia's polar method makes two at a time. */
  normal(): number {
    const spare = this.spare;
    this.spare = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const u = 2 * this.uniform() - 1;
      const v = 2 * this.uniform() - 1;
      const square = u * u + v * v;
      if (square >= 1) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spare = v * scale;
      return u * scale;
    }
  }
}
