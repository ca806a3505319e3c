import { Results, Status } from "../components";
import type { Study } from "../generated/study";
import { ImportPanel } from "../import/ImportPanel";
import { useComputation, useStudy } from "../state";

const USUAL: Study = {
  structure: { kind: "preset", name: "yin_wall" },
  analysis: { kind: "lifetime_loss", hazard: { kind: "preset", site: "los_angeles" } },
};

export function LabView() {
  const [study, setStudy] = useStudy("lab", USUAL);
  const computation = useComputation(study);
  return (
    <div class="page stack">
      <h1>Lab</h1>
      <ImportPanel study={study} setStudy={setStudy} />
      <Status computation={computation} />
      {computation.result && <Results result={computation.result} />}
    </div>
  );
}
