/** What the views need of the page's state. */

export { holdBusy } from "./activity";
export { type Computation, useComputation } from "./computation";
export { offerFile, openStudyFile, saveStudyFile } from "./files";
export { announce, say } from "./messages";
export { type Units, useIsDark, useUnits } from "./preferences";
export { openInLab, type SetStudy, useStudy } from "./studies";
