import { namesAt, portsOf, textsAt, type Service } from "../../../core/compose/services.ts";
import { pairsAt, textAt, valueAt } from "../../../core/yaml/nodes.ts";
import { splitImage, type ImageName } from "../../dockerfile/model/image.ts";
import { portsOf as exposedBy } from "../../dockerfile/model/ports.ts";
import { inheritedSteps } from "../../dockerfile/model/types.ts";
import type { Image } from "./images.ts";
import type { Repository } from "./repository.ts";
import type { Place } from "./types.ts";

/** What well-known images listen on unless told otherwise. Any other image may expose any port. */
const KNOWN_PORTS: readonly [RegExp, number[]][] = [
  [
    /^(?:node|python|pypy|golang|ruby|rust|perl|elixir|erlang|openjdk|eclipse-temurin|amazoncorretto|maven|gradle|sapmachine|dart|swift|gcc|haskell|clojure|julia)$/,
    [],
  ],
  [
    /^(?:alpine|busybox|debian|ubuntu|fedora|rockylinux|almalinux|amazonlinux|distroless\/.+|ubi\d+\/ubi(?:-\w+)?)$/,
    [],
  ],
  [/^(?:oven\/bun|denoland\/deno|astral-sh\/uv|dotnet\/(?:runtime|runtime-deps|sdk|aspnet))$/, []],
  [/^(?:nginx|httpd)$/, [80]],
  [/^grafana\/grafana(?:-oss|-enterprise)?$/, [3000]],
  [/^tomcat$/, [8080]],
  [/^prom(?:etheus)?\/prometheus$/, [9090]],
  [/^prom(?:etheus)?\/pushgateway$/, [9091]],
  [/^prom(?:etheus)?\/alertmanager$/, [9093]],
  [/^prom(?:etheus)?\/node-exporter$/, [9100]],
  [/^prom(?:etheus)?\/blackbox-exporter$/, [9115]],
  [/^(?:google|cadvisor)\/cadvisor$/, [8080]],
];

const knownPorts = (image: ImageName | undefined) =>
  KNOWN_PORTS.find(([name]) => name.test(image?.repository ?? ""))?.[1];

/** The names under which other containers reach a service. */
export function hostNamesOf({ name, node }: Service): string[] {
  const aliases = pairsAt(node, "networks").flatMap(({ value }) => textsAt(value, "aliases"));
  const own = ["container_name", "hostname"].flatMap((key) => textAt(node, key) ?? []);
  return [name, ...own, ...aliases].map((each) => each.toLowerCase());
}

/** The further names that a service's own container resolves. */
export function extraHostsOf({ node }: Service): string[] {
  const written = ["links", "external_links", "extra_hosts"].flatMap((key) => namesAt(node, key));
  return written.flatMap(({ name }) => name.toLowerCase().split(":"));
}

export interface Exposure extends Place {
  first: number;
  last: number;
}

/** The images that the repository builds for a service: by its own `build`, or elsewhere under its image's name. */
export function imagesFor(service: Service, repository: Repository): Image[] {
  const build = repository.serviceBuilds().get(service);
  const nameOf = (reference: string) => reference.replace(/(?::[^/]*)?(?:@.*)?$/, "");
  const name = valueAt(service.node, "build") ? undefined : textAt(service.node, "image");
  return repository
    .images()
    .filter((image) => image.build === build || (name && image.build.tags.some((tag) => nameOf(tag) === nameOf(name))));
}

function builtExposures({ dockerfile, stage, build }: Image): Exposure[] | undefined {
  const inherited = stage?.fromScratch ? [] : knownPorts(stage?.image);
  if (!stage || !inherited) return undefined;
  const { file } = dockerfile;
  const steps = inheritedSteps(stage, "EXPOSE");
  const ports = steps.flatMap(exposedBy);
  const isVariable = steps.some(({ words }) => words.some(({ reads }) => reads.length > 0));
  if (ports.some(({ range }) => !range) || (isVariable && build.hasUnseenArgs) || (isVariable && build.args.length > 0))
    return undefined;
  return [
    ...ports.map(({ at, range }) => ({ file, at, first: range![0], last: range![1] })),
    ...inherited.map((port) => ({ file, at: stage.from!, first: port, last: port })),
  ];
}

/** What a service's image exposes; `undefined` when that is not known. */
export function imageExposures(entries: readonly Service[], repository: Repository): Exposure[] | undefined {
  const images = entries.map((service) => imagesFor(service, repository));
  if (entries.some(({ node }, index) => valueAt(node, "build") && images[index]!.length === 0)) return undefined;
  const pulled =
    images.flat().length > 0
      ? []
      : entries.flatMap(({ node, compose }) => {
          const at = valueAt(node, "image");
          return at
            ? [
                knownPorts(splitImage(textAt(at) ?? ""))?.map((port) => ({
                  file: compose.file,
                  at,
                  first: port,
                  last: port,
                })),
              ]
            : [];
        });
  const all = [...images.flat().map(builtExposures), ...pulled];
  return all.length > 0 && all.every((each) => each !== undefined) ? all.flat() : undefined;
}

/** What its Compose entries expose or publish; `undefined` when a variable decides. */
export function composeExposures(entries: readonly Service[]): Exposure[] | undefined {
  const all = entries.flatMap((service) =>
    portsOf(service).map(({ inner, node }) => {
      const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(inner) ?? [];
      return first ? { file: service.compose.file, at: node, first: Number(first), last: Number(last) } : undefined;
    }),
  );
  return all.every((each) => each !== undefined) ? all : undefined;
}
