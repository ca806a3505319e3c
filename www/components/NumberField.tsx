import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Field, type FieldProps, useTyping } from "./Field";
import { readings, withUnit } from "./numbers";
import { type ShownUnit, useShownUnit } from "./units";

interface Limits {
  /** In the metric unit, as `value` is. */
  min?: number | undefined;
  max?: number | undefined;
  /** Only whole numbers, in which a comma groups thousands. */
  whole?: boolean | undefined;
}

interface Props extends FieldProps, Limits {
  value: number | null | undefined;
  onChange(value: number): void;
  /** Lets the field be empty. */
  onClear?: (() => void) | undefined;
  /** Metric; shown and typed in the visitor's units. With "%", the value is a ratio. */
  unit?: string | undefined;
  placeholder?: string | undefined;
}

/** The number in the metric unit, or what is wrong with the text. */
export function readNumber(text: string, { unit, factor }: ShownUnit, limits: Limits): number | string {
  const { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY, whole } = limits;
  const typed = readings(unit && text.trim().endsWith(unit) ? text.trim().slice(0, -unit.length) : text, whole);
  if (typed.length === 0) return "Type a number.";
  const inRange = typed
    .map((value) => Number((value / factor).toPrecision(12)))
    .filter((value) => value >= min && value <= max);
  const [value, other] = inRange;
  if (other !== undefined) return `This could be ${typed.join(" or ")}. Type the one that you mean.`;
  if (value !== undefined) return whole && factor === 1 && !Number.isInteger(value) ? "Type a whole number." : value;
  const [least, most] = [min, max].map((limit) =>
    withUnit(limit * factor, unit, 4).replace(/^(\d),(\d{3})\b(?!,)/, "$1$2"),
  );
  if (!Number.isFinite(max)) return `Type ${least} or more.`;
  return Number.isFinite(min) ? `Type a value from ${least} to ${most}.` : `Type ${most} or less.`;
}

export function numberText(value: number, { unit, factor }: ShownUnit): string {
  return String(Number((value * factor).toPrecision(factor === 1 ? 15 : unit === "%" ? 10 : 5)));
}

export function NumberField({ value, onChange, onClear, unit, placeholder, min, max, whole, ...field }: Props) {
  const shown = useShownUnit(unit);
  const [draft, setDraft] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const sent = useRef(value);
  const typing = useTyping(setDraft, (text) => {
    const read = onClear && text.trim() === "" ? undefined : readNumber(text, shown, { min, max, whole });
    setProblem(typeof read === "string" ? read : undefined);
    if (typeof read === "string") return false;
    sent.current = read;
    if (read === undefined) onClear?.();
    else onChange(read);
    return true;
  });
  // A value from elsewhere, such as Undo, replaces what was being typed.
  useLayoutEffect(() => {
    if (value === sent.current) return;
    sent.current = value;
    setDraft(undefined);
    setProblem(undefined);
  }, [value]);
  const isGrouped = whole && value != null && Math.abs(value * shown.factor) >= 10_000;
  const text =
    value == null
      ? ""
      : isGrouped
        ? Math.round(value * shown.factor).toLocaleString("en-US")
        : numberText(value, shown);
  return (
    <Field {...field} kind="number" problem={problem ?? field.problem}>
      {(control) => (
        <span class="input-box">
          <input
            {...control}
            {...typing}
            aria-describedby={`${control.id}-unit ${control["aria-describedby"]}`}
            type="text"
            inputMode={min !== undefined && min >= 0 ? "decimal" : "text"}
            autocomplete="off"
            placeholder={placeholder}
            value={draft ?? text}
          />
          <span id={`${control.id}-unit`} class="input-unit">
            {shown.unit}
          </span>
        </span>
      )}
    </Field>
  );
}
