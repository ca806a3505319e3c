import { openStudy } from "../state/studies";
import { ANALYSES, STEPS, stepFor } from "./analyses";
import { EXAMPLES } from "./examples";

export function Gallery() {
  // Lifetime loss is also the overview, but is looked for under Loss.
  const examples = [...EXAMPLES].map(([name, study]) => ({ name, study, step: stepFor(study.analysis.kind, "loss") }));
  const alongPath = STEPS.flatMap((step) =>
    step.kinds.flatMap((kind) =>
      examples.filter((example) => example.step === step && example.study.analysis.kind === kind),
    ),
  );
  return (
    <div class="stack library">
      <div>
        <h1>Examples</h1>
        <p class="muted">Whole studies, many of them from the papers behind Woodshake. Open one and change anything.</p>
      </div>
      <ul class="tiles">
        {alongPath.map(({ name, study, step }) => (
          <li key={name} class="tile card">
            <span class="eyebrow">
              {step.title} · {ANALYSES[study.analysis.kind].title}
            </span>
            <button
              type="button"
              data-example={name}
              onClick={() => {
                openStudy(study, undefined, { step: step.name });
                scrollTo(0, 0);
              }}
            >
              {study.title ?? name}
            </button>
            <p>{study.description}</p>
          </li>
        ))}
      </ul>
    </div>
  );
}
