import type { ComponentChildren } from "preact";
import { useContext } from "preact/hooks";
import { Locked } from "../../components";

interface Props {
  onClick(): void;
  disabled?: boolean;
  children: ComponentChildren;
}

/** A button that changes the study, which an embedding may forbid. */
export function LockableButton({ onClick, disabled = false, children }: Props) {
  const isLocked = useContext(Locked);
  return (
    <button type="button" class="button small" disabled={disabled || isLocked} onClick={onClick}>
      {children}
    </button>
  );
}
