/** Each view's study, with its undo history. */

import { wasm } from "../engine";
import type { Study } from "../generated/study";
import { holdBusy } from "./activity";
import { isEqual } from "./equal";
import { Observable, useObserved } from "./observable";
import { type Options, options, setOptions, type View, viewOf } from "./options";

const MOST_UNDO_STEPS = 100;
/** Edits through one field with shorter pauses than this are one step to undo. */
const GESTURE_MS = 1200;

export interface Timeline {
  past: Study[];
  /** Absent while the view shows its usual study. */
  present?: Study | undefined;
  future: Study[];
  /** Counts the studies that were opened whole, as against edited. */
  openings: number;
}

const untouched = (): Observable<Timeline> => new Observable<Timeline>({ past: [], future: [], openings: 0 });
export const timelines: Record<View, Observable<Timeline>> = {
  house: untouched(),
  lab: untouched(),
  verification: untouched(),
};
const usualStudies: Partial<Record<View, Study>> = {};

/** True from when a study arrives by link or message until the visitor agrees to a long run or opens another. */
export const longRunsWait = new Observable(false);

let lastEdit: { field: Element | null; at: number } = { field: null, at: 0 };

export function currentStudy(view: View = viewOf(options.value)): Study | undefined {
  return timelines[view].value.present ?? usualStudies[view];
}

function change(view: View, changes: Partial<Timeline>): void {
  holdBusy()();
  timelines[view].set({ ...timelines[view].value, ...changes });
}

function pastWithPresent(view: View): Study[] {
  const [{ past }, present] = [timelines[view].value, currentStudy(view)];
  return present ? [...past, present].slice(-MOST_UNDO_STEPS) : past;
}

export function editStudy(view: View, study: Study): void {
  if (isEqual(study, currentStudy(view))) return;
  const [field, at] = [document.activeElement, performance.now()];
  const isTyped = field?.matches("input[type=range], input[type=text], textarea");
  const continues = isTyped && field === lastEdit.field && at - lastEdit.at < GESTURE_MS;
  lastEdit = { field, at };
  change(view, { present: study, future: [], ...(!continues && { past: pastWithPresent(view) }) });
}

/** For moving about, which is not a step to undo. */
export function showStudy(view: View, study: Study): void {
  change(view, { present: study });
}

export function replaceStudy(view: View, study: Study | undefined): void {
  lastEdit.field = null;
  change(view, {
    past: pastWithPresent(view),
    present: study,
    future: [],
    openings: timelines[view].value.openings + 1,
  });
}

export function undo(view: View): void {
  const [{ past, future }, present] = [timelines[view].value, currentStudy(view)];
  lastEdit.field = null;
  if (present && past.length)
    change(view, { past: past.slice(0, -1), present: past.at(-1), future: [present, ...future] });
}

export function redo(view: View): void {
  const [next, ...future] = timelines[view].value.future;
  if (next) change(view, { past: pastWithPresent(view), present: next, future });
}

export function viewFor(study: Study, wanted?: View): View {
  return study.analysis.kind === "house" && wanted !== "lab" ? "house" : "lab";
}

/** Shows a whole study that the visitor chose. */
export function openStudy(study: Study, view = viewFor(study), place: Options = {}): void {
  longRunsWait.set(false);
  replaceStudy(view, study);
  setOptions({ view, step: undefined, lesson: undefined, example: undefined, ...place });
}

export function openInLab(study: Study): void {
  openStudy(study, "lab");
  scrollTo(0, 0);
}

/** Throws the crate's refusal if the text is not a study. */
export function parseStudy(json: string): Study {
  wasm.checkStudy(json);
  return JSON.parse(json.replace(/^\ufeff/, ""));
}

export type SetStudy = (study: Study | ((current: Study) => Study)) => void;

export function useStudy(view: View, usual: Study): [Study, SetStudy] {
  usualStudies[view] = usual;
  const study = useObserved(timelines[view]).present ?? usual;
  return [study, (next) => editStudy(view, typeof next === "function" ? next(currentStudy(view) ?? usual) : next)];
}
