import type * as runs from "../../course/variable-annuities/guarantee-runs.js";
import {task} from "../task/task.js";

const worker = import.meta.resolve("./worker.js");

type Job = (request: never) => unknown;

/** A task that takes and gives what this function of the worker's does. */
const taskFor = <Run extends Job>(job: string, doing: string) =>
  task<Parameters<Run>[0], ReturnType<Run>>({worker, job, doing});

/** The chapter's simulations, each under the name of the request that it takes. */
export const guaranteeTasks = () => ({
  paths: taskFor<typeof runs.accountFans>("paths", "Drawing the paths"),
  values: taskFor<typeof runs.simulatedValues>("values", "Simulating the guarantees"),
  hedge: taskFor<typeof runs.hedgedLosses>("hedge", "Running the hedges"),
  withdrawal: taskFor<typeof runs.fairWithdrawalFee>("withdrawal", "Finding the fair fee")
});
