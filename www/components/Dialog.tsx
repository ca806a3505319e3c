import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./Icon";

/** Open for as long as it is rendered. */
export function Dialog({ title, onClose, children }: { title: string; onClose(): void; children: ComponentChildren }) {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => dialog.current?.showModal(), [dialog]);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <div class="dialog-head">
        <h2 id={id}>{title}</h2>
        <button type="button" class="button quiet" aria-label="Close" onClick={() => dialog.current?.close()}>
          <Icon name="close" />
        </button>
      </div>
      <div class="stack">{children}</div>
    </dialog>
  );
}

export function CopyText({ label, text, rows = 3 }: { label: string; text: string; rows?: number }) {
  const [area, id] = [useRef<HTMLTextAreaElement>(null), useId()];
  const [outcome, setOutcome] = useState<{ text: string; words: string }>();
  const copy = async (): Promise<void> => {
    area.current?.select();
    // A sandboxed frame is refused the clipboard, but may still copy a selection.
    const isCopied = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => true,
        () => document.execCommand("copy"),
      );
    setOutcome({ text, words: isCopied ? "Copied." : "It is selected: copy it with the keyboard." });
  };
  return (
    <div class="field copy-text">
      <label for={id}>{label}</label>
      <textarea id={id} ref={area} readOnly rows={rows} value={text} spellcheck={false} />
      <div class="row">
        <button type="button" class="button primary" onClick={copy}>
          Copy
        </button>
        <span class="muted small" role="status">
          {outcome?.text === text && outcome.words}
        </span>
      </div>
    </div>
  );
}
