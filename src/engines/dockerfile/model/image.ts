export interface ImageName {
  /** `docker.io` when none is written. */
  registry: string;
  /** Without the registry and Docker Hub's `library/`. */
  repository: string;
  tag?: string;
  digest?: string;
}

const HOST = /^(?:[a-z\d](?:[a-z\d.-]*[a-z\d])?|\[[\da-f:]+\])(?::\d+)?$/i;
const COMPONENT = /^[a-z\d]+(?:(?:\.|__?|-+)[a-z\d]+)*$/;
const TAG = /^\w[\w.-]{0,127}$/;
const DIGEST = /^(?:sha256:[\da-f]{64}|sha384:[\da-f]{96}|sha512:[\da-f]{128})$/;

/** Splits a reference without judging it. */
export function splitImage(reference: string): ImageName {
  const at = reference.indexOf("@");
  const tagged = at < 0 ? reference : reference.slice(0, at);
  const colon = tagged.lastIndexOf(":");
  const hasTag = colon > tagged.lastIndexOf("/");
  const parts = (hasTag ? tagged.slice(0, colon) : tagged).split("/");
  const hasHost = parts.length > 1 && /[.:A-Z]|^localhost$/.test(parts[0]!);
  const registry = hasHost ? parts.shift()!.replace(/^index\.docker\.io$/, "docker.io") : "docker.io";
  if (registry === "docker.io" && parts.length > 1 && parts[0] === "library") parts.shift();
  return {
    registry,
    repository: parts.join("/"),
    tag: hasTag ? tagged.slice(colon + 1) : undefined,
    digest: at < 0 ? undefined : reference.slice(at + 1),
  };
}

/** Why no registry could serve this name. */
export function imageFault({ registry, repository, tag, digest }: ImageName): string | undefined {
  if (repository === "") return "it has no name";
  if (/[A-Z]/.test(repository)) return "its name has capitals";
  const isWellFormed = repository.length <= 255 && repository.split("/").every((part) => COMPONENT.test(part));
  if (!isWellFormed || registry.length > 255 || !HOST.test(registry)) return "its name is malformed";
  if (tag !== undefined && !TAG.test(tag)) return tag === "" ? "its tag is empty" : "its tag is malformed";
  return digest === undefined || DIGEST.test(digest) ? undefined : "its digest is malformed";
}

/** Made by the project's own build or given as a build context: no official image has such a name. */
export const isLocal = ({ registry, repository }: ImageName) =>
  registry === "localhost" ||
  (registry === "docker.io" && /^(?:[^/]*[-.])?(?:base|build|builder|dev|local|app)$|^[^/]*_[^/]*$/.test(repository));

/** One of Docker Hub's official images, whose contents are common knowledge. */
export const isOfficial = (image: ImageName) =>
  image.registry === "docker.io" && !image.repository.includes("/") && !isLocal(image);
