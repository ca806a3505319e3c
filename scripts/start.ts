/** Serves dist/ on $PORT, on 8080, or on any port that is free. */

import { serve } from "./serve";

const site = await serve("dist", Number(process.env.PORT ?? 8080)).catch(() => serve("dist"));
console.log(`Woodshake is at ${site.url}`);
