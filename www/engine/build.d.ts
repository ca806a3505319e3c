/** The bundled text of `worker.ts`, put in by the build. */
declare const WORKER_SOURCE: string;
