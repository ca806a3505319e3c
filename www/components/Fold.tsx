import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

interface Props {
  title: ComponentChildren;
  /** Opens it when this becomes true. The visitor may still close it. */
  open?: boolean | undefined;
  class?: string;
  children: ComponentChildren;
}

/** Folded away, and not rendered, until asked for. */
export function Fold({ title, open = false, class: className = "", children }: Props) {
  const [isOpen, setOpen] = useState(open);
  useLayoutEffect(() => {
    if (open) setOpen(true);
  }, [open]);
  return (
    <details class={`fold ${className}`} open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && <div class="fold-body">{children}</div>}
    </details>
  );
}
