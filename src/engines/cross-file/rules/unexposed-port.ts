import { posix } from "node:path";
import { hostPath, mountsOf, portsOf, textsAt, type Service } from "../../../core/compose/services.ts";
import { tryRead } from "../../../core/repo-view.ts";
import { listOf, quote } from "../../../core/words.ts";
import { itemsAt, pairsAt, textAt, valueAt } from "../../../core/yaml/nodes.ts";
import { scraping, STACK } from "../examples.ts";
import {
  composeExposures,
  extraHostsOf,
  hostNamesOf,
  imageExposures,
  imagesFor,
  type Exposure,
} from "../model/network.ts";
import type { Repository } from "../model/repository.ts";
import type { CrossFileRule } from "../rule.ts";

/** A setting that holds the port's number, or one that only a run fills in, may have the service listen there. */
function mayBeToldOf(port: number, entries: readonly Service[], repository: Repository): boolean {
  const texts = entries.flatMap((service) => {
    const { node, compose } = service;
    const settings = pairsAt(node).filter(({ key }) => key.text !== "ports");
    const envFiles = [
      textAt(node, "env_file"),
      ...textsAt(node, "env_file"),
      ...itemsAt(node, "env_file").map((item) => textAt(item, "path")),
    ];
    const isPrometheus = /prometheus/.test(textAt(node, "image") ?? "");
    const mounted = isPrometheus ? [] : mountsOf(service).map(({ source }) => source);
    const paths = [...envFiles.map((name) => hostPath(compose, name)), ...mounted];
    return [
      ...settings.map(({ value }) => compose.file.slice(value)),
      ...pairsAt(node, "environment").map(({ key, value }) => `${key.text}=${textAt(value) ?? "$"}`),
      ...paths.map((path) => (path && tryRead(repository.view, path)?.text) ?? ""),
      ...imagesFor(service, repository).flatMap(({ dockerfile }) =>
        dockerfile
          .steps("ENV", "CMD", "ENTRYPOINT", "HEALTHCHECK")
          .map(({ instruction }) => dockerfile.file.slice(instruction)),
      ),
    ];
  });
  const told = new RegExp(
    String.raw`(?<!\d)${port}(?!\d)|(?:\bPORT|(?:METRICS|PROMETHEUS|HTTP|SERVER|APP)_PORT|listen[\w.-]{0,20})[=:] *["']?:?\$`,
  );
  return texts.some((text) => told.test(text));
}

/** What the service exposes, when that is known to leave out the port. */
function exposedInstead(host: string, port: number, project: readonly Service[], repository: Repository) {
  const names = new Set(project.filter((service) => hostNamesOf(service).includes(host)).map(({ name }) => name));
  const entries = project.filter(({ name }) => names.has(name));
  const isShared = project.some(({ name, node }) => {
    const mode = textAt(node, "network_mode") ?? "bridge";
    return names.has(name)
      ? mode !== "bridge" || valueAt(node, "extends")
      : names.has(mode.replace(/^service:/, "")) || mode.startsWith("container:");
  });
  const [inImage, inCompose] = [imageExposures(entries, repository), composeExposures(entries)];
  if (names.size === 0 || isShared || !inCompose) return undefined;
  const exposures: Exposure[] = [...(inImage ?? []), ...inCompose];
  // An unknown image may listen on anything, but the host's side of a published port is a slip all the same.
  const published = entries.flatMap(portsOf).find((each) => each.published === String(port));
  if (exposures.length === 0 || (!inImage && !published)) return undefined;
  if (exposures.some(({ first, last }) => first <= port && port <= last) || mayBeToldOf(port, entries, repository))
    return undefined;
  return { name: entries[0]!.name, exposures, published };
}

export const unexposedPort: CrossFileRule = {
  name: "cross-file/unexposed-port",
  severity: "warning",
  summary: "A scrape target names a port that the service's image and Compose entry do not expose.",
  reason: "The connection is refused, so the target is down and its metrics are missing.",
  examples: { path: "monitoring/prometheus.yml", files: STACK, bad: scraping("api:9090"), good: scraping("api:8080") },
  check(repository, report) {
    for (const { runners, targets } of repository.deployments()) {
      for (const { host, port, file, at, text, scope } of targets) {
        if (
          port === undefined ||
          runners.some(({ service }) => extraHostsOf(service).includes(host) && valueAt(service.node, "extra_hosts"))
        )
          continue;
        const projects = runners.map(({ service, project }) => {
          const beside = project.filter(({ compose }) => compose.folder === posix.dirname(service.compose.file.path));
          return beside.some((each) => hostNamesOf(each).includes(host)) ? beside : project;
        });
        const found = projects.map((project) => exposedInstead(host, port, project, repository)).find(Boolean);
        if (!found) continue;
        const { name, exposures, published } = found;
        const ports = [
          ...new Set(exposures.map(({ first, last }) => (first === last ? `${first}` : `${first}-${last}`))),
        ];
        const places = [...new Set(exposures.map((each) => quote(each.file.path)))];
        report({
          file,
          at,
          scope,
          message: `${quote(text)} names port ${port}, but the service ${quote(name)} exposes ${listOf(ports.slice(0, 6))} in ${listOf(places)}.`,
          suggestion: published
            ? `Use ${quote(`${host}:${published.inner}`)}. ${port} is the port on the host, which other containers do not use.`
            : `Use ${quote(`${host}:${exposures[0]!.first}`)}, or expose ${port} if the service listens there.`,
          related: [{ file: exposures[0]!.file, at: exposures[0]!.at, message: `Port ${ports[0]} is exposed here.` }],
        });
      }
    }
  },
};
