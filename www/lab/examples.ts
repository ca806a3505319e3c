/** The studies of examples/, by file name. */

import type { Study } from "../generated/study";

/** Put in by the build, as JSON. */
declare const EXAMPLE_STUDIES: string;

export const EXAMPLES = new Map(Object.entries<Study>(JSON.parse(EXAMPLE_STUDIES)));
