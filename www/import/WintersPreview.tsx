/** A station's winters, of which the complete ones start ticked. */

import { useMemo, useState } from "preact/hooks";
import { Choice, Fold, formatNumber, useShownUnit } from "../components";
import type { ImportedSeason } from "../generated/import";
import { withWinters } from "./into-study";
import { counted, Preview, type StudyProps, UseButton } from "./parts";

const LEAST_WINTERS = 2;

export function WintersPreview({ seasons, ...studyProps }: StudyProps & { seasons: ImportedSeason[] }) {
  const stations = [...new Set(seasons.map((season) => season.station))];
  const [station, setStation] = useState(stations[0] ?? "");
  const [ticks, setTicks] = useState<Record<number, boolean>>({});
  const load = useShownUnit("kPa");
  const shown = useMemo(() => {
    const own = seasons.filter((season) => season.station === station);
    return { seasons: own.map((season) => ({ ...season, complete: ticks[season.year] ?? season.complete })) };
  }, [seasons, station, ticks]);
  const ticked = shown.seasons.filter((season) => season.complete);
  const pickStation = (next: string) => {
    setStation(next);
    setTicks({});
  };
  return (
    <>
      {stations.length > 1 && (
        <div class="fields">
          <Choice
            label="Station"
            value={station}
            onChange={pickStation}
            options={stations.map((value) => ({ value, label: value }))}
          />
        </div>
      )}
      <Preview shown={shown} />
      <Fold title="Choose the winters" open={ticked.length < LEAST_WINTERS}>
        <section class="table-scroll import-table" aria-label="Winters">
          <table>
            <thead>
              <tr>
                <th scope="col">Use</th>
                <th scope="col">Winter</th>
                <th scope="col" class="number">
                  Greatest load ({load.unit})
                </th>
                <th scope="col">Flags</th>
              </tr>
            </thead>
            <tbody>
              {shown.seasons.map(({ year, max_kpa, complete, flags }) => (
                <tr key={year}>
                  <td>
                    <input
                      type="checkbox"
                      aria-label={`Use the winter of ${year}`}
                      checked={complete}
                      onChange={({ currentTarget }) => setTicks({ ...ticks, [year]: currentTarget.checked })}
                    />
                  </td>
                  <th scope="row">{year}</th>
                  <td class="number">{formatNumber(max_kpa * load.factor)}</td>
                  <td class="import-flags">{flags.join(" ")}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      </Fold>
      {ticked.length < LEAST_WINTERS && (
        <p class="small muted">A fit needs at least two winters. Tick more, or bring a longer record.</p>
      )}
      <UseButton
        {...studyProps}
        label={`Fit the snow model to ${counted(ticked.length, "winter")}`}
        disabled={ticked.length < LEAST_WINTERS}
        apply={(study) => withWinters(study, ticked)}
      />
    </>
  );
}
