/** Markup that is safe to print. Any plain string is text. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"};

export const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => ENTITIES[character]);

export function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  return typeof content === "string" ? escaped(content) : content ? content.map(markupOf).join("") : "";
}

/** A template whose values are escaped. Its own line breaks become single spaces. */
export function markup(strings: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(strings.map((part, k) => part.replace(/\s*\n\s*/g, " ") + markupOf(values[k])).join(""));
}

/** A paragraph. */
export function p(strings: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(`<p>${markup(strings, ...values).markup.trim()}</p>\n`);
}

export function list(items: readonly Content[]): Html {
  return markup`<ul>${items.filter(Boolean).map((item) => markup`<li>${item}</li>`)}</ul>`;
}
