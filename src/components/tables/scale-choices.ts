import {sampleScale} from "../../course/shared/sample-scale.js";
import type {ImprovementScale} from "../../lib/mortality/improvement-scale.js";
import {choice, type Choice, type ChoiceSource} from "../form/choice.js";
import type {Field, FieldOptions} from "../form/field.js";
import {labelWithSex, withOwn} from "./own-choices.js";
import {scaleShelf} from "./scale-shelf.js";

/** Any choices that come first, then the sample scale and the reader's own. */
export function scaleChoices(first: readonly Choice<undefined>[] = []): ChoiceSource<ImprovementScale | undefined> {
  const sample = {key: "sample", label: sampleScale.name, value: sampleScale, note: sampleScale.notes.join(" ")};
  return withOwn<ImprovementScale, ImprovementScale | undefined>([...first, sample], scaleShelf, labelWithSex);
}

interface ScaleFieldOptions extends Partial<FieldOptions> {
  /** The words for the choice that delivers no scale. */
  readonly none?: string;
}

export function scaleField(options: ScaleFieldOptions = {}): Field<ImprovementScale | undefined> {
  const {none = "None: one rate for all ages", ...rest} = options;
  const choices = scaleChoices([{key: "none", label: none, value: undefined}]);
  return choice<ImprovementScale | undefined>({label: "Improvement scale", choices, ...rest});
}
