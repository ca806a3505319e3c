/** What the page has to say apart from any view. */

import { useEffect, useMemo } from "preact/hooks";
import { CopyText, Dialog, Icon } from "../components";
import { keptIn } from "../state/address";
import { download, fileToCopy, saveStudyFile } from "../state/files";
import { announcement, dismiss, messages } from "../state/messages";
import { useObserved } from "../state/observable";

function Picture({ blob, name }: { blob: Blob; name: string }) {
  const url = useMemo(() => URL.createObjectURL(blob), [blob]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return <img src={url} alt={`The chart, as ${name}`} />;
}

function FileToCopy() {
  const file = useObserved(fileToCopy);
  if (!file) return null;
  const { name, contents } = file;
  return (
    <Dialog title={name} onClose={() => fileToCopy.set(undefined)}>
      <p class="muted">A page inside another may be forbidden to download. You can always copy the file from here.</p>
      {typeof contents === "string" ? (
        <CopyText label="Contents" text={contents} rows={8} />
      ) : (
        <Picture blob={contents} name={name} />
      )}
      {self.origin !== "null" && (
        <div class="row">
          <button type="button" class="button" onClick={() => download(name, contents)}>
            <Icon name="download" /> Download
          </button>
        </div>
      )}
    </Dialog>
  );
}

function Announcer() {
  return (
    <p id="announcer" class="visually-hidden" aria-live="polite">
      {useObserved(announcement)}
    </p>
  );
}

export function Notices() {
  const [said, place] = [useObserved(messages), useObserved(keptIn)];
  return (
    <div class="notices no-print">
      {said.map((message) => (
        <div key={message} class="note caution" role="alert">
          <p>{message}</p>
          <button type="button" class="button quiet small" aria-label="Dismiss" onClick={() => dismiss(message)}>
            <Icon name="close" />
          </button>
        </div>
      ))}
      {place !== "link" && (
        <div class={`note ${place === "nowhere" ? "caution" : ""}`} role="status">
          <p>
            A link cannot carry this study: its imported data are too large.{" "}
            {place === "storage"
              ? "This browser keeps it. To share it, save it as a file."
              : "The browser's storage is full or forbidden, so a reload would lose it. Save it as a file."}
          </p>
          <button type="button" class="button small" onClick={saveStudyFile}>
            Save it
          </button>
        </div>
      )}
      <Announcer />
      <FileToCopy />
    </div>
  );
}
