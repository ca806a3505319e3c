/** One file: its questions or refusal, its warnings, and a preview of each kind of data in it. */

import { Fold } from "../components";

import { answer, type Entry, entries, withoutFlags } from "./files";
import { HazardPreview } from "./HazardPreview";
import { counted, Notes, type StudyProps } from "./parts";
import { awaitsHazardValues, Questions } from "./Questions";
import { RecordsPreview } from "./RecordsPreview";
import { IdaPreview, SurfacePreview, TestPreview } from "./TablePreviews";
import { WintersPreview } from "./WintersPreview";

function Refusal({ entry: { refusal } }: { entry: Entry }) {
  if (!refusal) return null;
  // The fields below are the remedy for a question.
  const question = `${refusal.cause.charAt(0).toUpperCase()}${refusal.cause.slice(1)}. Please say:`;
  return (
    <p class={refusal.needs ? "note" : "note problem"} role="status">
      {refusal.needs ? question : withoutFlags(refusal.message)}
    </p>
  );
}

function AnswerOthers({ entry }: { entry: Entry }) {
  const asksTheSame = ({ refusal }: Entry) => refusal?.needs && entry.asked.includes(refusal.needs);
  const names = entries.value.filter(asksTheSame).map((other) => other.name);
  if (!entry.contents || names.length === 0) return null;
  return (
    <div class="row">
      <button type="button" class="button" onClick={() => answer(names, entry.answers)}>
        Answer the same for {counted(names.length, "other file")}
      </button>
    </div>
  );
}

export function FileView({ entry, ...studyProps }: StudyProps & { entry: Entry }) {
  const { contents, answers } = entry;

  // A correction that cannot be applied must still be there to take back.
  const isCorrected = entry.refusal && answers.highPassHz !== undefined;
  return (
    <div class="stack import-file">
      <Refusal entry={entry} />
      {isCorrected && (
        <div class="row">
          <button type="button" class="button" onClick={() => answer([entry.name], { highPassHz: undefined })}>
            Turn the filter off
          </button>
        </div>
      )}
      <Questions entry={entry} />
      <AnswerOthers entry={entry} />
      {contents && (
        <>
          <Notes title="About this file" notes={contents.warnings} />
          {contents.set_aside.length > 0 && (
            <Fold title={`${contents.set_aside.length} set aside`} open={contents.set_aside.length <= 4}>
              <Notes title="Not used" tone="" notes={contents.set_aside} />
            </Fold>
          )}
          {contents.records && <RecordsPreview {...studyProps} entry={entry} channels={contents.records} />}
          {contents.curves && (
            <HazardPreview
              {...studyProps}
              curves={contents.curves}
              isReading={entry.isReading}
              disabled={awaitsHazardValues(entry)}
            />
          )}
          {contents.seasons && <WintersPreview {...studyProps} seasons={contents.seasons} />}
          {contents.force_displacement?.map((test) => (
            <TestPreview {...studyProps} key={test.name} test={test} />
          ))}
          {contents.response_surface && <SurfacePreview {...studyProps} table={contents.response_surface} />}
          {contents.ida_curves && <IdaPreview {...studyProps} curves={contents.ida_curves} />}
        </>
      )}
    </div>
  );
}
