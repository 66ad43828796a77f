import {button} from "../elements/controls.js";
import {currentAddress} from "../form/address.js";
import {html, update} from "../elements/html.js";
import {copyButton} from "../elements/copy.js";

interface Actions {
  step(direction: 1 | -1): void;
  go(section: number): void;
  stop(): void;
  turnInputs(page: number): void;
}

export interface Bar {
  readonly node: HTMLElement;
  showPlace(slide: number, slides: number, section: number, titles: readonly string[]): void;
  showInputs(page: number, titles: readonly string[]): void;
}

/** The bar under the slides. */
export function slideBar(actions: Actions, extras: readonly Node[]): Bar {
  const place = html("span", {class: "slide-place", role: "status"});
  const menu = html("select", {class: "slide-sections", "aria-label": "Section"});
  menu.addEventListener("change", () => actions.go(menu.selectedIndex));
  const fullScreen = (): void =>
    void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen?.());

  // On a narrow screen the inputs lie over the slide, so they show only when asked for.
  const reveal = button("Inputs", () => (reveal.ariaPressed = String(reveal.ariaPressed !== "true")), {
    class: "button slide-reveal",
    "aria-pressed": "false"
  });
  const tabs = html("span", {class: "slide-tabs"});
  const inputs = html("span", {class: "slide-inputs", role: "group", "aria-label": "Pages of inputs"}, reveal, tabs);

  const node = html(
    "nav",
    {class: "slide-bar", "aria-label": "Slides"},
    button("Back", () => actions.step(-1)),
    place,
    button("Next", () => actions.step(1)),
    menu,
    extras,
    copyButton("Copy link", currentAddress, "button"),
    button("Full screen", fullScreen, {class: "button slide-full"}),
    button("Leave", actions.stop),
    inputs
  );

  return {
    node,
    showPlace(slide, slides, section, titles) {
      update(place, {textContent: `${slide + 1} of ${slides}`});
      if (menu.textContent !== titles.join(""))
        menu.replaceChildren(...titles.map((title) => html("option", {}, title)));
      update(menu, {selectedIndex: section});
    },
    showInputs(page, titles) {
      update(inputs, {hidden: titles.length === 0});
      update(tabs, {hidden: titles.length < 2});
      if (tabs.children.length !== titles.length) {
        const tab = (k: number) =>
          button(String(k + 1), () => actions.turnInputs(k), {"aria-label": `Inputs, page ${k + 1}`});
        tabs.replaceChildren(...titles.map((_, k) => tab(k)));
      }
      for (const [k, tab] of tabs.querySelectorAll("button").entries()) {
        update(tab, {title: titles[k], ariaPressed: String(k === page)});
      }
    }
  };
}
