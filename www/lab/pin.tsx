/** Pinning a result, to compare later ones with it. */

import { useContext } from "preact/hooks";
import { Icon, Locked } from "../components";
import type { Result } from "../engine";
import type { Chart, Series } from "../generated/presentation";
import type { Study } from "../generated/study";
import { useComputation } from "../state";
import { Observable, useObserved } from "../state/observable";

/** With its result where that is already known. */
export const pinned = new Observable<{ study: Study; result?: Result } | undefined>(undefined);

/** The pinned result; at another step, what the pinned structure and records give there. */
export function usePinnedResult(study: Study, isWanted = true): Result | undefined {
  const pin = useObserved(pinned);
  const isSameKind = pin?.study.analysis.kind === study.analysis.kind;
  const known = isSameKind ? pin.result : undefined;
  const there = pin && (isSameKind ? pin.study : { ...pin.study, analysis: study.analysis });
  const { result, status } = useComputation(known || !isWanted ? undefined : there);
  return known ?? (status !== "failed" && result?.report.kind === study.analysis.kind ? result : undefined);
}

/** Lays the pinned chart's main lines under the chart's own, if their axes measure the same things. */
export function withPinned(chart: Chart, pinnedCharts: Chart[] | undefined): Chart {
  const before = pinnedCharts?.find(({ id }) => id === chart.id);
  if (!before || chart.to_scale || before.x.unit !== chart.x.unit || before.y.unit !== chart.y.unit) return chart;
  const ofMark = (mark: Series["mark"]) =>
    before.series.filter((series) => series.mark === mark && series.ink !== "muted");
  const main = [ofMark("line"), ofMark("thin"), ofMark("dots")].find((found) => found.length) ?? [];
  const otherAxis = [before.x, before.y].find(({ label }) => label !== chart.x.label && label !== chart.y.label);
  const legend = otherAxis ? `Pinned (${otherAxis.label})` : "Pinned";
  const lines = main.map(
    (series): Series => ({
      ...series,
      name: `Pinned: ${series.name}`,
      ink: "fourth",
      mark: series.mark === "line" ? "dashed" : series.mark,
      legend,
    }),
  );
  return { ...chart, series: [...chart.series, ...lines] };
}

export function PinButtons({ study, result }: { study: Study; result: Result | undefined }) {
  const [pin, isLocked] = [useObserved(pinned), useContext(Locked)];
  return (
    <div class="row">
      <button type="button" class="button small" disabled={isLocked} onClick={() => pinned.set({ study, result })}>
        <Icon name="pin" /> {pin ? "Pin this instead" : "Pin to compare"}
      </button>
      {pin && (
        <button type="button" class="button small quiet" disabled={isLocked} onClick={() => pinned.set(undefined)}>
          Unpin
        </button>
      )}
    </div>
  );
}
