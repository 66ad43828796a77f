/** All that the slides write on a page, so that it can be taken off again. The stylesheet heeds it only on a screen. */
export interface Marks {
  /** Sets an attribute, or a custom property if the name begins with `--`. */
  set(node: Element, name: string, value?: string | number): void;
  clear(): void;
}

export function marks(): Marks {
  let made: [HTMLElement, string][] = [];
  return {
    set(element, name, value = "") {
      const node = element as HTMLElement;
      if (name.startsWith("--")) node.style.setProperty(name, String(value));
      else node.setAttribute(name, String(value));
      made.push([node, name]);
    },
    clear() {
      for (const [node, name] of made) {
        if (!name.startsWith("--")) node.removeAttribute(name);
        else node.style.removeProperty(name);
        if (node.getAttribute("style") === "") node.removeAttribute("style");
      }
      made = [];
    }
  };
}
