/** Between a chart's data and the pixels where the crate drew them. */

import type { Axis, Chart } from "../../generated/presentation";
import { withUnit } from "../numbers";

interface Scale {
  from: number;
  to: number;
  log: boolean;
}

/** In CSS pixels. */
export interface Plot {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: Scale;
  y: Scale;
}

export type Point = readonly [number, number];

/** A point of a series, by their indices. */
export interface Spot {
  series: number;
  point: number;
}

const REACH_PX = 40;

function share({ from, to, log }: Scale, value: number): number {
  return ((log ? Math.log10(value) : value) - from) / (to - from);
}

export function pixelOf(plot: Plot, [x, y]: Point): [number, number] {
  return [
    plot.left + share(plot.x, x) * (plot.right - plot.left),
    plot.bottom - share(plot.y, y) * (plot.bottom - plot.top),
  ];
}

export function isInside(plot: Plot, [x, y]: Point): boolean {
  return x >= plot.left - 1 && x <= plot.right + 1 && y >= plot.top - 1 && y <= plot.bottom + 1;
}

/** For an SVG `polyline`. */
export function pathOf(plot: Plot, points: readonly Point[]): string {
  return points.map((point) => pixelOf(plot, point).map((pixel) => pixel.toFixed(1))).join(" ");
}

export function pointAt(chart: Chart, spot: Spot | undefined): Point | undefined {
  return spot && chart.series[spot.series]?.points[spot.point];
}

export function nearestSpot(chart: Chart, plot: Plot, [x, y]: Point): Spot | undefined {
  let [nearest, least]: [Spot | undefined, number] = [undefined, REACH_PX];
  chart.series.forEach(({ points }, series) => {
    points.forEach((at, point) => {
      const pixel = pixelOf(plot, at);
      const distance = Math.hypot(pixel[0] - x, pixel[1] - y);
      // Of two in one place, the later is drawn on top.
      if (distance <= least && isInside(plot, pixel)) [nearest, least] = [{ series, point }, distance];
    });
  });
  return nearest;
}

/** Where a key leads: left and right along a series, up and down between series. */
export function spotAfter(chart: Chart, spot: Spot | undefined, key: string): Spot | undefined {
  const drawn = chart.series.flatMap(({ points }, index) => (points.length ? [index] : []));
  const lastPoint = (series: number): number => (chart.series[series]?.points.length ?? 1) - 1;
  const { series, point } = spot ?? {
    series: drawn.find((index) => chart.series[index]?.mark !== "area") ?? 0,
    point: -1,
  };
  const turn = { ArrowUp: 1, ArrowDown: -1 }[key];
  if (turn) {
    const next = drawn.at((drawn.indexOf(series) + turn) % drawn.length) ?? series;
    return { series: next, point: Math.max(0, Math.min(point, lastPoint(next))) };
  }
  const leap = Math.max(2, Math.round(lastPoint(series) / 20));
  const move = { ArrowRight: 1, ArrowLeft: -1, PageDown: leap, PageUp: -leap, Home: -Infinity, End: Infinity }[key];
  return move === undefined ? undefined : { series, point: Math.max(0, Math.min(point + move, lastPoint(series))) };
}

export function valueText(axis: Axis, value: number): string {
  return axis.categories[Math.round(value)] ?? withUnit(value, axis.unit);
}

/** Keeps the last drawing's upper ends while the data still fill them, so that curves move and axes stay. */
export function withSteadyAxes(chart: Chart, before: Chart, plot: Plot): Chart {
  const steady = (name: "x" | "y", coordinate: 0 | 1): Axis => {
    const [axis, { to }] = [chart[name], plot[name]];
    if (chart.to_scale || axis.log || axis.to != null || axis.unit !== before[name].unit) return axis;
    let most = 0;
    for (const { points } of chart.series) for (const point of points) most = Math.max(most, point[coordinate]);
    return most <= to && most > 0.45 * to ? { ...axis, to } : axis;
  };
  return { ...chart, x: steady("x", 0), y: steady("y", 1) };
}
