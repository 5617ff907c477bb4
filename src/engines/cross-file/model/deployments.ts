import type { RepoView } from "../../../core/repo-view.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { runnersOf, type Runner } from "../../prometheus/homes/compose.ts";
import { inventoryOf, type ConfigInventory, type StaticTarget } from "../../prometheus/inventory.ts";

/** A scrape config and the Compose services that run it. */
export interface Deployment {
  config: ConfigInventory;
  runners: Runner[];
  /** The addresses that Prometheus asks as they are written, each with its job. */
  targets: (StaticTarget & { host: string; scope: string })[];
}

export function deploymentsOf(file: SourceFile, view: RepoView): Deployment[] {
  const runners = runnersOf(file.path, view);
  const config = runners.length > 0 ? inventoryOf(file, view).find(({ wholeFile }) => wholeFile) : undefined;
  if (!config) return [];
  const targets = [...config.jobs, { name: "alerting", targets: config.alertmanagers }].flatMap((job) =>
    job.targets.flatMap((target) =>
      target.host && !target.redirected ? [{ ...target, host: target.host.toLowerCase(), scope: job.name }] : [],
    ),
  );
  return [{ config, runners, targets }];
}
