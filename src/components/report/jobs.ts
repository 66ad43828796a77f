import type {Refusal} from "../../lib/input/input-error.js";
import type {FileOutline} from "../../lib/read/policies/outline.js";
import type {PolicyReading} from "../../lib/read/policies/record.js";
import {errorOf, type Failure} from "../../lib/input/refusal.js";
import type {BasisFile} from "../../report/basis/schema.js";
import type {Report} from "../../report/document.js";
import type {ReadingChoices} from "../policy-layout/index.js";
import {runner, type Runner} from "../task/runner.js";

/** What the worker that writes the preview answers. */
export type Written = {readonly report: Report} | {readonly fault: Refusal};

/** The occasional work, which has workers of its own so that typing does not interrupt it. */
export interface FileJobs {
  open(file: File): Promise<{basis: BasisFile; notes: readonly string[]}>;
  /** A file that is refused still has an outline, from which the reader can settle it. */
  policies(
    request: {file: File} & ReadingChoices
  ): Promise<{outline: FileOutline} & (({records: unknown[]} & PolicyReading) | Failure)>;
  workbook(basis: BasisFile): Promise<Uint8Array>;
  archive(request: {basis: BasisFile; stem: string}): Promise<Uint8Array>;
}

const runners = new Map<string, {work: Runner; answer: {resolve(result: never): void; reject(error: Error): void}}>();

/** Runs a job. An earlier request for the same job that is still under way is refused. */
export function ask<Job extends keyof FileJobs>(job: Job, request: Parameters<FileJobs[Job]>[0]) {
  return new Promise<Awaited<ReturnType<FileJobs[Job]>>>((resolve, reject) => {
    const earlier = runners.get(job);
    earlier?.answer.reject(new Error("A later request took its place."));
    const work =
      earlier?.work ??
      runner(import.meta.resolve("./files-worker.js"), job, (reply) => {
        const {answer} = runners.get(job)!;
        if ("error" in reply) answer.reject(errorOf(reply));
        else if ("result" in reply) answer.resolve(reply.result as never);
      });
    runners.set(job, {work, answer: {resolve, reject}});
    work.start(request);
  });
}
