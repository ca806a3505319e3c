/** The studies of examples/, by file name. */

import type { Study } from "../generated/study";

export const EXAMPLES = new Map<string, Study>();
