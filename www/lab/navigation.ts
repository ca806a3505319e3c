/** Moving between the Lab's steps and analyses. */

import { compute } from "../engine";
import type { Study } from "../generated/study";
import { holdBusy } from "../state/activity";
import { Observable } from "../state/observable";
import { setOptions } from "../state/options";
import { currentStudy, editStudy, ownTimeline, showAnalysis, timelines } from "../state/studies";
import { type Kind, type Step, stepFor, USUAL_STUDY } from "./analyses";
import { type CarriedHouse, siteByZip, withAnalysis } from "./carry";
import { starterFor } from "./starters";

const HOUSE_PATIENCE_MS = 10_000;

/** A point of an IDA curve, whose run is on show. */
export interface Pick {
  record: string;
  level: number;
}

export const isImporting = new Observable(false);
export const picked = new Observable<Pick | undefined>(undefined);

const labStudy = (): Study => currentStudy("lab") ?? USUAL_STUDY;

/** Leaves a lesson or a shelf for the student's study, at the step where it was left. */
export function showOwnStudy(): void {
  setOptions({ view: "lab", lesson: undefined, step: ownTimeline("lab").step });
}

/** Goes to the simulated lives, with this model of snow in them. */
export async function liveInSnow(model: unknown): Promise<void> {
  await goTo(stepFor("life_simulation", undefined), "life_simulation");
  const study = labStudy();
  if (study.analysis.kind !== "life_simulation") return;
  editStudy("lab", { ...study, analysis: { ...study.analysis, snow: { ...study.analysis.snow, model } } } as Study);
}

/** The building, the damage model and the site that an owner's answers make. */
async function houseOf(study: Study): Promise<CarriedHouse | undefined> {
  if (study.analysis.kind !== "house") return undefined;
  // A house that is still being shaken, or is refused, must not hold up the move.
  const result = await compute(study, { signal: AbortSignal.timeout(HOUSE_PATIENCE_MS) }).catch(() => undefined);
  const report = result?.report;
  if (report?.kind !== "house") return undefined;
  const hazard = siteByZip((report.study as Study).analysis);
  const shared = { intensity: report.intensity, hazard, value: report.assumed.rebuild_cost };
  const { structure, damage } = structuredClone(report.as_is);
  // In the Lab the analysis says when a storey has collapsed, so only a cripple wall keeps a limit of its own.
  for (const storey of structure.kind === "building" ? structure.storeys : []) {
    if (storey.collapse_drift === damage.collapse_drift) delete storey.collapse_drift;
  }
  return { structure, damage: { ...damage }, shared };
}

let moves = 0;

export async function goTo(step: Step, kind: Kind = step.kinds[0]): Promise<void> {
  const [move, { id }, release] = [++moves, timelines.lab.value, holdBusy()];
  const starter = await starterFor(kind, labStudy());
  const house = await houseOf(labStudy());
  const [study, timeline] = [labStudy(), timelines.lab.value];
  if (move === moves && id === timeline.id) {
    if (study.analysis.kind !== kind) showAnalysis(withAnalysis(kind, study, timeline.memory, { starter, house }));
    setOptions({ step: step.name });
  }
  release();
}
