/** Theme and units: the address's, else the visitor's last choice, else the usual. */

import { Observable, useObserved } from "./observable";
import { oneOf, options, setOptions, viewOf } from "./options";

export type Units = "metric" | "us";
export type Theme = "light" | "dark";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
export const theme = new Observable<Theme>("light");
export const units = new Observable<Units>("metric");

function chosen<T extends string>(name: "theme" | "units", known: T[]): T | undefined {
  try {
    return oneOf(known, options.value[name] ?? localStorage.getItem(`woodshake.${name}`) ?? undefined);
  } catch {
    return undefined;
  }
}

export function choose(name: "theme" | "units", value: Theme | Units): void {
  try {
    localStorage.setItem(`woodshake.${name}`, value);
    setOptions({ [name]: options.value[name] && value });
  } catch {
    setOptions({ [name]: value });
  }
}

function follow(): void {
  theme.set(chosen<Theme>("theme", ["light", "dark"]) ?? (prefersDark.matches ? "dark" : "light"));
  // Owners give a US ZIP code; the papers are metric.
  units.set(chosen<Units>("units", ["metric", "us"]) ?? (viewOf(options.value) === "house" ? "us" : "metric"));
  document.documentElement.dataset.theme = theme.value;
}

options.listen(follow);
prefersDark.addEventListener("change", follow);
follow();

export function useUnits(): Units {
  return useObserved(units);
}

export function useIsDark(): boolean {
  return useObserved(theme) === "dark";
}
