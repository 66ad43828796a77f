import {fill} from "../elements/controls.js";
import {html, update} from "../elements/html.js";
import {pageAddress} from "../elements/page-address.js";
import type {Editing} from "./editing.js";
import type {Shelf} from "./shelf.js";
import {BLOCKED, temporaryStorageNotice, unreadableNotice} from "./storage-notices.js";

/** What an editor's page says about its draft: whether it is kept and under what name, and any that cannot be read. */
export function draftStatus<Value>(shelf: Shelf<Value>, draft: Editing<Value>, advice: string) {
  const [before, after] = [html("span"), html("span")];
  const link = html("a", {href: pageAddress("my-work.html")}, "My work");
  const [warning, notices] = [html("p", {class: "field-error", role: "alert"}), html("div")];
  let listed = "";
  return {
    node: html("div", {class: "draft-status"}, html("p", {class: "field-hint"}, before, link, after), warning, notices),
    show(): void {
      const kept = draft.kept();
      update(before, {textContent: kept ? "Kept in " : "Once you change it, this draft is kept in "});
      update(after, {textContent: kept ? ` as “${kept.name}”.` : "."});
      update(warning, {
        textContent: temporaryStorageNotice(draft.place(), advice) || (shelf.isBlocked() ? BLOCKED : "")
      });
      const {unreadable} = shelf.contents();
      const keys = unreadable.map(({key}) => key).join();
      if (keys === listed) return;
      listed = keys;
      fill(
        notices,
        unreadable.map((one) => unreadableNotice(one, "A draft in this browser cannot be read. "))
      );
    }
  };
}
