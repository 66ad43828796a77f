// The script of the sandbox's worker. src/pages/scratchpad-sandbox.json.ts bundles it with all that it imports.
import type {SandboxRequest} from "../sandbox-messages.js";
import {document} from "./drawing.js";
import {evaluate} from "./run-cells.js";

// A mark's own plot() looks for window.document. And a loop of messages would keep the frame too busy to stop it.
Object.assign(self, {window: {document}, postMessage: undefined});

self.onmessage = async ({data, ports: [port]}: MessageEvent<SandboxRequest>) => {
  const reply = port.postMessage.bind(port);
  for await (const outputs of evaluate(data)) reply(JSON.stringify(outputs));
};
