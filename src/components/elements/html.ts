import {element, type ElementContent} from "../../views/charts/element.js";

/** Makes an element in the page. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes?: Parameters<typeof element>[2],
  ...content: ElementContent[]
): HTMLElementTagNameMap[Tag] {
  return element(document, tag, attributes, content);
}

/** Sets only the properties that differ. Any write has the element laid out again, and an alert read aloud again. */
export function update<Node extends Element>(node: Node, properties: Partial<Node>): void {
  for (const key in properties) if (node[key] !== properties[key]) node[key] = properties[key]!;
}
