// Runs on every page: the sidebar's search box, and the sidebar as a menu on a small screen.
import {html} from "./elements/html.js";
import {showPassage, takeWords, whenShown} from "./search/arrive.js";
import {searchBox} from "./search/box.js";

const sidebar = document.querySelector<HTMLElement>("#observablehq-sidebar")!;
const toggle = document.querySelector<HTMLInputElement>("#observablehq-sidebar-toggle")!;
const top = sidebar.querySelector("ol")!;

/** From this width Framework puts the sidebar beside the page, and below it over the page. */
const wide = matchMedia("(min-width: 1008px)");

function closeMenu(): void {
  if (wide.matches) return;
  if (toggle.checked) toggle.click();
  // Framework also shows the menu for as long as it has the focus.
  sidebar.querySelector<HTMLElement>(":focus")?.blur();
}

sidebar.addEventListener("click", ({target}) => (target as Element).closest("a") && closeMenu());
addEventListener("pagehide", closeMenu);

const {node, input} = searchBox(top.querySelector("a")!.href);
top.append(html("li", {}, node));

// After a link from elsewhere, this page's place in the sidebar may be out of sight.
const place = sidebar.querySelector("section .observablehq-link-active")?.getBoundingClientRect();
if (place && (place.top < top.offsetHeight || place.bottom > innerHeight))
  sidebar.scrollTop += place.top - innerHeight / 2;

function startSearch(): void {
  if (!(toggle.indeterminate ? wide.matches : toggle.checked)) toggle.click();
  input.focus();
  input.select();
}

const searchButton = html("button", {type: "button", class: "search-button", "aria-label": "Search"});
searchButton.addEventListener("click", startSearch);
document.querySelector("#observablehq-center")!.prepend(searchButton);

addEventListener("keydown", (event) => {
  const held = event.ctrlKey || event.metaKey || event.altKey;
  const asked = held ? event.code === "KeyK" && !event.shiftKey : event.key === "/" && event.target === document.body;
  if (!asked || event.defaultPrevented || document.documentElement.classList.contains("presenting")) return;
  event.preventDefault();
  startSearch();
});

const searchedWords = takeWords();
if (searchedWords) void whenShown().then(() => showPassage(decodeURIComponent(location.hash.slice(1)), searchedWords));
