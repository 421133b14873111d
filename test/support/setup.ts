import * as fc from "fast-check";
import { NOWHERE, RESULTS_BUCKET, stayLocal } from "../../scripts/local/settings.ts";

fc.configureGlobal({ seed: 1846, numRuns: 300 });
stayLocal(NOWHERE);
Object.assign(process.env, {
  RESULTS_BUCKET,
  POWERTOOLS_LOG_LEVEL: "SILENT",
  POWERTOOLS_METRICS_DISABLED: "true",
});
