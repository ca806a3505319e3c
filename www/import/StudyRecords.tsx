/** The imported records that the study now holds. */

import { Fold, Icon } from "../components";
import { arePaired, withImported } from "./into-study";
import { counted, type StudyProps } from "./parts";

export function StudyRecords({ study, setStudy }: StudyProps) {
  const imported = study.records?.imported ?? [];
  if (imported.length === 0) return null;
  const remove = (name: string) =>
    setStudy(
      withImported(
        study,
        imported.filter((record) => record.name !== name),
      ),
    );
  return (
    <Fold title={`${counted(imported.length, "imported record")} in this study`}>
      <ul class="import-kept">
        {imported.map(({ name }) => (
          <li key={name}>
            <span>{name}</span>
            <button
              type="button"
              class="button quiet small"
              aria-label={`Take ${name} out of the study`}
              onClick={() => remove(name)}
            >
              <Icon name="close" />
            </button>
          </li>
        ))}
      </ul>
      {!arePaired(imported) && (
        <p class="small muted">Not every record has a partner, so a building is shaken by one record at a time.</p>
      )}
      <div class="row">
        <button type="button" class="button small" onClick={() => setStudy(withImported(study, []))}>
          Take all out of the study
        </button>
      </div>
    </Fold>
  );
}
