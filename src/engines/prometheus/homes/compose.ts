import { posix } from "node:path";
import { hasComposeName } from "../../../core/compose/names.ts";
import { buildValue, hostPath, mountsOf, namesAt, portsOf, readCompose } from "../../../core/compose/services.ts";
import type { Service } from "../../../core/compose/services.ts";
import { isInside, resolveInRepo, tryRead, type RepoView } from "../../../core/repo-view.ts";
import type { Range, SourceFile } from "../../../core/text/source-file.ts";
import { textAt, valueAt } from "../../../core/yaml/nodes.ts";

const SERVER_IMAGE = /(?:^|\/)prometheus(?:[:@]|$)/;

/** A Compose service that runs Prometheus with a config of the repository. */
export interface Runner {
  service: Service;
  image: string;
  /** The mount or the build that hands it the config. */
  at: Range;
  /** Where the config is in the container. Absent when the image is built with it. */
  mountedAs?: string;
  /** The services of every Compose file in its folder and above, which may be used together with its own. */
  project: Service[];
}

export interface Container {
  file: SourceFile;
  mount: Range;
  /** Those on which Prometheus itself may listen. */
  ownPorts: string[];
  /** The address, inside the project's network, of the service that publishes a port. */
  addressOf(port: string): string | undefined;
}

/** The Dockerfile of a service that is built on a Prometheus image. */
function builtServer(service: Service, view: RepoView) {
  if (!valueAt(service.node, "build")) return undefined;
  const context = hostPath(service.compose, textAt(buildValue(service, "context")) ?? ".");
  const path = context && resolveInRepo(context, textAt(buildValue(service, "dockerfile")) ?? "Dockerfile");
  const text = (path && tryRead(view, path)?.text) ?? "";
  const image = [...text.matchAll(/^FROM +(?:--\S+ +)?(\S+)/gim)].at(-1)?.[1] ?? "";
  const copied = [...text.matchAll(/^(?:COPY|ADD) +(?:--ch\S+ +){0,2}(\S+)/gim)].map((match) => match[1]!);
  return SERVER_IMAGE.test(image) ? { image, copied: copied.map((each) => resolveInRepo(context!, each)) } : undefined;
}

function runnerOf(config: string, service: Service, view: RepoView): Omit<Runner, "project"> | undefined {
  const built = builtServer(service, view);
  const image = built?.image ?? textAt(service.node, "image") ?? "";
  if (!SERVER_IMAGE.test(image)) return undefined;
  const folder = posix.dirname(config);
  const named = /config\.file[= ]["']?(\/[^\s"',\]]+)/.exec(service.compose.file.slice(service.node))?.[1];
  for (const { source, target, node } of mountsOf(service)) {
    if (source === undefined || !isInside(source, config)) continue;
    const mountedAs = posix.join(target, config.slice(source === "." ? 0 : source.length));
    if (source === config || source === folder || mountedAs === named) return { service, image, at: node, mountedAs };
  }
  const isCopied = built?.copied.some((source) => source === config || source === folder);
  return isCopied ? { service, image, at: valueAt(service.node, "build")! } : undefined;
}

const composePaths = new WeakMap<readonly string[], string[]>();

/** Nearest first. */
export function runnersOf(config: string, view: RepoView): Runner[] {
  const paths = view.paths();
  if (!composePaths.has(paths)) composePaths.set(paths, paths.filter(hasComposeName));
  const files = composePaths.get(paths)!.flatMap((path) => (path === config ? [] : (tryRead(view, path) ?? [])));
  const above = (path: string) =>
    files
      .filter((file) => isInside(posix.dirname(file.path), path))
      .sort((a, b) => b.path.lastIndexOf("/") - a.path.lastIndexOf("/"));
  const aside = files.filter(({ text }) => text.includes("../") && /prometheus/i.test(text));
  return [...new Set([...above(config), ...aside])]
    .flatMap((file) => readCompose(file).services.flatMap((service) => runnerOf(config, service, view) ?? []))
    .map((runner) => {
      const together = new Set([...above(runner.service.compose.file.path), ...above(config)]);
      return { ...runner, project: [...together].flatMap((file) => readCompose(file).services) };
    });
}

/** Whether any file of the project has it use the host's network stack, or share one with another container. */
export function sharesNetwork({ service, project }: Runner): boolean {
  return project.some(({ name, node }) => {
    const mode = textAt(node, "network_mode") ?? textAt(node, "net") ?? "bridge";
    if (name !== service.name) return mode === `service:${service.name}` || mode.startsWith("container:");
    return mode !== "bridge" || namesAt(node, "networks").some((network) => network.name.startsWith("host"));
  });
}

function containerOf({ service: own, at }: Runner): Container {
  const { file, services } = own.compose;
  const listening = /listen-address[= ]\S*:(\d+)/.exec(file.slice(own.node))?.[1];
  return {
    file,
    mount: at,
    ownPorts: listening ? [listening] : [],
    addressOf(port) {
      for (const service of services) {
        const match = portsOf(service).find(({ published, inner }) => (published ?? inner) === port);
        if (match && !valueAt(service.node, "network_mode"))
          return `${service === own ? "localhost" : service.name}:${match.inner}`;
      }
      return undefined;
    },
  };
}

/** The Prometheus service that runs this config, unless any Compose file near it has that share a network stack. */
export function isolatingContainer(config: string, view: RepoView): Container | undefined {
  const runners = runnersOf(config, view);
  return runners[0] && !runners.some(sharesNetwork) ? containerOf(runners[0]) : undefined;
}
