import type { Study } from "../generated/study";

export const ImportPanel = (_: { study: Study; setStudy(study: Study): void }) => <p>Import files</p>;
