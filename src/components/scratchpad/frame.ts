import {html} from "../elements/html.js";
import {type CellOutput, readReply, type SandboxRequest} from "./sandbox-messages.js";

/** Nothing may be fetched. A worker made from a blob inherits this policy, and has no page to navigate. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

/**
 * The frame only starts and ends workers. Each run has a new one, so that nothing outlives a run, and the next is
 * started early, so that it is ready.
 */
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
let script, running, spare;
onmessage = ({source, data, ports}) => {
  if (source !== parent) return;
  script ??= URL.createObjectURL(new Blob([data], {type: "text/javascript"}));
  running?.terminate();
  spare ??= new Worker(script);
  if (!ports.length) return;
  [running, spare] = [spare, undefined];
  running.postMessage(data, ports);
};
</script>`;

export interface Sandbox {
  /** Must be in the page for anything to run. */
  readonly node: HTMLElement;
  /** Ends any run, and starts another. `report` hears from each cell in turn. */
  run(request: SandboxRequest, report: (index: number, outputs: CellOutput[]) => void): void;
  stop(): void;
}

/** Runs cells in a worker inside a frame that has no origin, and so none of the site's storage. */
export function sandbox(script: string): Sandbox {
  const node = html("iframe", {sandbox: "allow-scripts", srcdoc: FRAME, hidden: true, title: "Where the cells run"});
  const loaded = new Promise((resolve) => node.addEventListener("load", resolve, {once: true}));
  const send = (message: unknown, ...ports: MessagePort[]): void =>
    void loaded.then(() => node.contentWindow?.postMessage(message, "*", ports));
  let replies: MessagePort | undefined;

  function stop(): void {
    if (!replies) return;
    replies.onmessage = null;
    replies.close();
    replies = undefined;
    send("stop");
  }

  function run(request: SandboxRequest, report: (index: number, outputs: CellOutput[]) => void): void {
    stop();
    const {port1, port2} = new MessageChannel();
    let next = 0;
    replies = port1;
    replies.onmessage = ({data}) => {
      const index = next++;
      if (next === request.cells.length) stop();
      report(index, readReply(data));
    };
    send(request, port2);
  }

  send(script);
  return {node, run, stop};
}
