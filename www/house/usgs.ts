/** The one request that ever leaves the page: a site's hazard curves from the USGS. */

import { readPageFile } from "../engine/page-files";
import { type Curve, readCurves } from "./curves";

export const USGS_HOST = "earthquake.usgs.gov";
const SERVICE = `https://${USGS_HOST}/ws/nshmp/conus-2023/dynamic/hazard`;
const PATIENCE_MS = 60_000;
/** The rows of data/us-zips.bin, whose format is in data/california-hazard.md. */
const ROW_BYTES = 7;

async function locate(zip: string): Promise<{ latitude: number; longitude: number }> {
  const bytes = await readPageFile("us-zips.bin").catch(() => {
    throw new Error("The list of ZIP codes could not be loaded.");
  });
  const [rows, code] = [new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength), Number.parseInt(zip, 10)];
  for (let at = 0; at + ROW_BYTES <= rows.byteLength; at += ROW_BYTES) {
    if ((rows.getUint32(at, true) & 0xffffff) !== code) continue;
    return { latitude: rows.getInt16(at + 3, true) / 100, longitude: rows.getInt16(at + 5, true) / 100 };
  }
  throw new Error(`${zip} is not a known ZIP code, so nothing was sent.`);
}

async function download(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), PATIENCE_MS);
  const failed = (): never => {
    throw new Error(patience.signal.aborted ? "The USGS did not reply in a minute." : "The USGS could not be reached.");
  };
  try {
    const either = AbortSignal.any([signal, patience.signal]);
    const reply = await fetch(url, { signal: either, credentials: "omit", referrerPolicy: "no-referrer" }).catch(
      failed,
    );
    if (!reply.ok) throw new Error(`The USGS replied with an error (${reply.status}).`);
    return new Uint8Array(await reply.arrayBuffer().catch(failed));
  } finally {
    clearTimeout(timer);
  }
}

/** Rejects with an error whose message is a sentence for the owner. */
export async function askUsgs(zip: string, vs30: number, signal: AbortSignal): Promise<Curve> {
  const { latitude, longitude } = await locate(zip);
  // The service does not cleanly refuse a point outside its model.
  if (latitude < 24.4 || latitude > 50 || longitude < -125 || longitude > -65) {
    throw new Error("The USGS service covers only the 48 contiguous states, so nothing was sent.");
  }
  const bytes = await download(`${SERVICE}/${longitude}/${latitude}/${vs30}`, signal);
  const curves = await readCurves("reply.json", bytes, {}, signal).catch((): Curve[] => []);
  const curve = curves.find(({ period_s }) => period_s !== null);
  if (!curve) throw new Error("The USGS's reply held no usable hazard curve.");
  return curve;
}
