import {sum} from "../../numeric/sum.js";

/**
 * Walker's alias method. The outcomes are packed into equal columns, no more than two to a column, so a draw takes one
 * comparison however many outcomes there are.
 */
export interface AliasTable {
  /** A random word's high bits choose the column. This many low bits are left to choose within it. */
  readonly lowBits: number;
  /** For each column: as low bits, the cut under which it gives its own number; as high bits, what it gives otherwise. */
  readonly columns: Int32Array;
}

/**
 * Shares out the 2^32 words among the outcomes in whole numbers. The chance of any run of outcomes, a tail included,
 * is then right to within 2^−32, and an impossible outcome is never drawn.
 */
export function aliasTable(probabilities: readonly number[]): AliasTable {
  const highBits = Math.max(2, Math.ceil(Math.log2(probabilities.length)));
  const lowBits = 32 - highBits;
  const room = 2 ** lowBits;
  const total = sum(probabilities);
  let [covered, shared] = [0, 0];
  const words = Array.from({length: 2 ** highBits}, (_, k) => {
    const before = shared;
    covered += probabilities[k] ?? 0;
    shared = Math.round((covered / total) * 2 ** 32);
    return shared - before;
  });

  const columns = Int32Array.from(words, (_, k) => k << lowBits);
  const short = [...words.keys()].filter((k) => words[k] < room);
  const over = [...words.keys()].filter((k) => words[k] > room);
  while (short.length) {
    const [taker, giver] = [short.pop()!, over.pop()!];
    columns[taker] = (giver << lowBits) | words[taker];
    words[giver] -= room - words[taker];
    if (words[giver] !== room) (words[giver] < room ? short : over).push(giver);
  }
  return {lowBits, columns};
}
