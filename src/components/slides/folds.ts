// Workings, solutions and any other <details>: on slides they are open only if the view says so.
import {matching, pathOf} from "./outline.js";
import {isSame, type Path} from "./view.js";

export interface Folds {
  /** Opens those of a section that are listed, and closes the rest. */
  set(sections: readonly Element[][], section: number, open: readonly Path[]): void;
  /** Puts each back as it was before the slides. */
  restore(sections: readonly Element[][]): void;
}

export function folds(): Folds {
  // By path, since a change of input replaces the element.
  const before = new Map<string, boolean>();

  function visit(
    blocks: readonly Element[],
    sections: readonly Element[][],
    wanted: (path: Path, now: boolean) => boolean
  ): void {
    const outer = blocks[0]?.parentElement?.closest("details");
    for (const fold of matching<HTMLDetailsElement>(blocks, "details")) {
      if (fold.parentElement!.closest("details") !== outer) continue;
      const open = wanted(pathOf(fold, sections)!, fold.open);
      if (open !== fold.open) {
        fold.open = open;
        // Many fill themselves on this event, which the browser would send too late for them to be measured.
        fold.dispatchEvent(new Event("toggle"));
      }
      if (open) visit([...fold.children], sections, wanted);
    }
  }

  return {
    set(sections, section, open) {
      visit(sections[section], sections, (path, now) => {
        if (!before.has(path.join())) before.set(path.join(), now);
        return open.some((other) => isSame(other, path));
      });
    },
    restore(sections) {
      visit(sections.flat(), sections, (path, now) => before.get(path.join()) ?? now);
      before.clear();
    }
  };
}
