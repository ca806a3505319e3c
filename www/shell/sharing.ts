import type { Chart } from "../generated/presentation";
import { Observable } from "../state/observable";

/** Which of the two ways of sharing is open. */
export const sharing = new Observable<"link" | "embed" | undefined>(undefined);

/** The charts of the Lab's study, any one of which may be embedded alone. */
export const chartsOnShow = new Observable<Chart[]>([]);

export function openShareDialog(): void {
  sharing.set("link");
}
