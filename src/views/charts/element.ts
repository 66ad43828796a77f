/** What can go inside an element. A string is always text, never markup. */
export type ElementContent = Node | string | false | null | undefined | readonly ElementContent[];

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** Makes an HTML element in the given document. An attribute that is `false` or `undefined` is left out. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  document: Document,
  tag: Tag,
  attributes: Attributes = {},
  ...content: ElementContent[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) node.setAttribute(name, value === true ? "" : String(value));
  }
  append(node, content);
  return node;
}

function append(parent: Element, content: ElementContent): void {
  if (Array.isArray(content)) for (const item of content) append(parent, item);
  else if (content) parent.append(content as Node | string);
}
