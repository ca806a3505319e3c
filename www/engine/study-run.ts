/** Takes one study through a pool: plan, jobs in batches, previews, and the report. */

import type { Pool } from "./pool";
import type { Outline } from "./protocol";

/** Long enough to hide a message's round trip, short enough to cancel at once and to leave the main thread free. */
const BATCH_MS = 20;
const PREVIEW_EVERY_MS = 350;

export interface Progress {
  /** Jobs finished. */
  done: number;
  total: number;
}

/** A report's JSON, and its presentation's if that was asked for. */
export type Reduced = [report: string, presentation?: string];

export interface StudyRunOptions {
  signal?: AbortSignal | undefined;
  present?: boolean;
  onProgress?: ((progress: Progress) => void) | undefined;
  onPreview?: ((preview: Reduced) => void) | undefined;
}

/** The last pieces that had a key: changing only a price then needs no time history. */
let kept: { key: string; pieces: (Uint8Array | undefined)[] } | undefined;

/** JSON would turn NaN into null and a typed array into an object; this keeps both recognisable. */
export function studyJson(study: unknown): string {
  if (typeof study === "string") return study;
  const json = JSON.stringify(study, (_, value) => {
    if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
    return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
  });
  return json ?? "null";
}

export function outlineStudy(pool: Pool, study: string, signal?: AbortSignal): Promise<Outline> {
  return pool.request({ study, name: "outline", parameters: [] }, { signal });
}

export async function runStudy(pool: Pool, study: string, options: StudyRunOptions): Promise<Reduced> {
  const { signal, onProgress, onPreview, present = false } = options;
  const { jobs, previews, spring_steps: cost, pieces_key: key } = await outlineStudy(pool, study, signal);
  const known = key !== null && kept?.key === key ? kept.pieces : undefined;
  const pieces = known ?? new Array<Uint8Array | undefined>(jobs);
  const reduce = (): Promise<Reduced> =>
    pool.request({ study, name: "reducePieces", parameters: [pieces.filter(Boolean), present] }, { signal });
  if (known) return reduce();
  let [next, done, previewAt] = [0, 0, performance.now() + PREVIEW_EVERY_MS];

  async function preview(): Promise<void> {
    const started = performance.now();
    previewAt = Number.POSITIVE_INFINITY;
    // A few records may not be enough to reduce; the full report will say what is wrong, if anything is.
    const reduced = await reduce().catch(() => undefined);
    if (reduced && done < jobs && !signal?.aborted) onPreview?.(reduced);
    previewAt = performance.now() + Math.max(PREVIEW_EVERY_MS, 10 * (performance.now() - started));
  }

  async function work(): Promise<void> {
    for (let batch = 1; next < jobs; ) {
      const first = next;
      const count = Math.min(batch, Math.ceil((jobs - first) / (2 * pool.size)));
      next += count;
      const started = performance.now();
      const request = { study, name: "runJobs" as const, parameters: [first, count] };
      pieces.splice(first, count, ...(await pool.request<Uint8Array[]>(request, { signal, cost })));
      batch = Math.max(1, Math.min(4 * count, 1000, Math.floor((count * BATCH_MS) / (performance.now() - started))));
      done += count;
      onProgress?.({ done, total: jobs });
      if (previews && onPreview && done >= 3 && next < jobs && performance.now() >= previewAt) await preview();
    }
  }

  onProgress?.({ done, total: jobs });
  await Promise.all(Array.from({ length: pool.size }, work)).catch((failure: unknown) => {
    next = jobs;
    throw failure;
  });
  if (key !== null) kept = { key, pieces };
  return reduce();
}
