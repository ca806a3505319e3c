/** The list of lessons, and the panel that leads through one. The `lesson` option is its name and stage: "ida.2". */

import { useLayoutEffect, useState } from "preact/hooks";
import { Choice, Icon, Locked, NumberField } from "../../components";
import { compute } from "../../engine";
import { holdBusy } from "../../state";
import { messageOf } from "../../state/messages";
import { useObserved } from "../../state/observable";
import { options, setOptions } from "../../state/options";
import { openStudy } from "../../state/studies";
import { Prose } from "../Explanation";
import { picked } from "../navigation";
import { pinned } from "../pin";
import { LESSONS } from "./content";
import type { Lesson, Question } from "./lesson";

function enter(lesson: Lesson, index: number): void {
  const stage = lesson.stages[index];
  if (!stage) return;
  picked.set(undefined);
  pinned.set(stage.pin && { study: stage.pin });
  openStudy(stage.study, "lab", { step: stage.step, lesson: `${lesson.name}.${index + 1}` });
}

export function LessonList() {
  return (
    <div class="stack library">
      <div>
        <h1>Lessons</h1>
        <p class="muted">A few minutes each. Every one ends in a question that you answer by experiment.</p>
      </div>
      <ol class="tiles">
        {LESSONS.map((lesson, index) => (
          <li key={lesson.name} class="tile card">
            <span class="eyebrow">Lesson {index + 1}</span>
            <button type="button" onClick={() => enter(lesson, 0)}>
              {lesson.title}
            </button>
            <p>{lesson.summary}</p>
          </li>
        ))}
      </ol>
    </div>
  );
}

function Answer({ question: { answers, trials, judge } }: { question: Question }) {
  const [answer, setAnswer] = useState("");
  const [verdict, setVerdict] = useState<{ isRight?: boolean; words: string }>();
  const check = async (): Promise<void> => {
    if (answer === "") return setVerdict({ words: "Give an answer first." });
    const release = holdBusy();
    setVerdict({ words: "Trying it…" });
    try {
      const results = await Promise.all(trials(answer).map((study) => compute(study)));
      setVerdict(
        judge(
          results.map(({ report }) => report),
          answer,
        ),
      );
    } catch (thrown) {
      setVerdict({ words: `It could not be tried. ${messageOf(thrown)}` });
    }
    release();
  };
  return (
    <Locked.Provider value={false}>
      <div class="lesson-answer">
        {Array.isArray(answers) ? (
          <Choice
            label="Your answer"
            value={answer}
            options={[{ value: "", label: "Choose one" }, ...answers]}
            onChange={setAnswer}
          />
        ) : (
          <NumberField
            label="Your answer"
            {...answers}
            value={answer === "" ? undefined : Number(answer)}
            onChange={(value) => setAnswer(String(value))}
            onClear={() => setAnswer("")}
          />
        )}
        <button type="button" class="button primary" onClick={check}>
          Check it
        </button>
        <p class="lesson-verdict" role="status" data-right={verdict?.isRight}>
          {verdict?.isRight !== undefined && <strong>{verdict.isRight ? "Right. " : "Not yet. "}</strong>}
          {verdict?.words}
        </p>
      </div>
    </Locked.Provider>
  );
}

/** Where the list of lessons is hidden, one that was left could not be found again. */
export function LessonPanel({ mayLeave }: { mayLeave: boolean }) {
  const [name, stageNumber] = useObserved(options).lesson?.split(".") ?? [];
  const lesson = LESSONS.find((found) => found.name === name);
  const index = Number(stageNumber) - 1;
  const stage = lesson?.stages[index];
  useLayoutEffect(() => {
    if (lesson && !stage) enter(lesson, 0);
  }, [lesson, stage]);
  if (!lesson || !stage) return null;
  const [isLast, following] = [index === lesson.stages.length - 1, LESSONS[LESSONS.indexOf(lesson) + 1]];
  const leave = (): void => {
    pinned.set(undefined);
    setOptions({ lesson: undefined });
  };
  return (
    <section class="lesson no-print" aria-label="Lesson">
      <div class="lesson-head">
        <strong>{lesson.title}</strong>
        <span class="muted small">
          {index + 1} of {lesson.stages.length}
        </span>
        <button type="button" class="button small" disabled={index === 0} onClick={() => enter(lesson, index - 1)}>
          Back
        </button>
        <button
          type="button"
          class={`button small ${isLast ? "" : "primary"}`}
          disabled={isLast && !mayLeave}
          onClick={() => (isLast ? (following ? enter(following, 0) : leave()) : enter(lesson, index + 1))}
        >
          {isLast ? (following ? "Next lesson" : "Finish") : "Continue"}
        </button>
        {mayLeave && (
          <button type="button" class="button quiet small" aria-label="Leave the lesson" onClick={leave}>
            <Icon name="close" />
          </button>
        )}
      </div>
      <div aria-live="polite">
        <Prose text={stage.text} />
      </div>
      {isLast && <Answer key={lesson.name} question={lesson.question} />}
    </section>
  );
}
