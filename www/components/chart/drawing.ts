/** The crate's drawing of a chart, on the page's canvas and in files. */

import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { wasm } from "../../engine";
import type { Chart } from "../../generated/presentation";
import { offerFile } from "../../state/files";
import { useIsDark } from "../../state/preferences";
import { queueDrawing } from "./draw-queue";
import { type Plot, withSteadyAxes } from "./plot";

const PNG_SIZE_PX = [720, 460] as const;

function draw(
  canvas: HTMLCanvasElement,
  chart: Chart,
  size: readonly [number, number],
  dark: boolean,
  standalone: boolean,
): Plot {
  // Plotters draws on whole pixels, so curves are smooth only at twice the density or more.
  const density = Math.max(2, devicePixelRatio);
  [canvas.width, canvas.height] = [Math.round(size[0] * density), Math.round(size[1] * density)];
  const context = canvas.getContext("2d");
  if (context) context.lineJoin = "round";
  return wasm.drawChart(canvas, JSON.stringify(chart), dark, density, standalone);
}

export function offerPng(chart: Chart): void {
  const canvas = document.createElement("canvas");
  draw(canvas, chart, PNG_SIZE_PX, false, true);
  canvas.toBlob((blob) => blob && offerFile(`${chart.id}.png`, blob));
}

export function offerSvg(chart: Chart): void {
  offerFile(`${chart.id}.svg`, wasm.chartSvg(JSON.stringify(chart), false));
}

/** Keeps the canvas drawn at its size and in the theme, and returns where the data lie. */
export function useDrawing(
  canvasRef: RefObject<HTMLCanvasElement | null>,
  chart: Chart,
  steady: boolean,
): Plot | undefined {
  const dark = useIsDark();
  const [plot, setPlot] = useState<Plot>();
  const last = useRef<{ chart: Chart; plot: Plot }>(undefined);
  useLayoutEffect(() => {
    const canvas = canvasRef.current;
    if (!canvas) return;
    const shown = steady && last.current ? withSteadyAxes(chart, last.current.chart, last.current.plot) : chart;
    let drawnSize = "";
    const redraw = (isDark: boolean): void => {
      const size = [canvas.clientWidth, canvas.clientHeight] as const;
      drawnSize = String(size);
      if (size.includes(0)) return;
      last.current = { chart, plot: draw(canvas, shown, size, isDark, false) };
      canvas.dataset.drawings = String(Number(canvas.dataset.drawings ?? 0) + 1);
      setPlot(last.current.plot);
    };
    const queue = (): (() => void) => queueDrawing(canvas, () => redraw(dark));
    const withdraw = queue();
    const sizes = new ResizeObserver(() => {
      if (drawnSize && drawnSize !== String([canvas.clientWidth, canvas.clientHeight])) queue();
    });
    sizes.observe(canvas);
    // Paper is white, and printing waits for no queue.
    const [listening, printing] = [new AbortController(), matchMedia("print")];
    addEventListener("beforeprint", () => redraw(false), listening);
    addEventListener("afterprint", queue, listening);
    printing.addEventListener("change", () => redraw(dark && !printing.matches), listening);
    return () => {
      withdraw();
      sizes.disconnect();
      listening.abort();
    };
  }, [canvasRef, chart, dark, steady]);
  return plot;
}
