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

function lists(option: string | undefined, control: Control): boolean {
  return option === "all" || (option?.split(",").includes(control) ?? false);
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
