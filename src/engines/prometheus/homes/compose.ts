import { posix } from "node:path";
import { resolveInRepo, type RepoView } from "../../../core/repo-view.ts";
import type { Range, SourceFile } from "../../../core/text/source-file.ts";
import { itemsAt, pairsAt, textAt, valueAt, type YamlNode, type YamlPair } from "../../../core/yaml/nodes.ts";
import { stringOf } from "../values/scalars.ts";
import { parseFirstDocument } from "./first-document.ts";
import { filesAbove } from "./neighbours.ts";

const COMPOSE_NAME = /^(?:docker-)?(?:compose|stack)(?:[.-][\w.-]+)?\.ya?ml$/i;

export interface Container {
  file: SourceFile;
  mount: Range;
  /** Those on which Prometheus itself may listen. */
  ownPorts: string[];
  /** The address, inside the project's network, of the service that publishes a port. */
  addressOf(port: string): string | undefined;
}

function portsOf(service: YamlNode): { published?: string; inner?: string }[] {
  return [...itemsAt(service, "ports"), ...itemsAt(service, "expose")].map((port) => {
    if (port.kind === "map") return { published: textAt(port, "published"), inner: textAt(port, "target") };
    const parts = stringOf(port)
      .replace(/\/\w+$/, "")
      .split(":");
    return { published: parts.at(-2), inner: parts.at(-1) };
  });
}

function mountOf(config: string, service: YamlNode, compose: SourceFile): YamlNode | undefined {
  if (!/(?:^|\/)prometheus(?:[:@]|$)/.test(textAt(service, "image") ?? "")) return undefined;
  return itemsAt(service, "volumes").find((volume) => {
    const [source = ""] = (textAt(volume, "source") ?? stringOf(volume)).replace(/^\$\{?PWD\}?/, ".").split(":");
    const path = source.startsWith(".") ? resolveInRepo(posix.dirname(compose.path), source) : undefined;
    return path === config || path === posix.dirname(config);
  });
}

function containerOf(file: SourceFile, own: YamlPair, mount: Range, services: readonly YamlPair[]): Container {
  const listening = /listen-address[= ]\S*:(\d+)/.exec(file.slice(own.value))?.[1];
  return {
    file,
    mount,
    ownPorts: listening ? [listening] : [],
    addressOf(port) {
      for (const { key, value } of services) {
        const match = portsOf(value).find(({ published, inner }) => (published ?? inner) === port);
        if (match && !valueAt(value, "network_mode"))
          return key === own.key ? `localhost:${match.inner}` : `${key.text}:${match.inner}`;
      }
      return undefined;
    },
  };
}

function runnersOf(config: string, view: RepoView) {
  const projects = filesAbove(config, COMPOSE_NAME, view).map((file) => ({
    file,
    services: pairsAt(parseFirstDocument(file.text).root, "services"),
  }));
  const runners = projects.flatMap(({ file, services }) =>
    services.flatMap((own) => {
      const mount = mountOf(config, own.value, file);
      const image = textAt(own.value, "image") ?? "";
      return mount ? [{ name: own.key.text, image, container: containerOf(file, own, mount, services) }] : [];
    }),
  );
  return { projects, runners };
}

export function isRunByVersion2(config: string, view: RepoView): boolean {
  return runnersOf(config, view).runners.some(({ image }) => image.includes("prometheus:v2."));
}

/** The Prometheus service that mounts this config, unless any Compose file near it has that share a network stack. */
export function isolatingContainer(config: string, view: RepoView): Container | undefined {
  const { projects, runners } = runnersOf(config, view);
  const isShared = ({ key, value }: YamlPair) => {
    const mode = textAt(value, "network_mode") ?? textAt(value, "net") ?? "bridge";
    const isOnHost =
      mode !== "bridge" || itemsAt(value, "networks").some((network) => stringOf(network).startsWith("host"));
    return runners.some(({ name }) =>
      key.text === name ? isOnHost : mode === `service:${name}` || mode.startsWith("container:"),
    );
  };
  return projects.some(({ services }) => services.some(isShared)) ? undefined : runners[0]?.container;
}
