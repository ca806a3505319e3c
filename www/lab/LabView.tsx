/** The Lab: one path from records to loss, with the controls beside the results. */

import { useLayoutEffect } from "preact/hooks";
import { Icon, type IconName, Locked, Status, Tables, useInUnits, Warnings } from "../components";
import { Refusal } from "../forms/SchemaField";
import { analysisShape } from "../forms/schema";
import { helpOf } from "../forms/words";
import type { Presentation } from "../generated/presentation";
import { ImportPanel } from "../import/ImportPanel";
import { say, useComputation, useStudy } from "../state";
import { useObserved } from "../state/observable";
import { options, setOptions } from "../state/options";
import { timelines } from "../state/studies";
import { ANALYSES, OVERVIEW, STEPS, type Step, stepFor, USUAL_STUDY } from "./analyses";
import { Controls, type StudyProps } from "./Controls";
import { Explanation } from "./Explanation";
import { Gallery } from "./Gallery";
import { LessonList, LessonPanel } from "./lessons/Lessons";
import { goTo, isImporting } from "./navigation";
import { misspelling, type Permissions, permissionsOf } from "./permissions";
import { PinButtons } from "./pin";
import { Settings } from "./Settings";
import { OneChart, StepResults } from "./StepResults";

const SHELVES = { lessons: LessonList, examples: Gallery };

function Path({ current }: { current: Step | undefined }) {
  return (
    <nav class="path" aria-label="Steps">
      {STEPS.map((step, index) => (
        <button
          key={step.name}
          type="button"
          aria-current={step === current ? "step" : undefined}
          onClick={() => goTo(step)}
        >
          {index > 0 && (
            <span class="path-number" aria-hidden="true">
              {index}
            </span>
          )}
          {step.title}
        </button>
      ))}
    </nav>
  );
}

function ShelfButton({
  icon,
  label,
  isOn,
  onClick,
}: {
  icon: IconName;
  label: string;
  isOn: boolean;
  onClick(): void;
}) {
  return (
    <button type="button" class="button quiet" aria-pressed={isOn} onClick={onClick}>
      <Icon name={icon} /> {label}
    </button>
  );
}

function StepHeading({ step, study, mayMove }: { step: Step; study: StudyProps["study"]; mayMove: boolean }) {
  const { kind } = study.analysis;
  const lead = study.description ?? (kind === step.kinds[0] ? step.lead : helpOf(analysisShape(kind).description));
  // A lesson does the leading, and needs the room.
  if (useObserved(options).lesson) return <h1 class="visually-hidden">{step.heading}</h1>;
  return (
    <div class="step-heading">
      <div>
        <h1>{study.title ?? step.heading}</h1>
        <p class="lead">{lead}</p>
      </div>
      {mayMove && step.kinds.length > 1 && (
        <fieldset class="segments no-print" aria-label="Analysis">
          {step.kinds.map((other) => (
            <button
              key={other}
              type="button"
              data-analysis={other}
              aria-pressed={other === kind}
              onClick={() => goTo(step, other)}
            >
              {ANALYSES[other].title}
            </button>
          ))}
        </fieldset>
      )}
    </div>
  );
}

function ResultTables({ presentation }: { presentation: Presentation }) {
  return <Tables tables={useInUnits(presentation).tables} />;
}

function NextStep({ step }: { step: Step }) {
  const next = STEPS[STEPS.indexOf(step) + 1];
  if (!next) return null;
  return (
    <button
      type="button"
      class="button primary next-step no-print"
      onClick={() => goTo(next).then(() => scrollTo(0, 0))}
    >
      {step === OVERVIEW ? "Take it step by step" : "Next"}: {next.title} <Icon name="next" />
    </button>
  );
}

interface BenchProps extends StudyProps {
  step: Step;
  permissions: Permissions;
  chart: string | undefined;
  showsImport: boolean;
}

function Bench({ step, permissions, chart, showsImport, ...props }: BenchProps) {
  const { study } = props;
  const computation = useComputation(study);
  const { status } = computation;
  const result = computation.result?.report.kind === study.analysis.kind ? computation.result : undefined;
  const mayMove = permissions.shows("steps") && !permissions.locks("steps");
  const pin = <PinButtons study={study} result={status === "done" ? result : undefined} />;
  const placeholder = !result && status === "running" && <div class="card placeholder">Computing…</div>;
  return (
    <Refusal.Provider value={computation.error}>
      <div class={`bench ${chart === undefined ? "" : "bench-one-chart"}`} data-status={status}>
        <Controls {...props} permissions={permissions} pin={pin} opensSettings={step !== OVERVIEW} />
        {chart === undefined ? (
          <div class="bench-main stack">
            <LessonPanel mayLeave={permissions.shows("library")} />
            {showsImport && (
              <section class="card stack no-print" aria-labelledby="import">
                <h2 id="import">Import your files</h2>
                <ImportPanel {...props} />
              </section>
            )}
            <StepHeading step={step} study={study} mayMove={mayMove} />
            <Status computation={{ ...computation, result }} />
            {placeholder}
            {result && (
              <StepResults study={study} step={step} result={result} isSettled={status === "done"} mayMove={mayMove} />
            )}
            {result && permissions.shows("explanation") && <Explanation result={result} step={step} />}
            {permissions.shows("settings") && step !== OVERVIEW && (
              <Locked.Provider value={permissions.locks("settings")}>
                <Settings {...props} step={step} mayImport={permissions.shows("library")} />
              </Locked.Provider>
            )}
            {result && step !== OVERVIEW && <ResultTables presentation={result.presentation} />}
            {result && <Warnings warnings={result.report.warnings} />}
            {mayMove && <NextStep step={step} />}
          </div>
        ) : (
          <div class="bench-main stack">
            <h1 class="visually-hidden">{study.title ?? "Woodshake"}</h1>
            <Status computation={{ ...computation, result }} />
            {placeholder}
            {result && <OneChart study={study} result={result} id={chart} />}
          </div>
        )}
      </div>
    </Refusal.Provider>
  );
}

export function LabView() {
  const [study, setStudy] = useStudy("lab", USUAL_STUDY);
  const chosen = useObserved(options);
  const showsImport = useObserved(isImporting);
  const [permissions, misspelt] = [permissionsOf(chosen), misspelling(chosen)];
  useLayoutEffect(() => {
    if (misspelt) say(misspelt);
  }, [misspelt]);
  const [showsPath, showsLibrary] = [
    permissions.shows("steps") && !permissions.locks("steps"),
    permissions.shows("library"),
  ];
  const Shelf = chosen.step === "lessons" || chosen.step === "examples" ? SHELVES[chosen.step] : undefined;
  const step = stepFor(study.analysis.kind, chosen.step);
  // An address may name a step to which its study's analysis does not belong.
  const arrivals = useObserved(timelines.lab).openings;
  useLayoutEffect(() => {
    const named = STEPS.find(({ name }) => name === chosen.step);
    if (named && named !== step) void goTo(named);
  }, [chosen.step, arrivals]);
  // An edit or an undoing may lead to another step.
  useLayoutEffect(() => {
    if (chosen.step !== undefined && !Shelf && step.name !== chosen.step) setOptions({ step: step.name });
  }, [study.analysis.kind]);
  const openImport = (isOn: boolean): void => {
    isImporting.set(isOn);
    if (Shelf) setOptions({ step: undefined });
  };
  return (
    <div class="lab">
      {(showsPath || showsLibrary) && (
        <div class="lab-bar no-print">
          {showsPath && <Path current={Shelf ? undefined : step} />}
          {showsLibrary && (
            <div class="tools">
              <ShelfButton
                icon="book"
                label="Lessons"
                isOn={Shelf === LessonList}
                onClick={() => setOptions({ step: "lessons" })}
              />
              <ShelfButton
                icon="grid"
                label="Examples"
                isOn={Shelf === Gallery}
                onClick={() => setOptions({ step: "examples" })}
              />
              <ShelfButton
                icon="plus"
                label="Import"
                isOn={showsImport && !Shelf}
                onClick={() => openImport(!showsImport || Shelf !== undefined)}
              />
            </div>
          )}
        </div>
      )}
      {Shelf ? (
        <Shelf />
      ) : (
        <Bench
          study={study}
          setStudy={setStudy}
          step={step}
          permissions={permissions}
          chart={chosen.chart}
          showsImport={showsImport}
        />
      )}
    </div>
  );
}
