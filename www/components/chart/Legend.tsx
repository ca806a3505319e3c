import { wasm } from "../../engine";
import type { Chart } from "../../generated/presentation";
import { useIsDark } from "../../state/preferences";

export function Legend({ chart: { series } }: { chart: Chart }) {
  const dark = useIsDark();
  const entries = series.filter(
    ({ legend }, index) => legend && series.findIndex((other) => other.legend === legend) === index,
  );
  if (entries.length === 0) return null;
  return (
    <ul class="legend" aria-label="Legend">
      {entries.map(({ legend, mark, ink }) => (
        <li key={legend}>
          <span class={`legend-key legend-${mark}`} style={{ color: wasm.inkColour(ink, dark) }} />
          {legend}
        </li>
      ))}
    </ul>
  );
}
