import { namesAt, portsOf, readCompose, textsAt, volumesOf, type Service } from "../../../core/compose/services.ts";
import { MASK, redact } from "../../../core/text/secrets.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { quote } from "../../../core/words.ts";
import { textAt, valueAt } from "../../../core/yaml/nodes.ts";
import type { Change, FileChange, Revision } from "./change.ts";
import { compareTraits, type Traits } from "./traits.ts";

const SECRET_ARGUMENT = /(--[\w.-]{0,40}(?:pass(?:word)?|secret|token|key)\s+)\S+/gi;

function traitsOf(service: Service): Traits {
  const { node } = service;
  const entrypoint = textAt(node, "entrypoint") ?? textsAt(node, "entrypoint").join(" ");
  const valueOf = (name: string, written: string) =>
    textAt(node, "environment", name) ?? written.slice(name.length + 1);
  return {
    // The name of an image that is built here says nothing of what is in it.
    image: valueAt(node, "build") || textAt(node, "image")?.includes("$") ? undefined : textAt(node, "image"),
    ports: portsOf(service).map(({ published, inner }) => (published ? `${published}:${inner}` : inner)),
    user: textAt(node, "user"),
    entrypoint: redact(entrypoint.replace(SECRET_ARGUMENT, `$1${MASK}`)) || undefined,
    volumes: volumesOf(service).map(({ volume, target }) => (volume ? `${volume}:${target}` : target)),
    variables: new Map(namesAt(node, "environment").map(({ name, at }) => [name, valueOf(name, textAt(at) ?? "")])),
  };
}

/** @param elsewhere Services that the same change adds to other files, to which one may have moved. */
function changesIn(before: SourceFile, after: SourceFile | undefined, elsewhere: readonly Service[]): Change[] {
  const [then, now] = [readCompose(before), after && readCompose(after)];
  if (now?.fault) return [];
  const added = now?.services.filter(({ name }) => !then.services.some((other) => other.name === name)) ?? [];
  const originOf = ({ node, compose }: Service) =>
    textAt(node, "image")?.split(":")[0] ?? compose.file.slice(valueAt(node, "build") ?? node);
  return then.services.flatMap((service): Change[] => {
    const subject = `The service ${quote(service.name)}`;
    const kept = [...(now?.services ?? []), ...elsewhere].find(({ name }) => name === service.name);
    const successor = kept ?? added.find((other) => originOf(other) === originOf(service));
    if (!successor)
      return [
        {
          change: `${subject} was removed.`,
          upgradeNote: `${subject} is gone. Stop its container, and remove what depends on it.`,
        },
      ];
    const renamed = {
      change: `${subject} was renamed to ${quote(successor.name)}.`,
      upgradeNote: `${subject} is now ${quote(successor.name)}. Update the host name wherever it is used.`,
    };
    // What it extends is in another place, and may now hold what it had.
    const changes = valueAt(successor.node, "extends")
      ? []
      : compareTraits(traitsOf(service), traitsOf(successor), `The service ${quote(successor.name)}`, "image");
    return [
      ...(kept ? [] : [renamed]),
      ...changes.map((each) => ({
        ...each,
        change: `In the service ${quote(successor.name)}, t${each.change.slice(1)}`,
      })),
    ];
  });
}

export function serviceChanges(revisions: readonly Revision[]): FileChange[] {
  const servicesOf = (file: SourceFile | undefined) => (file ? readCompose(file).services : []);
  const arrivals = revisions.flatMap(({ before, after }) =>
    servicesOf(after).filter(({ name }) => !servicesOf(before).some((old) => old.name === name)),
  );
  return revisions.flatMap(({ before, after }) =>
    before ? changesIn(before, after, arrivals).map((change) => ({ ...change, path: (after ?? before).path })) : [],
  );
}
