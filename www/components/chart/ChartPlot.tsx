/** A chart's picture, with its values under the pointer or the arrow keys. */

import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Chart, Series } from "../../generated/presentation";
import { useDrawing } from "./drawing";
import {
  isInside,
  nearestSpot,
  type Plot,
  type Point,
  pathOf,
  pixelOf,
  pointAt,
  type Spot,
  spotAfter,
  valueText,
} from "./plot";

export interface PlotProps {
  chart: Chart;
  /** In CSS pixels; the style sheet's if left out. */
  height?: number | undefined;
  /** Holds the axes still while the data change a little. */
  steady?: boolean;
  /** Told of the point that is clicked, or chosen with Enter. */
  onPick?: ((series: Series, point: number) => void) | undefined;
  /** SVG to lay over the data, in the plot's pixels. */
  overlay?: ((plot: Plot) => ComponentChildren) | undefined;
}

export function ChartPlot({ chart, height, steady = false, onPick, overlay }: PlotProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const plot = useDrawing(canvas, chart, steady);
  const [spot, setSpot] = useState<Spot & { byKey?: boolean }>();
  const [series, point] = [spot && chart.series[spot.series], pointAt(chart, spot)];
  const pixel = plot && point && pixelOf(plot, point);

  const spotUnder = ({ clientX, clientY }: MouseEvent): Spot | undefined => {
    const box = canvas.current?.getBoundingClientRect();
    return plot && box && nearestSpot(chart, plot, [clientX - box.left, clientY - box.top]);
  };
  const pick = (picked: Spot | undefined): void => {
    const pickedSeries = picked && chart.series[picked.series];
    if (pickedSeries) onPick?.(pickedSeries, picked.point);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = spotAfter(chart, spot, event.key);
    if (next) setSpot({ ...next, byKey: true });
    else if (event.key === "Enter" || event.key === " ") pick(spot);
    else if (event.key === "Escape" && spot) setSpot(undefined);
    else return;
    event.preventDefault();
  };
  const words = ([x, y]: Point) => [
    `${chart.x.label}: ${valueText(chart.x, x)}`,
    `${chart.y.label}: ${valueText(chart.y, y)}`,
  ];

  return (
    <div
      class={`plot ${onPick && spot ? "pickable" : ""}`}
      style={{ height: height && `${height}px` }}
      role="application"
      aria-roledescription="chart"
      aria-label={`${chart.title}. Arrow keys read its values${onPick ? ", and Enter chooses one" : ""}.`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys work here
      tabIndex={0}
      data-drawn={plot !== undefined}
      onPointerMove={(event) => setSpot(spotUnder(event))}
      onPointerDown={(event) => setSpot(spotUnder(event))}
      onPointerLeave={(event) => event.pointerType === "mouse" && setSpot(undefined)}
      onBlur={() => setSpot(undefined)}
      onClick={(event) => pick(spotUnder(event))}
      onKeyDown={onKeyDown}
    >
      <canvas ref={canvas} role="img" aria-label={chart.summary} />
      {plot && (
        <svg
          class="plot-overlay"
          aria-hidden="true"
          style={{
            clipPath: `inset(${plot.top - 6}px calc(100% - ${plot.right + 6}px) calc(100% - ${plot.bottom + 6}px) ${plot.left - 6}px)`,
          }}
        >
          {overlay?.(plot)}
          {series?.mark === "thin" && series.ink === "muted" && (
            <polyline class="plot-trace" points={pathOf(plot, series.points)} />
          )}
          {pixel && <circle class="plot-spot" cx={pixel[0]} cy={pixel[1]} r="4.5" />}
        </svg>
      )}
      {plot && pixel && series && (
        <div class="plot-tip" aria-hidden="true" style={tipPlace(plot, pixel)}>
          <strong>{series.name}</strong>
          {words(point).map((line) => (
            <span key={line}>{line}</span>
          ))}
        </div>
      )}
      <span class="visually-hidden" aria-live="polite">
        {spot?.byKey && point && `${series?.name}. ${words(point).join(". ")}.`}
      </span>
    </div>
  );
}

/** On the side of the point that has more room. */
function tipPlace(plot: Plot, pixel: Point): Record<string, string> {
  const [x, y] = isInside(plot, pixel) ? pixel : [plot.right, plot.top];
  const [isRight, isLow] = [x > plot.right / 2, y > (plot.top + plot.bottom) / 2];
  return {
    [isRight ? "right" : "left"]: isRight ? `calc(100% - ${x - 12}px)` : `${x + 12}px`,
    [isLow ? "bottom" : "top"]: isLow ? `calc(100% - ${y - 8}px)` : `${y + 8}px`,
  };
}
