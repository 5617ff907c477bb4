import { namesAt, type Service } from "../../../core/compose/services.ts";
import { editDistance } from "../../../core/nearest.ts";
import { quote } from "../../../core/words.ts";
import { textAt, valueAt } from "../../../core/yaml/nodes.ts";
import { scraping, STACK } from "../examples.ts";
import { extraHostsOf, hostNamesOf } from "../model/network.ts";
import type { CrossFileRule } from "../rule.ts";

const MAX_NAME = 63;

const fold = (name: string) => name.replace(/[-_]/g, "");
const withoutDigits = (name: string) => fold(name).replace(/\d+/g, "");

/** `node2` beside `node1` is another machine, and `api-1` a replica. */
function isNearMiss(host: string, name: string): boolean {
  if (fold(host) === fold(name)) return true;
  const length = Math.min(fold(host).length, fold(name).length);
  if (length < 3 || name.length > MAX_NAME || withoutDigits(host) === withoutDigits(name)) return false;
  return editDistance(fold(host), fold(name)) <= (length < 8 ? 1 : 2);
}

/** Containers that no file here describes may answer to any name. */
function meetsStrangers({ node, compose }: Service): boolean {
  const networks = namesAt(node, "networks").map(({ name }) => name);
  const isExternal = (name: string) =>
    (textAt(compose.root, "networks", name, "external") ??
      (valueAt(compose.root, "networks", name, "external") ? "true" : "false")) !== "false";
  const hasOwnWay = ["network_mode", "dns", "dns_search", "extends"].some((key) => valueAt(node, key));
  return (
    hasOwnWay ||
    valueAt(compose.root, "include") !== undefined ||
    (networks.length > 0 ? networks : ["default"]).some(isExternal)
  );
}

export const misspeltService: CrossFileRule = {
  name: "cross-file/misspelt-service",
  severity: "warning",
  summary: "A scrape target's host is no service of the Compose project, and is very like the name of one.",
  reason: "The name does not resolve, so the target is down and its metrics are missing.",
  examples: { path: "monitoring/prometheus.yml", files: STACK, bad: scraping("apii:8080"), good: scraping("api:8080") },
  check(repository, report) {
    for (const { runners, targets } of repository.deployments()) {
      const project = runners.flatMap((runner) => runner.project);
      const servers = project.filter(({ name }) => runners.some(({ service }) => service.name === name));
      if (servers.some(meetsStrangers)) continue;
      const known = new Set([
        "localhost",
        ...[...project, ...repository.services()].flatMap(hostNamesOf),
        ...servers.flatMap(extraHostsOf),
      ]);
      const names = project.flatMap((service) => hostNamesOf(service).map((name) => ({ name, service })));
      for (const { host, port, file, at, scope } of targets) {
        if (known.has(host) || host.length > MAX_NAME || /[.:]/.test(host)) continue;
        const meant = names.find(({ name }) => isNearMiss(host, name));
        if (!meant) continue;
        const { compose, key } = meant.service;
        report({
          file,
          at,
          scope,
          message: `${quote(compose.file.path)} has no service ${quote(host)}, but it has ${quote(meant.name)}.`,
          suggestion: `Use ${quote(port === undefined ? meant.name : `${meant.name}:${port}`)}.`,
          related: [{ file: compose.file, at: key, message: "The service is named here." }],
        });
      }
    }
  },
};
