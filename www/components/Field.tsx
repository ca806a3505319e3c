/** What every field has: a label, help, and a problem beside it. */

import { type ComponentChildren, createContext } from "preact";
import { useContext, useId, useLayoutEffect, useRef } from "preact/hooks";
import { holdBusy } from "../state/activity";
import { Terms } from "./Terms";

const TYPING_PAUSE_MS = 350;

/** Disables the fields within, for an embedding that locks them. */
export const Locked = createContext(false);

export interface FieldProps {
  label: string;
  help?: ComponentChildren;
  /** Shown beside the field, such as a refusal whose place it is. */
  problem?: string | undefined;
  disabled?: boolean | undefined;
}

interface ControlProps {
  id: string;
  disabled: boolean;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

interface Props extends FieldProps {
  kind: string;
  /** Stands opposite the label. */
  reading?: string;
  children(control: ControlProps): ComponentChildren;
}

export function Field({ label, help, problem, disabled = false, kind, reading, children }: Props) {
  const id = useId();
  const isLocked = useContext(Locked);
  return (
    <div class={`field field-${kind}`}>
      <label for={id}>{label}</label>
      {reading !== undefined && <span class="field-reading">{reading}</span>}
      {children({
        id,
        disabled: disabled || isLocked,
        "aria-describedby": `${id}-notes`,
        "aria-invalid": Boolean(problem),
      })}
      <div id={`${id}-notes`} class="field-notes">
        {problem && (
          <p class="field-problem" role="alert">
            {problem}
          </p>
        )}
        {help && <p class="field-help">{typeof help === "string" ? <Terms text={help} /> : help}</p>}
      </div>
    </div>
  );
}

/** Handlers that pass on an input's text after a pause in typing, and at once when it is entered, picked or left. */
export function useTyping(onDraft: (text: string | undefined) => void, commit: (text: string) => boolean) {
  const latest = useRef(commit);
  const pending = useRef<() => void>(undefined);
  const unsent = useRef<string>(undefined);
  latest.current = commit;
  const send = (): boolean => {
    const isAccepted = unsent.current === undefined || latest.current(unsent.current);
    if (isAccepted) unsent.current = undefined;
    pending.current?.();
    return isAccepted;
  };
  const finish = (): void => {
    if (send()) onDraft(undefined);
  };
  useLayoutEffect(() => () => pending.current?.(), []);
  return {
    onInput: ({ currentTarget }: { currentTarget: { value: string } }): void => {
      pending.current?.();
      const [release, timer] = [holdBusy(), setTimeout(send, TYPING_PAUSE_MS)];
      pending.current = () => {
        clearTimeout(timer);
        release();
      };
      unsent.current = currentTarget.value;
      onDraft(currentTarget.value);
    },
    onChange: finish,
    onBlur: finish,
    onKeyDown: ({ key }: KeyboardEvent): void => {
      if (key === "Enter") finish();
    },
  };
}
