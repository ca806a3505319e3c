import { openStudy } from "../state/studies";
import { ANALYSES, STEPS, stepFor } from "./analyses";
import { EXAMPLES } from "./examples";

export function Gallery() {
  const groups = STEPS.map((step) => ({
    step,
    // Lifetime loss is also the overview, but is looked for under Loss.
    examples: [...EXAMPLES].filter(([, { analysis }]) => stepFor(analysis.kind, "loss") === step),
  }));
  return (
    <div class="page stack library">
      <div>
        <h1>Examples</h1>
        <p class="lead">Whole studies, most of them from the papers behind Woodshake. Open one and change anything.</p>
      </div>
      {groups
        .filter(({ examples }) => examples.length)
        .map(({ step, examples }) => (
          <section key={step.name} class="stack" aria-label={step.title}>
            <h2>{step.title}</h2>
            <ul class="tiles">
              {examples.map(([name, study]) => (
                <li key={name} class="tile card">
                  <span class="eyebrow">{ANALYSES[study.analysis.kind].title}</span>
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
          </section>
        ))}
    </div>
  );
}
