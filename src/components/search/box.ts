import {plural} from "../../lib/notation/format.js";
import {html} from "../elements/html.js";
import {leaveWords, showPassage} from "./arrive.js";
import type {Result} from "./rank.js";

export interface SearchBox {
  readonly node: HTMLElement;
  readonly input: HTMLInputElement;
}

/** A box that lists results as links while one types. `home` is the address of the site's first page. */
export function searchBox(home: string): SearchBox {
  const input = html("input", {
    type: "search",
    placeholder: "Search",
    "aria-label": "Search the notebook",
    "aria-keyshortcuts": "Control+K Meta+K",
    autocomplete: "off",
    spellcheck: "false",
    enterkeyhint: "go",
    maxlength: 200
  });
  const status = html("p", {role: "status"});
  const list = html("ol", {"aria-label": "Search results"});
  // The panel takes the focus from a click inside it, which Safari would give to no link, and so close the panel.
  const panel = html("div", {class: "search-results", tabindex: -1}, status, list);
  const node = html("div", {class: "search", role: "search"}, input, panel);

  let loading: Promise<(query: string) => Result[]> | undefined;
  let loaded = false;

  async function update(): Promise<void> {
    if (!loaded) status.textContent = input.value.trim() && "Loading the index…";
    try {
      const search = await (loading ??= import("./load.js").then(({loadSearch}) => loadSearch()));
      loaded = true;
      const query = input.value.trim();
      const results = search(query);
      const count =
        results.length > 0 ? `${plural(results.length, "section")}, best first` : `Nothing found for “${query}”`;
      status.textContent = query && count;
      list.replaceChildren(...results.map((result) => html("li", {}, linkTo(result, home))));
      panel.scrollTop = 0;
    } catch {
      loading = undefined;
      status.textContent = "The index could not be loaded. Check your connection, and reload the page.";
    }
  }

  input.addEventListener("focus", () => loaded || update());
  input.addEventListener("input", update);
  node.addEventListener("keydown", async (event) => {
    const stops = [input, ...list.querySelectorAll("a")];
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (event.isComposing) return;
    if (step) {
      event.preventDefault();
      stops.at((stops.indexOf(event.target as HTMLInputElement) + step) % stops.length)!.focus();
    } else if (event.key === "Escape" && input.value) {
      // On a phone, Escape would also close the menu.
      event.stopPropagation();
      input.value = "";
      input.focus();
      await update();
    } else if (event.key === "Enter" && event.target === input) {
      await update();
      list.querySelector("a")?.click();
    }
  });
  return {node, input};
}

function linkTo({section, stems, excerpt}: Result, home: string): HTMLAnchorElement {
  const {pathname, hash, href} = new URL(section.address, home);
  const here = pathname === location.pathname.replace(/\/$/, "/index.html");
  const link = html(
    "a",
    {href},
    html("b", {}, section.heading),
    " ",
    section.page !== section.heading && html("small", {}, section.page),
    " ",
    html("span", {}, ...excerpt.map((text, k) => (k % 2 ? html("mark", {}, text) : text)))
  );
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    if (!here) return leaveWords(stems);
    // Following the link would load this page afresh, without its inputs.
    event.preventDefault();
    if (hash && !location.hash.includes("=")) location.hash = hash;
    void showPassage(decodeURIComponent(hash.slice(1)), stems);
  });
  return link;
}
