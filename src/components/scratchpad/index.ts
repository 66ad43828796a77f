import {InputError} from "../../lib/input/input-error.js";
import {plural} from "../../lib/notation/format.js";
import {button} from "../elements/controls.js";
import {html} from "../elements/html.js";
import {draftStatus} from "../store/draft-status.js";
import {editing, type News} from "../store/editing.js";
import type {Kept} from "../store/shelf.js";
import {NEWS, NOT_HERE} from "../store/storage-notices.js";
import {draftInAddress, isAtHeading, linkTo, showDraft, showLink} from "./draft-address.js";
import {cellList} from "./cell-list.js";
import {type ScratchpadDraft, scratchpadShelf} from "./scratchpad-draft.js";
import type {LibraryNames} from "./editor.js";
import {example} from "./opening-cells.js";
import {sandbox} from "./frame.js";
import {fromFragment} from "./link.js";

/** How long typing must pause before the cells run, in milliseconds. */
const PAUSE = 300;

const WAITING = "Nothing has run yet. Press Run when you are ready.";
const FROM_LINK = "These cells came in a link. If you change them, they become a draft beside any that you have.";
const UNFINISHED = "This draft was stopped, or had not finished, when you left it.";

/** The scratchpad, given the sandbox's script and the names that it offers. */
export async function scratchpad({script, names}: {script: string; names: LibraryNames}): Promise<HTMLElement> {
  await scratchpadShelf.load();
  const draft = editing(scratchpadShelf, hear);
  const kept = draftStatus(scratchpadShelf, draft, "Copy a link to keep it.");
  const runner = sandbox(script);
  const cells = cellList({names, onChange: changed, onRun: run});
  const status = html("span", {role: "status"});
  const notice = html("div", {class: "scratch-notice"});
  const linkFault = html("div", {class: "scratch-notice", role: "alert"});
  const runButton = button("Run", run, {class: "button primary"});
  const stopButton = button("Stop", stop);
  const bar = html(
    "div",
    {class: "button-row scratch-bar"},
    runButton,
    stopButton,
    button("Copy a link", copyLink),
    button("New draft", startAfresh),
    status
  );
  const node = html("div", {class: "scratchpad"}, linkFault, notice, kept.node, bar, cells.node, runner.node);

  /** Whether the address holds the cells, rather than the key of their draft. */
  let linked = false;
  /** Whether the cells wait for Run, however they are edited. */
  let waiting = false;
  let finishedCells = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function say(words: string, busy = false): void {
    status.textContent = words;
    cells.node.ariaBusy = String(busy);
    if (!busy && document.activeElement === stopButton) runButton.focus();
    stopButton.disabled = !busy;
  }

  function halt(): void {
    clearTimeout(timer);
    runner.stop();
    finishedCells = 0;
  }

  function showAddress(): void {
    if (linked) showLink(cells.sources(), draft.key());
    else showDraft(draft.key());
    kept.show();
  }

  /** Notes in a kept draft whether its cells have run to their end. */
  function mark(finished: boolean): void {
    if (draft.kept()) draft.edit({cells: cells.sources(), finished});
    showAddress();
  }

  function changed(): void {
    halt();
    const isFirst = !draft.kept();
    draft.edit({cells: cells.sources(), finished: false});
    if (isFirst) showAddress();
    timer = setTimeout(waiting ? showAddress : run, PAUSE);
    if (!waiting) say("Running…", true);
  }

  function run(): void {
    halt();
    waiting = false;
    mark(false);
    say("Running…", true);
    const sources = cells.sources();
    const failed: number[] = [];
    runner.run({cells: sources, width: Math.max(240, node.clientWidth - 34)}, (index, outputs) => {
      cells.show(index, outputs);
      if (outputs.some(({kind}) => kind === "error")) failed.push(index + 1);
      if (++finishedCells < sources.length) return;
      mark(true);
      say(failed.length ? `Cell ${failed[0]} has an error.` : `Ran ${plural(sources.length, "cell")}.`);
    });
  }

  function stop(): void {
    cells.clearFrom(finishedCells);
    say(`Stopped in cell ${finishedCells + 1}. Change the code, or press Run.`);
    halt();
    mark(false);
  }

  async function copyLink(): Promise<void> {
    const address = linkTo(cells.sources());
    try {
      fromFragment(address.hash);
      await navigator.clipboard.writeText(address.href);
      status.textContent = "The link is copied.";
    } catch (error) {
      if (error instanceof InputError) return void (status.textContent = "There is too much code here for a link.");
      const field = html("input", {readonly: true, value: address.href, "aria-label": "The link"});
      status.replaceChildren("Copy it from here: ", field);
      field.select();
    }
  }

  function load(wait: boolean): void {
    halt();
    cells.load(draft.value().cells);
    waiting = wait;
    // A chart is drawn to the page's width, which is known once the scratchpad has been placed.
    if (!wait) timer = setTimeout(run, node.isConnected ? 0 : 50);
    say(wait ? WAITING : "Running…", !wait);
    kept.show();
  }

  function hear(news: News): void {
    if (news) notice.textContent = NEWS[news];
    if (news === "changed") load(true);
    if (news === "copied") showAddress();
    kept.show();
  }

  /** Opens a kept draft, or else these cells. */
  function openDraft(one: Kept<ScratchpadDraft> | undefined, otherwise = example): void {
    if (one) draft.open(one);
    else draft.start({cells: otherwise, finished: true});
    linked = false;
    notice.textContent = draft.value().finished ? "" : UNFINISHED;
    load(!draft.value().finished);
    showAddress();
  }

  /** Goes to another draft, and leaves these cells behind the Back button. */
  function leaveFor(one: Kept<ScratchpadDraft> | undefined, otherwise?: readonly string[]): void {
    showAddress();
    showDraft(one?.key, "pushState");
    openDraft(one, otherwise);
    runButton.focus();
  }

  function startAfresh(): void {
    const left = draft.kept();
    leaveFor(undefined, [""]);
    if (left) notice.textContent = `“${left.name}” is still in My work.`;
  }

  /** The latest draft, other than the one that holds the changes to a link. */
  const myDraft = () => scratchpadShelf.contents().kept.find(({key}) => key !== draft.key());

  function addToDraft(): void {
    const [mine, added, copy] = [myDraft(), cells.sources(), draft.kept()];
    leaveFor(mine);
    draft.edit({cells: [...(mine?.value.cells ?? []), ...added], finished: false});
    if (copy) scratchpadShelf.remove(copy);
    load(true);
    showAddress();
    notice.textContent = "The cells are now at the end of your draft.";
  }

  function openLink(sources: readonly string[]): void {
    const edited = scratchpadShelf.find(draftInAddress(true) ?? "");
    if (edited) draft.open(edited);
    else draft.start({cells: sources, finished: false});
    linked = true;
    const choices = [button("Add to my draft", addToDraft), button("Go to my draft", () => leaveFor(myDraft()))];
    notice.replaceChildren(FROM_LINK, html("div", {class: "button-row"}, choices));
    load(true);
  }

  function openNamedDraft(): void {
    const key = draftInAddress(false);
    const one = key ? scratchpadShelf.find(key) : scratchpadShelf.contents().kept[0];
    if (one && one.key === draft.key() && !linked) return showAddress();
    openDraft(one);
    if (key && !one) notice.textContent = `${NOT_HERE} Here is the example instead.`;
  }

  function openAddress(): void {
    linkFault.textContent = "";
    try {
      const sources = fromFragment(location.hash);
      if (sources) return openLink(sources);
      const named = draftInAddress(false);
      const isAnother = named !== undefined && named !== draft.key();
      if (!isAtHeading() || isAnother || !cells.sources().length) return openNamedDraft();
      // The heading has taken the link's place in the address, but the cells stay.
      if (draft.key()) showDraft(draft.key());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      openNamedDraft();
      linkFault.textContent = `${error.message} Here is your draft instead.`;
    }
  }

  // This is also heard when only the fragment changes.
  addEventListener("popstate", openAddress);
  openAddress();
  return node;
}
