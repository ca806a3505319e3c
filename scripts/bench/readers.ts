/** Time and memory of the wasm's readers, on made-up files as large as the largest real sample, and ten times that. */

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type * as Bindings from "#readers";

/** The largest real sample is a NOAA CSV of 1.44 MB. */
const BASE_BYTES = 1_450_000;
const REPEATS = 3;

export interface Reading {
  bytes: number;
  /** The best of three. */
  seconds: number;
  /** How far the wasm's memory grew, the file and its JSON included. */
  memoryBytes: number;
}

export interface ReaderScaling {
  format: string;
  small: Reading;
  large: Reading;
  /** Linear growth gives 10. */
  timeRatio: number;
  memoryRatio: number;
}

function rows(bytes: number, row: (index: number) => string): string[] {
  const made: string[] = [];
  for (let size = 0; size < bytes; size += (made.at(-1)?.length ?? 0) + 1) made.push(row(made.length));
  return made;
}

function range<T>(count: number, item: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => item(index));
}

const shaking = (index: number): number => 0.3 * Math.sin(index / 7) * Math.cos(index / 131);
const water = (day: number): number => Math.max(0, Math.round(30 * Math.cos((2 * Math.PI * day) / 365.25)));
const date = (day: number): string => new Date(Date.UTC(1800, 0, 1 + day)).toISOString().slice(0, 10);

const WRITERS: Record<string, (bytes: number) => string[]> = {
  "PEER AT2": (bytes) => {
    const body = rows(bytes, (line) =>
      range(5, (i) =>
        shaking(5 * line + i)
          .toExponential(7)
          .padStart(15),
      ).join(""),
    );
    return [
      "PEER RECORD",
      "A, B",
      "ACCELERATION TIME SERIES IN UNITS OF G",
      `NPTS= ${5 * body.length}, DT= .005`,
      ...body,
    ];
  },
  "Columns with decimal commas": (bytes) => [
    "time (s);acc (g)",
    ...rows(bytes, (i) => `${(i / 200).toFixed(3)};${shaking(i).toFixed(8)}`.replaceAll(".", ",")),
  ],
  "OpenQuake CSV": (bytes) => [
    "# investigation_time=50.0, imt='PGA'",
    `lon,lat,${range(120, (level) => `poe-${(level + 1) / 50}`)}`,
    ...rows(bytes, (site) => `${site / 100},40,${range(120, (level) => (0.9 ** (level + 1)).toExponential(7))}`),
  ],
  "GHCN-Daily CSV": (bytes) => [
    `STATION,DATE,SNWD,WESD,TMAX,TMIN,${range(40, (i) => `X${i}`)}`,
    ...rows(
      bytes,
      (day) => `S1,${date(day)},${water(day)},${water(day) / 5},${80 - 2 * water(day)},10${',"1"'.repeat(40)}`,
    ),
  ],
  "GHCN-Daily .dly": (bytes) => {
    const elements = ["WESD", "SNWD", "TMAX", "TMIN", ...range(8, (i) => `WT0${i}`)];
    return rows(bytes, (line) => {
      const month = Math.floor(line / elements.length);
      const key = `${1800 + Math.floor(month / 12)}${String(1 + (month % 12)).padStart(2, "0")}`;
      const days = `${String(10 * water(30.44 * month)).padStart(5)}  0`.repeat(28);
      return `XX000000001${key}${elements[line % elements.length]}${days}${"-9999   ".repeat(3)}`;
    });
  },
};

let instances = 0;

/** Wasm memory never shrinks, so each reading gets an instance of its own, and its growth is the peak. */
async function measure(module: WebAssembly.Module, lines: string[]): Promise<Reading> {
  const wasm: typeof Bindings = await import(`${pathToFileURL("target/bindgen/readers.js")}?${instances++}`);
  const { memory } = wasm.initSync({ module });
  const [file, before] = [Buffer.from(lines.join("\n")), memory.buffer.byteLength];
  const read = (): number => {
    const start = performance.now();
    wasm.readFile("file", file, '{"samples": true}');
    return (performance.now() - start) / 1000;
  };
  const first = read();
  const memoryBytes = memory.buffer.byteLength - before;
  return { bytes: file.length, seconds: Math.min(first, ...range(REPEATS - 1, read)), memoryBytes };
}

/** Run from the project's root, after `npm run build`. */
export async function benchmarkReaders(): Promise<ReaderScaling[]> {
  const module = await WebAssembly.compile(readFileSync("target/bindgen/readers_bg.wasm"));
  const results: ReaderScaling[] = [];
  for (const [format, write] of Object.entries(WRITERS)) {
    const large = await measure(module, write(10 * BASE_BYTES));
    // Measured second, when the engine has optimised the code for both.
    const small = await measure(module, write(BASE_BYTES));
    const [timeRatio, memoryRatio] = [large.seconds / small.seconds, large.memoryBytes / small.memoryBytes];
    results.push({ format, small, large, timeRatio, memoryRatio });
  }
  return results;
}
