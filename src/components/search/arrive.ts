// A result's link names its section. This goes on to the passage that was found, which may be screens further down.

const SEARCHED_WORDS_KEY = "life-contingencies/sought-words";

/** Leaves the words for the page that is about to open. */
export function leaveWords(stems: readonly string[]): void {
  try {
    sessionStorage.setItem(SEARCHED_WORDS_KEY, stems.join(" "));
  } catch {
    // With storage blocked, the page opens at the section's heading.
  }
}

export function takeWords(): string[] | undefined {
  try {
    const words = sessionStorage.getItem(SEARCHED_WORDS_KEY);
    sessionStorage.removeItem(SEARCHED_WORDS_KEY);
    return words?.split(" ");
  } catch {
    return undefined;
  }
}

/** Resolves when the page's cells have filled in, and it is shown. */
export async function whenShown(): Promise<void> {
  while (document.documentElement.classList.contains("settling")) await new Promise(requestAnimationFrame);
}

/** Brings the linked section's best passage into sight, marks it for a moment, and starts the keyboard from there. */
export async function showPassage(id: string, stems: readonly string[]): Promise<void> {
  const {bestPassage, placesOf} = await import("./tokens.js");
  const blocks = [...document.querySelectorAll<HTMLElement>("main :is(h1, h2, h3, p, li, dt, dd, tr)")].filter(
    (block) => !block.closest(".observablehq--block")
  );
  const [heading, ...rest] = blocks.slice(id ? blocks.findIndex((block) => block.id === id) : 0);
  const end = rest.findIndex((block) => block.matches("h1, h2, h3"));
  const section = [heading, ...(end < 0 ? rest : rest.slice(0, end))];
  const texts = section.map((block) => block.textContent ?? "");
  const best = bestPassage(texts, stems);
  const passage = placesOf(texts[best], stems).length > 0 ? section[best] : heading;

  for (let fold = passage.closest("details"); fold; fold = fold.parentElement!.closest("details")) fold.open = true;
  heading.scrollIntoView({behavior: "instant"});
  if (passage.getBoundingClientRect().bottom > innerHeight)
    passage.scrollIntoView({behavior: "instant", block: "center"});
  passage.tabIndex = -1;
  passage.classList.add("found");
  passage.focus({preventScroll: true});
  passage.addEventListener("blur", () => (passage.removeAttribute("tabindex"), passage.classList.remove("found")), {
    once: true
  });
}
