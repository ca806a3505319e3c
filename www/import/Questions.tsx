/** Fields for what a file leaves open. Nothing is preselected, since a default would be a guess. */

import { Choice, NumberField } from "../components";
import type { ImportKind } from "../generated/import";
import { type Answers, answer, type Entry, type UnitQuestion } from "./files";

const UNITS: Record<UnitQuestion, { label: string; units: Record<string, string> }> = {
  units: {
    label: "Unit of acceleration",
    units: { g: "g", "m/s2": "m/s²", "cm/s2": "cm/s² (gal)", "mm/s2": "mm/s²", "in/s2": "in/s²", "ft/s2": "ft/s²" },
  },
  length_unit: { label: "Unit of length", units: { mm: "mm", cm: "cm", m: "m", in: "in", ft: "ft" } },
  force_unit: { label: "Unit of force", units: { kN: "kN", N: "N", kip: "kip", lbf: "lbf" } },
  drift_unit: { label: "Drifts are", units: { ratio: "Ratios (0.02)", percent: "Percentages (2)" } },
  weather_units: {
    label: "Units of the download",
    units: { standard: "Standard (in, °F)", metric: "Metric (mm, °C)", tenths: "Raw (tenths of mm and °C)" },
  },
};

const KINDS: Record<ImportKind, string> = {
  record: "A ground motion record",
  hazard: "A hazard curve",
  force_displacement: "Displacement and force",
  response_surface: "A response surface",
  ida: "IDA results",
};

const HAZARD_VALUES = { rates: "Annual rates", probabilities: "Probabilities" };

interface PickProps<T extends string> {
  label: string;
  choices: Record<T, string>;
  value: T | undefined;
  onChange(value: T | undefined): void;
  unanswered?: string;
}

function Pick<T extends string>({ label, choices, value, onChange, unanswered = "Choose…" }: PickProps<T>) {
  const options = Object.entries<string>({ "": unanswered, ...choices }).map(([value, label]) => ({ value, label }));
  return <Choice {...{ label, options }} value={value ?? ""} onChange={(next) => onChange((next as T) || undefined)} />;
}

/** Besides those that were asked, the questions whose answer the reader settled with a warning. */
function questionsOf({ asked, contents }: Entry): string[] {
  const settled: Record<string, string> = {
    "USGS CSV": "hazard_values",
    "hazard columns": "units",
    "GHCN-Daily CSV": "weather_units",
  };
  const open = contents?.warnings.length ? settled[contents.format] : undefined;
  return open ? [...asked, open] : asked;
}

export function awaitsHazardValues(entry: Entry): boolean {
  const { hazardValues, years } = entry.answers;
  if (hazardValues) return hazardValues === "probabilities" && years === undefined;
  return questionsOf(entry).includes("hazard_values");
}

export function Questions({ entry }: { entry: Entry }) {
  const { answers } = entry;
  const questions = new Set([...questionsOf(entry), ...Object.keys(answers.units ?? {})]);
  if (answers.hazardValues) questions.add("hazard_values");
  const set = (changes: Answers) => answer([entry.name], changes);
  const isBare = ["kind", "dt", "units", "hazard_values"].some((question) => entry.asked.includes(question));
  const unanswered = entry.contents ? "As read" : "Choose…";
  return (
    <div class="fields import-questions">
      {questions.has("dt") && (
        <NumberField
          label="Time step"
          unit="s"
          min={0.0001}
          max={0.5}
          value={answers.dt_s}
          onChange={(dt_s) => set({ dt_s })}
          onClear={() => set({ dt_s: undefined })}
        />
      )}
      {questions.has("hazard_values") && (
        <Pick
          label="The values are"
          choices={HAZARD_VALUES}
          value={answers.hazardValues}
          onChange={(hazardValues) => set({ hazardValues })}
        />
      )}
      {answers.hazardValues === "probabilities" && (
        <NumberField
          label="Within"
          unit="years"
          min={0.01}
          max={100_000}
          value={answers.years}
          problem={answers.years === undefined ? "Type the time that the probabilities cover." : undefined}
          onChange={(years) => set({ years })}
        />
      )}
      {(Object.keys(UNITS) as UnitQuestion[])
        .filter((question) => questions.has(question))
        .map((question) => (
          <Pick
            key={question}
            label={UNITS[question].label}
            choices={UNITS[question].units}
            unanswered={unanswered}
            value={answers.units?.[question]}
            onChange={(unit = "") => set({ units: { ...answers.units, [question]: unit } })}
          />
        ))}
      {isBare && (
        <Pick
          label="The file holds"
          choices={KINDS}
          unanswered={entry.refusal?.needs === "kind" ? "Choose…" : "What it looks like"}
          value={answers.kind}
          onChange={(kind) => set({ kind })}
        />
      )}
    </div>
  );
}
