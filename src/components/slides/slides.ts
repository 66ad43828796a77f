// Slides are the page itself, with only some of its blocks showing. Nothing is copied or moved, so the inputs stay live.
import {sumOf} from "../../lib/numeric/sum.js";
import {readQuery, writeQuery} from "../form/address.js";
import {slideBar} from "./bar.js";
import {deckOf, placeOf, slideAt, type Section} from "./deck.js";
import {marks} from "./marks.js";
import type {Stage} from "./measure.js";
import {pathOf, sectionsOf, titlesOf} from "./outline.js";
import {panelOf} from "./panel.js";
import {setStage} from "./stage.js";
import {isSame, isWithin, queryOf, viewIn, type Path, type View} from "./view.js";
import {watch, type Watch} from "./watch.js";

export interface Slides {
  readonly showing: boolean;
  /** Starts at the block that is being read. */
  start(): void;
  stop(): void;
  step(direction: 1 | -1): void;
  /** Goes to the first slide of a section, counted from 0. Past the last section is the last slide. */
  go(section: number): void;
}

/** A block that begins this many pixels from the top of the window, or above that, is the one being read. */
const NEAR_TOP = 160;
/** The other sections' slides are counted again once the page has been still for this many milliseconds. */
const RECOUNT_DELAY = 300;

/** Presents any container whose children are blocks. It needs slides.css. The extras go on the bar. */
export function slidesOf(container: HTMLElement, extras: readonly Node[] = []): Slides {
  const [deck, panel, staged] = [deckOf(container), panelOf(container), marks()];
  let view: View | undefined;
  let section: Section;
  let stage: Stage;
  let counts: number[] = [];
  let watching: Watch | undefined;
  let recount: ReturnType<typeof setTimeout> | undefined;

  const slideNow = () => slideAt(section, view!);
  const withoutVain = (): View => (section.keptInVain ? {...view!, kept: undefined} : view!);

  function divide(index: number): void {
    if (section && section.index !== index) view = withoutVain();
    section = deck.divide(index, view!, stage);
    counts[index] = section.slides.length;
  }

  function showInputs(follow: boolean): void {
    const {page, titles} = panel.show(view!.inputs, stage, follow);
    view = {...view!, inputs: page};
    bar.showInputs(page, titles);
  }

  function showSlide(): void {
    const slide = slideNow();
    deck.show(section, slide, stage);
    const titles = titlesOf(sectionsOf(container));
    const {columns, groups} = section.slides[slide];
    const title = [slide > 0 && titles[section.index], groups > 1 && `columns: part ${columns + 1} of ${groups}`];
    staged.set(container, "data-title", title.filter(Boolean).join(" · "));
    bar.showPlace(sumOf(counts.slice(0, section.index), Number) + slide, sumOf(counts, Number), section.index, titles);
    writeQuery(queryOf(withoutVain()));
    watching!.ignore();
  }

  /** Measures the view's section again and shows it. With `everything`, the other sections' slides are counted too. */
  function refresh(everything: boolean): void {
    if (matchMedia("print").matches) return;
    const sections = sectionsOf(container);
    if (!sections[view!.at[0]]) view = {...view!, at: [sections.length - 1]};
    stage = setStage(container, staged);
    showInputs(true);
    if (everything)
      counts = sections.map((_, k) => (k === view!.at[0] ? 0 : deck.divide(k, view!, stage).slides.length));
    divide(view!.at[0]);
    showSlide();
  }

  function changed(): void {
    refresh(false);
    clearTimeout(recount);
    recount = setTimeout(() => refresh(true), RECOUNT_DELAY);
  }

  function enter(next: View): void {
    view = next;
    document.documentElement.classList.add("presenting");
    container.classList.add("slides");
    watching ??= watch(container, changed);
    refresh(true);
  }

  function restorePage(): void {
    watching?.stop();
    watching = undefined;
    clearTimeout(recount);
    document.documentElement.classList.remove("presenting");
    container.classList.remove("slides");
    staged.clear();
    panel.clear();
    deck.restore();
  }

  /** Shows a slide of the present section. One below 0 counts from the end. */
  function turnTo(slide: number): void {
    view = {...withoutVain(), ...placeOf(section, slide < 0 ? section.slides.length + slide : slide)};
    showSlide();
  }

  function turnToBlock(at: Path): void {
    divide(at[0]);
    turnTo(slideAt(section, {at, columns: 0}));
  }

  const slides: Slides = {
    get showing() {
      return view !== undefined;
    },
    start() {
      const sections = sectionsOf(container);
      const begun = (block: Element) => block.clientHeight > 0 && block.getBoundingClientRect().top < NEAR_TOP;
      const reading = sections.flat().findLast(begun);
      enter({at: (reading && pathOf(reading, sections)) ?? [0], columns: 0, open: [], inputs: 0});
      turnTo(slideNow());
    },
    stop() {
      if (!view) return;
      const slide = slideNow();
      const first = section.index + slide > 0 ? section.pieces[section.slides[slide].from]?.nodes[0] : undefined;
      view = undefined;
      restorePage();
      writeQuery(queryOf());
      if (document.fullscreenElement) void document.exitFullscreen();
      let seen: Element | null | undefined = first;
      while (seen?.closest("details:not([open]), table")) seen = seen.parentElement;
      if (seen) seen.scrollIntoView({behavior: "instant"});
      else scrollTo(0, 0);
    },
    step(direction) {
      const [slide, next] = [slideNow() + direction, section.index + direction];
      if (section.slides[slide]) return turnTo(slide);
      if (!sectionsOf(container)[next]) return;
      divide(next);
      turnTo(direction > 0 ? 0 : -1);
    },
    go(index) {
      const last = sectionsOf(container).length - 1;
      divide(Math.min(index, last));
      turnTo(index > last ? -1 : 0);
    }
  };

  function turnInputs(inputs: number): void {
    view = {...view!, inputs};
    showInputs(false);
    writeQuery(queryOf(withoutVain()));
  }
  const bar = slideBar({...slides, turnInputs}, extras);
  document.body.append(bar.node);

  container.addEventListener("click", (event) => {
    const target = event.target as Element;
    const fold = view && !target.closest("a, button, input") && target.closest("summary")?.parentElement;
    const path = fold && pathOf(fold, sectionsOf(container));
    if (!path) return;
    event.preventDefault();
    const wasOpen = view!.open.some((other) => isSame(other, path));
    const open = wasOpen ? view!.open.filter((other) => !isWithin(other, path)) : [...view!.open, path];
    view = {...view!, open, kept: undefined};
    turnToBlock(path);
  });

  // While the lecturer works an input, the slide keeps what it has, though its sentences and tables change in length.
  function keepSlide({target}: Event): void {
    if (!view || !(target as Element).matches("input, select, textarea")) return;
    const {from, to} = section.slides[slideNow()];
    const kept = [section.pieces[from], section.pieces[to]].flatMap((piece) => (piece ? [piece.path] : []));
    if (kept.length) view = {...view, kept};
  }
  container.addEventListener("input", keepSlide, {capture: true});

  addEventListener("hashchange", () => {
    const target = view && container.querySelector(":target");
    const at = target && pathOf(target, sectionsOf(container));
    if (at) turnToBlock(at);
  });
  addEventListener("beforeprint", () => view && restorePage());
  addEventListener("afterprint", () => view && enter(view));

  function followAddress(): void {
    const linked = viewIn(readQuery());
    if (linked) enter(linked);
    else slides.stop();
  }
  addEventListener("popstate", followAddress);
  followAddress();
  return slides;
}
