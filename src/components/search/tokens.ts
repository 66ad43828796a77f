// How text and queries are cut into words that can be compared.

const WORD = /[\p{L}\p{M}\p{N}]+(?:['’]s\b)?/gu;

/** These join a question together, and say nothing of its subject. */
const SMALL_WORDS = new Set(
  "a an and are as at be by can do doe for from how i in is it my of on or the to what when which why with".split(" ")
);

/** One form for a word, whatever its case, accents, number or spelling: "Annuities" is "annuity", and "ä" is "a". */
export function stemOf(word: string): string {
  return word
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/['’]s$/, "")
    .replace(/(?<=...)iz(?=e|ing|ation)/, "is")
    .replace(/^lives$/, "life")
    .replace(/^expectanc(y|ies)$/, "expectation")
    .replace(/(?<=..)ies$/, "y")
    .replace(/(?<=ss|x)es$|(?<=.[^siu])s$/, "");
}

export const stemsOf = (text: string): string[] => (text.match(WORD) ?? []).map(stemOf);

/** The words of a text that carry its meaning, or all of them if none does. */
export function keywordsOf(text: string): string[] {
  const stems = stemsOf(text);
  const keywords = stems.filter((stem) => !SMALL_WORDS.has(stem));
  return keywords.length > 0 ? keywords : stems;
}

/** Where the words with these stems begin and end in a text. */
export function placesOf(text: string, stems: readonly string[]): [start: number, end: number][] {
  return [...text.matchAll(WORD)]
    .filter(([word]) => stems.includes(stemOf(word)))
    .map(({0: word, index}) => [index, index + word.length]);
}

/** Whether the words hold this run of words. The run may end in the middle of its last, which is still being typed. */
export function holdsRun(words: readonly string[], run: readonly string[]): boolean {
  return ` ${words.join(" ")}`.includes(` ${run.join(" ")}`);
}

/** Which of some passages says most about these stems: the first that has them in a run, or else has most of them. */
export function bestPassage(passages: readonly string[], stems: readonly string[]): number {
  const merits = passages.map(keywordsOf).map((words) => {
    const found = stems.filter((stem) => words.includes(stem)).length;
    return found + Number(found > 0 && holdsRun(words, stems));
  });
  return merits.indexOf(Math.max(...merits));
}
