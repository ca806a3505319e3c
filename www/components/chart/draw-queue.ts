/** Draws one chart a task, those in sight first, so that the page never stalls. */

import { holdBusy } from "../../state/activity";

/** Charts out of sight wait this long, in case a slider is still moving. */
const UNSEEN_AFTER_MS = 250;

const waiting = new Map<Element, () => void>();
const channel = new MessageChannel();
let release: (() => void) | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function isInSight(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

function drawOne(element: Element | undefined): void {
  const draw = element && waiting.get(element);
  if (element) waiting.delete(element);
  draw?.();
}

function drawUnseen(): void {
  drawOne([...waiting.keys()][0]);
  if (waiting.size) timer = setTimeout(drawUnseen);
}

channel.port1.onmessage = () => {
  const [next, more] = [...waiting.keys()].filter(isInSight);
  try {
    drawOne(next);
  } finally {
    if (more) channel.port2.postMessage(null);
    else {
      release?.();
      release = undefined;
      timer = setTimeout(drawUnseen, UNSEEN_AFTER_MS);
    }
  }
};

/** Returns how to withdraw it. */
export function queueDrawing(element: Element, draw: () => void): () => void {
  waiting.set(element, draw);
  clearTimeout(timer);
  if (!release) channel.port2.postMessage(null);
  release ??= holdBusy();
  return () => void waiting.delete(element);
}
