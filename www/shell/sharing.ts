import { Observable } from "../state/observable";

/** Which of the two ways of sharing is open. */
export const sharing = new Observable<"link" | "embed" | undefined>(undefined);

export function openShareDialog(): void {
  sharing.set("link");
}
