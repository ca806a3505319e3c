/** Notes that stand above the view until they are dismissed, and words for screen readers alone. */

import { Observable } from "./observable";

const MOST_MESSAGES = 3;

export const messages = new Observable<string[]>([]);
export const announcement = new Observable("");

export function say(message: string): void {
  messages.set([...messages.value.filter((said) => said !== message), message].slice(-MOST_MESSAGES));
}

export function dismiss(message: string): void {
  messages.set(messages.value.filter((said) => said !== message));
}

export function announce(words: string): void {
  announcement.set(words);
}

export function messageOf(thrown: unknown): string {
  return String((thrown as { message?: unknown } | null)?.message ?? thrown);
}
