#!/usr/bin/env node
import {fstatSync, writeFileSync} from "node:fs";
import {run} from "./program.js";

function stopWriting(error: NodeJS.ErrnoException): never {
  // A reader such as `head` closes the pipe when it has enough, which is no fault.
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`error: The results could not be written: ${error.message}\n`);
  process.exit(1);
}

/** Node's own stream does not notice when a file takes only a part of what it was given. */
function writeWhole(text: string): void {
  try {
    writeFileSync(process.stdout.fd, Buffer.from(text));
  } catch (error) {
    stopWriting(error as NodeJS.ErrnoException);
  }
}

process.stdout.on("error", stopWriting);
process.stderr.on("error", () => {});

process.exitCode = await run(process.argv.slice(2), {
  out: fstatSync(process.stdout.fd).isFile() ? writeWhole : (text) => void process.stdout.write(text),
  err: (text) => void process.stderr.write(text)
});
