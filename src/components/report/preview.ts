import {html} from "../elements/html.js";

export interface Preview {
  readonly node: HTMLElement;
  /** Calls `shown` once the document is in view, unless `dim` or `show` is called first. */
  show(document: string, shown: () => void): void;
  /** Marks what is in view as out of date. */
  dim(): void;
  print(): void;
}

/** The report in a frame that can run no script. Each new one loads out of sight, and takes over the scroll position. */
export function preview(onLoad: (window: Window) => void): Preview {
  const node = html("div", {class: "report-frames stale"});
  let frame: HTMLIFrameElement | undefined;
  let loading: HTMLIFrameElement | undefined;

  function discard(old?: HTMLIFrameElement): void {
    old?.remove();
    if (old) URL.revokeObjectURL(old.src);
  }

  function dim(): void {
    discard(loading);
    loading = undefined;
    node.classList.add("stale");
    node.inert = true;
  }

  function show(document: string, shown: () => void): void {
    dim();
    // With an address of its own, unlike a `srcdoc`, the report's contents list leads to its own sections.
    const src = URL.createObjectURL(new Blob([document], {type: "text/html;charset=utf-8"}));
    const sandbox = "allow-same-origin allow-modals allow-popups allow-popups-to-escape-sandbox";
    const next = (loading = html("iframe", {src, sandbox, title: "The report", class: "loading"}));
    const takeOver = () => {
      if (next !== loading) return;
      const view = next.contentWindow!;
      view.scrollTo({top: frame?.contentWindow?.scrollY ?? 0, behavior: "instant"});
      for (const link of view.document.querySelectorAll("a:not([href^='#'])")) link.setAttribute("target", "_blank");
      onLoad(view);
      discard(frame);
      [frame, loading] = [next, undefined];
      next.className = "";
      node.classList.remove("stale");
      node.inert = false;
      shown();
    };
    next.addEventListener("load", takeOver, {once: true});
    node.append(next);
  }

  return {node, show, dim, print: () => frame?.contentWindow?.print()};
}
