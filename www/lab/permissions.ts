/** Which of the Lab's controls an embedding shows (`controls=`) and which it locks (`lock=`). */

import type { Options } from "../state/options";

export const CONTROLS = [
  "structure",
  "strength",
  "mass",
  "nails",
  "snow",
  "records",
  "scaling",
  "site",
  "value",
  "pin",
  "steps",
  "settings",
  "explanation",
  "library",
] as const;
export type Control = (typeof CONTROLS)[number];

export interface Permissions {
  shows(control: Control): boolean;
  locks(control: Control): boolean;
}

function namesIn(option = ""): string[] {
  return option
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
}

function lists(option: string | undefined, control: Control): boolean {
  return namesIn(option).some((name) => name === "all" || name === control);
}

/** What to tell a teacher who has mistyped a name, which would otherwise lock or show nothing. */
export function misspelling({ controls, lock }: Options): string | undefined {
  const known: string[] = ["all", "none", ...CONTROLS];
  const unknown = [controls, lock].flatMap((option) => namesIn(option)).find((name) => !known.includes(name));
  return unknown && `The link names a control "${unknown.slice(0, 40)}", which is not one of: ${CONTROLS.join(", ")}.`;
}

export function permissionsOf({ controls, lock, chart }: Options): Permissions {
  const locksAny = CONTROLS.some((control) => lists(lock, control));
  return {
    // Examples, lessons, files and the full forms could each get round a lock.
    shows: (control) =>
      lists(controls ?? (chart === undefined ? "all" : "none"), control) && !(control === "library" && locksAny),
    locks: (control) => lists(lock, control) || (control === "settings" && locksAny),
  };
}
