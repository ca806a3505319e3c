/** A value that components and plain code can both follow. */

import { useLayoutEffect, useReducer } from "preact/hooks";

export class Observable<T> {
  private readonly listeners = new Set<() => void>();

  constructor(private current: T) {}

  get value(): T {
    return this.current;
  }

  set(value: T): void {
    if (value === this.current) return;
    this.current = value;
    for (const listener of [...this.listeners]) listener();
  }

  /** Returns how to stop listening. */
  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}

export function useObserved<T>(observable: Observable<T>): T {
  const [, render] = useReducer<number, void>((count) => count + 1, 0);
  const seen = observable.value;
  useLayoutEffect(() => {
    if (observable.value !== seen) render();
    return observable.listen(render);
  }, [observable]);
  return seen;
}
