import { posix } from "node:path";
import { isComposeOverride, isDefaultCompose } from "../../../core/compose/names.ts";
import { buildValue, hostPath, namesAt, textsAt, type Service } from "../../../core/compose/services.ts";
import { isInside, resolveInRepo } from "../../../core/repo-view.ts";
import { isNull, textAt, valueAt, type YamlNode } from "../../../core/yaml/nodes.ts";
import { possibleContexts } from "../../dockerfile/model/build-context.ts";
import { EarlierSteps } from "./earlier-steps.ts";
import type { Files } from "./files.ts";
import type { Build, Written } from "./types.ts";

const hasBuild = ({ node }: Service) => !isNull(valueAt(node, "build"));
const placed = ({ compose }: Service, at: YamlNode, text: string): Written => ({ file: compose.file, at, text });

/** @param layers The service in each file that is used, the winning one first. */
function buildOf(layers: readonly Service[], folder: string, files: Files): Build {
  const own = layers[0]!;
  const value = (key: string) =>
    layers.flatMap((layer) => {
      const node = buildValue(layer, key);
      const text = textAt(node);
      return node && text ? [placed(layer, node, text)] : [];
    })[0];
  const names = (key: string) =>
    layers.flatMap((layer) => namesAt(layer.node, "build", key).map(({ name, at }) => placed(layer, at, name)));

  const entry = own.node.kind === "map" ? own.node.entries.get("build")!.key : own.key;
  const written = value("context") ?? placed(own, entry, ".");
  const path = /^[\w.-]+\.(?:com|org)\//.test(written.text)
    ? undefined
    : hostPath({ ...own.compose, folder }, written.text);
  const named = value("dockerfile");
  const fileName =
    named?.text ??
    (path && files.exists(posix.join(path, "dockerfile")) && !files.exists(posix.join(path, "Dockerfile"))
      ? "dockerfile"
      : "Dockerfile");
  const isReadable = path !== undefined && !value("dockerfile_inline") && !/[$\\]/.test(fileName);
  const dockerfile = isReadable ? resolveInRepo(path, fileName) : undefined;
  const target = value("target");
  return {
    file: own.compose.file,
    at: entry,
    scope: own.name,
    builder: "docker",
    context: path === undefined ? undefined : { ...written, text: path },
    dockerfile: dockerfile === undefined ? undefined : { ...(named ?? written), text: dockerfile },
    target: target?.text.includes("$") ? "unknown" : target,
    args: names("args").filter(({ text }) => !text.includes("$")),
    hasUnseenArgs: names("args").some(({ text }) => text.includes("$")),
    namedContexts: names("additional_contexts").map(({ text }) => text),
    tags: layers.flatMap(({ node }) => [textAt(node, "image") ?? [], textsAt(node, "build", "tags")].flat()),
    earlier: new EarlierSteps(),
    isByHand: true,
    isCertain: false,
  };
}

/** Of readings that find no Dockerfile, the first of those that lack the fewest folders on the way to it. */
function likeliest(readings: readonly Build[], files: Files): Build {
  const lacking = (path: string): number => (path === "." || files.exists(path) ? 0 : 1 + lacking(posix.dirname(path)));
  const gaps = readings.map(({ dockerfile }) => (dockerfile ? lacking(dockerfile.text) : Infinity));
  return readings[readings[0]!.dockerfile ? gaps.indexOf(Math.min(...gaps)) : 0]!;
}

/**
 * How a service's image is built. Only the command line says which files are used together and what their paths are
 * relative to, so every usual reading is tried, and the first that finds a Dockerfile is taken.
 * @param namesakes Every service of the repository that has its name.
 */
export function composeBuild(service: Service, namesakes: readonly Service[], files: Files): Build | undefined {
  if (!hasBuild(service) || valueAt(service.node, "extends")) return undefined;
  const { folder, file } = service.compose;
  const isNear = ({ compose }: Service) => isInside(compose.folder, folder) || isInside(folder, compose.folder);
  const twins = namesakes.filter((other) => other !== service && hasBuild(other) && isNear(other));
  const beside = twins.filter(({ compose }) => compose.folder === folder);
  const isDefault = isDefaultCompose(file.path);
  const isFound = ({ dockerfile }: Build) => dockerfile !== undefined && files.exists(dockerfile.text);
  const over = (base: Service) => buildOf([service, base], base.compose.folder, files);

  const alone = buildOf([service], folder, files);
  const base = beside.find(({ compose }) => isDefaultCompose(compose.file.path));
  if (isComposeOverride(file.path) && base) return { ...over(base), isCertain: true };
  // The default file may leave the Dockerfile's name to each file that is laid over it.
  const overlays = isDefault ? beside.map((twin) => buildOf([twin, service], folder, files)) : [];
  if (!isFound(alone) && !buildValue(service, "dockerfile") && overlays.some(isFound)) return undefined;

  const merged = isDefault
    ? []
    : twins.filter(({ compose }) => possibleContexts(file.path).includes(compose.folder)).map(over);
  const namesPath = alone.dockerfile?.text !== posix.join(folder, "Dockerfile");
  const above = isDefault && !namesPath ? [] : possibleContexts(file.path).slice(1);
  const readings = [
    ...(buildValue(service, "context") ? [alone, ...merged] : [...merged, alone]),
    ...above.map((other) => buildOf([service], other, files)),
  ];
  const chosen = readings.find(isFound) ?? (isDefault ? readings[0]! : likeliest(readings, files));
  const isInDoubt = merged.some(
    (other) => other.dockerfile?.text !== chosen.dockerfile?.text && (isFound(other) || !other.dockerfile),
  );
  return isInDoubt
    ? { ...chosen, dockerfile: undefined }
    : { ...chosen, isCertain: chosen === alone && twins.length === 0 };
}
