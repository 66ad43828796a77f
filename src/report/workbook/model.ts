// What every sheet is made from.
import type {Resolved} from "../basis/resolve.js";
import {type InsuredLife, insuredLives} from "./lives.js";
import {type Outline, outlineOf} from "./outline.js";
import {singleRefund, type PaymentStream, streamsOf} from "./streams.js";
import {type Timeline, timelineOf} from "./timeline.js";

export interface WorkbookModel extends Resolved {
  readonly outline: Outline;
  readonly timeline: Timeline;
  readonly lives: readonly InsuredLife[];
  /** The life, or the two, on whose survival the payments depend. With a spouse's share it is the annuitant alone. */
  readonly on: "first" | "joint" | "last";
  readonly streams: readonly PaymentStream[];
  /** Those, and any refund of a single premium, which counts towards that premium alone. */
  readonly allStreams: readonly PaymentStream[];
}

export function modelOf(resolved: Resolved): WorkbookModel {
  const outline = outlineOf(resolved);
  const timeline = timelineOf(resolved, outline);
  const streams = streamsOf(outline, timeline);
  const single = singleRefund(outline, timeline);
  return {
    ...resolved,
    outline,
    timeline,
    lives: insuredLives(resolved, timeline),
    on: (outline.shape.reversion === undefined && resolved.insured.status) || "first",
    streams,
    allStreams: single ? [...streams, single] : streams
  };
}
