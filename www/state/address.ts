/** Carries the studies to and from the address and the browser's storage. */

import { wasm } from "../engine";
import type { Study } from "../generated/study";
import { EXAMPLES } from "../lab/examples";
import { holdBusy } from "./activity";
import { messageOf, say } from "./messages";
import { Observable } from "./observable";
import { addressOf, isFramed, type Options, oneOf, options, readOptions, VIEWS, type View, viewOf } from "./options";
import { keep, recall } from "./storage";
import { longRunsWait, parseStudy, replaceStudy, timelines, viewFor } from "./studies";

/** Stands in the address for a study that is too large for it, and is in this browser's storage. */
const KEPT = "kept";
/** No longer text fits a link, and finding that out by compressing it would stall the page. */
const LONGEST_LINKED_JSON = 300_000;
const WRITE_AFTER_MS = 200;

/** Where the study on show would be found after a reload. */
export const keptIn = new Observable<"link" | "storage" | "nowhere">("link");
const stored = new Map<View, { study: Study | undefined; isKept: boolean }>();

/** A frame's host receives its reports, so a frame never reads what was kept outside one. */
const largeKey = (view: View): string => `large ${view}${isFramed ? " framed" : ""}`;

function linkFor(json: string): string | undefined {
  try {
    return json.length > LONGEST_LINKED_JSON ? undefined : wasm.encodeLink(json);
  } catch {
    return undefined;
  }
}

/** The `study` option, unless the study is too large for one. */
export function studyOption(study: Study): string | undefined {
  return linkFor(JSON.stringify(study));
}

/** A large study has a place of its own, so that working on a small one never overwrites imported files. */
async function store(view: View, study: Study | undefined): Promise<boolean> {
  const last = stored.get(view);
  if (last && last.study === study) return last.isKept;
  const json = study ? JSON.stringify(study) : "";
  const isLarge = linkFor(json) === undefined;
  const isKept = !isLarge || (await keep(largeKey(view), json));
  if (isKept && !isFramed) await keep(`last ${view}`, isLarge ? KEPT : json);
  stored.set(view, { study, isKept });
  return isKept;
}

async function write(): Promise<void> {
  const view = viewOf(options.value);
  const study = timelines[view].value.present;
  const link = study && studyOption(study);
  try {
    history.replaceState(null, "", addressOf({ ...options.value, example: undefined, study: study && (link ?? KEPT) }));
  } catch {
    // Some frames may not change their address. The Share button still makes a link.
  }
  const isKept = await store(view, study);
  if (view === viewOf(options.value)) keptIn.set(!study || link ? "link" : isKept ? "storage" : "nowhere");
  for (const other of VIEWS) await store(other, timelines[other].value.present);
}

async function linkedStudy({ study, example }: Options, view: View): Promise<Study | undefined> {
  if (study === KEPT) {
    const json = await recall(largeKey(view));
    if (json) return parseStudy(json);
    throw new Error("Its study was too large for a link, and this browser does not hold it. Ask for the study file.");
  }
  if (study !== undefined) return parseStudy(wasm.decodeLink(study));
  if (example === undefined) return undefined;
  const found = EXAMPLES.get(example);
  if (found) return found;
  throw new Error("It names an example that does not exist.");
}

async function lastStudy(view: View): Promise<Study | undefined> {
  const last = await recall(`last ${view}`);
  const json = last === KEPT ? await recall(largeKey(view)) : last;
  try {
    return json ? parseStudy(json) : undefined;
  } catch {
    return undefined;
  }
}

function arrive(view: View, study: Study | undefined): void {
  if (study) longRunsWait.set(true);
  if (study || timelines[view].value.present) replaceStudy(view, study);
  // Merely following a link leaves the visitor's own last study in storage.
  stored.set(view, { study, isKept: true });
}

/** Returns the view whose study the address settles, if it does. */
async function read(): Promise<View | undefined> {
  const given = readOptions();
  const wanted = oneOf(VIEWS, given.view) ?? ((given.step ?? given.lesson ?? given.chart) ? "lab" : undefined);
  let view = wanted ?? "house";
  const namesStudy = (given.study ?? given.example) !== undefined;
  try {
    const study = await linkedStudy(given, view);
    if (study && wanted !== "verification") view = viewFor(study, wanted);
    if (study) arrive(viewFor(study, view), study);
  } catch (thrown) {
    say(`This link could not be opened, so the usual study is shown. ${messageOf(thrown)}`);
    arrive(view, undefined);
  }
  options.set({ ...given, view });
  return namesStudy ? view : undefined;
}

export async function followAddress(): Promise<void> {
  const settled = await read();
  for (const view of VIEWS.filter((other) => other !== settled))
    arrive(view, isFramed ? undefined : await lastStudy(view));
  let timer: ReturnType<typeof setTimeout> | undefined;
  const writeSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(write, WRITE_AFTER_MS);
  };
  for (const source of [options, ...Object.values(timelines)]) source.listen(writeSoon);
  if (timelines[viewOf(options.value)].value.present) writeSoon();
  addEventListener("hashchange", () => {
    clearTimeout(timer);
    void read().finally(holdBusy());
  });
}
