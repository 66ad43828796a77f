// The slides are laid out on a stage of nearly fixed size, which is then enlarged to fill the window. So type is the
// same share of the screen on any projector, and screens of one shape have the same slides.
import type {Marks} from "./marks.js";
import type {Stage} from "./measure.js";

/** The least stage. On a screen of 1280 by 720, its 18px text is 23px high. */
const [WIDTH, HEIGHT] = [992, 558];
/** A stage narrower than this has no margin for the inputs. */
const NARROW = 800;

export function setStage(container: HTMLElement, made: Marks): Stage {
  const root = document.documentElement;
  // A window that is narrow but tall enough, such as a phone's, keeps type at its usual size.
  const scale = Math.min(innerHeight / HEIGHT, Math.max(1, innerWidth / WIDTH));
  made.set(root, "--stage-scale", scale);
  made.set(root, "data-stage", innerWidth / scale < NARROW ? "narrow" : "wide");
  const {paddingTop, paddingBottom} = getComputedStyle(container);
  const top = parseFloat(paddingTop);
  return {scale, top, room: innerHeight / scale - top - parseFloat(paddingBottom)};
}
