import type {ImprovementScale} from "../../mortality/improvement-scale.js";
import type {Description} from "../../mortality/mortality.js";
import type {Per} from "../file/table-reading.js";

/** An improvement scale from a file, with an account of how it was read. */
export interface ScaleReading extends ImprovementScale {
  /** Which cells and units were taken, in a sentence or two. */
  readonly taken: string;
}

/** One number of a scale, as the file has it. */
export interface WrittenRate {
  readonly age: number;
  readonly year?: number;
  readonly value: number;
  /** Whether it had a per cent sign of its own, which `value` already allows for. */
  readonly hasUnit?: boolean;
  where(): string;
}

/** A scale as it was found, before its unit is settled or its grid is checked. The name may be empty. */
export interface ScaleDraft extends Description {
  /** Throws if the cells have a fault. */
  rates(): readonly WrittenRate[];
  /** The unit that the file states. */
  readonly per?: Per;
  /** Where it stands in the file. */
  readonly place: string;
}

/** Why something in a file is no improvement scale. */
export interface NoScale {
  readonly reason: string;
  readonly isTable?: boolean;
}

export type Finding = ScaleDraft | NoScale;

export const isDraft = (finding: Finding): finding is ScaleDraft => "rates" in finding;
