import { withUnit } from "../../components";
import type { Intensity } from "../../generated/report";

export interface Explained {
  /** Paragraphs, in which `$...$` is a formula. */
  text: string[];
  equations: string[];
  now: string;
}

/** Writes a metric value in the visitor's units. */
export type Measure = (value: number, unit: string) => string;

export function percent(ratio: number | null | undefined): string {
  return withUnit(100 * (ratio ?? 0), "%", 2);
}

export function levelUnit({ kind }: Intensity): string {
  return kind === "pgv" ? "m/s" : "g";
}

export const MOTION = "m u″ + c u′ + F(u) = −m s a_{g}(t)";
