// Runs on every page: the tools above its title, slides, and copying a formula.
import {button} from "../elements/controls.js";
import {currentAddress} from "../form/address.js";
import {html} from "../elements/html.js";
import {listenForKeys, shortcutSwitch} from "../slides/keys.js";
import {slidesOf} from "../slides/slides.js";
import {copyButton, offerLatex} from "../elements/copy.js";
import {revealWhenSettled} from "./reveal.js";

const main = document.querySelector("main")!;
const shortcut = shortcutSwitch();
const slides = slidesOf(main, [html("label", {class: "slide-shortcut"}, shortcut, " P key")]);
listenForKeys(slides, shortcut);
offerLatex(main);

function tool(label: string, act: () => void, attributes = {}): HTMLElement {
  const node = button(label, () => (act(), node.blur()), {class: "quiet-button", ...attributes});
  return node;
}

const tools = [
  tool("Present", slides.start, {"aria-keyshortcuts": "P", title: "Show this page as slides (P)"}),
  copyButton("Copy link", currentAddress),
  tool("Print", () => print())
];
main.before(html("div", {class: "page-tools", role: "group", "aria-label": "This page"}, tools));

void revealWhenSettled(main);
