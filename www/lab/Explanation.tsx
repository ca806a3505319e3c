import type { ComponentChildren } from "preact";
import type { Result } from "../engine";
import { useUnits } from "../state";
import type { Step } from "./analyses";
import { explanationOf } from "./explanations";

/** Sets `_{...}` low, `^{...}` high, and a letter that stands alone in italics. */
function typeset(formula: string): ComponentChildren {
  return formula.split(/([_^]\{[^}]*\}|(?<![\p{L}.'’])[A-Za-zα-ω](?![\p{L}.]))/u).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part.length === 1) return <i key={index}>{part}</i>;
    const Tag = part.startsWith("_") ? "sub" : "sup";
    return <Tag key={index}>{typeset(part.slice(2, -1))}</Tag>;
  });
}

/** Text in which `$...$` is a formula. */
export function Prose({ text }: { text: string }) {
  const parts = text.split("$").map((part, index) =>
    index % 2 ? (
      <span key={index} class="formula">
        {typeset(part)}
      </span>
    ) : (
      part
    ),
  );
  return <p>{parts}</p>;
}

export function Explanation({ result, step }: { result: Result; step: Step }) {
  const explained = explanationOf(result.report, step, useUnits());
  if (!explained) return null;
  const { text, equations, now } = explained;
  return (
    <section class="explanation card" aria-labelledby="explanation">
      <div class="explanation-text">
        <h2 id="explanation">How it works</h2>
        {text.map((paragraph) => (
          <Prose key={paragraph} text={paragraph} />
        ))}
      </div>
      <div class="explanation-sums">
        {equations.map((equation) => (
          <p key={equation} class="formula equation">
            {typeset(equation)}
          </p>
        ))}
        <h3 class="eyebrow">With your numbers</h3>
        <Prose text={now} />
      </div>
    </section>
  );
}
