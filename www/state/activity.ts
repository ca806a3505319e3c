/** Keeps `<html data-state>` at "busy" until every computation has ended and every chart in sight is drawn. */

let holds = 0;

/** Returns how to let go; calling that twice does no harm. */
export function holdBusy(): () => void {
  let isHeld = true;
  holds++;
  document.documentElement.dataset.state = "busy";
  return () => {
    if (!isHeld) return;
    isHeld = false;
    holds--;
    // What one piece of work sets off starts before the next task, so "settled" never flashes between them.
    setTimeout(() => {
      if (holds === 0) document.documentElement.dataset.state = "settled";
    });
  };
}
