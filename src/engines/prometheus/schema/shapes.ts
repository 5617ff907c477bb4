import { VMAGENT, type Dialect } from "../dialects.ts";
import { CLIENT_SHAPES } from "./clients.ts";
import { DISCOVERY_SHAPES } from "./discovery.ts";
import { SERVER_SHAPES, VMAGENT_KEYS } from "./server.ts";
import { SCALARS, words, type Field, type Shape, type Shapes, type Type } from "./types.ts";

export const SHAPES: Shapes = { ...SERVER_SHAPES, ...CLIENT_SHAPES, ...DISCOVERY_SHAPES };

const LIFETIME = String.raw`(?:@(?<since>[\d.]+))?(?:<(?<until>[\d.]+))?`;
const FIELD = new RegExp(String.raw`^(?<name>\w+)(?<star>\*)?${LIFETIME}(?::(?<type>[^=]+))?(?:=(?<preset>.*))?$`);
const CHOICE = new RegExp(`^~?(?<text>[^@<]+)${LIFETIME}$`);

export function parseType(text: string): Type {
  if (text.startsWith("[")) return { kind: "list", item: parseType(text.slice(1, -1)) };
  if (text.startsWith("{")) {
    const [key, value] = text.slice(1, -1).split(">");
    return { kind: "dict", key: parseType(key!), value: parseType(value!) };
  }
  if (text.includes("|")) {
    const choices = text
      .split("|")
      .filter(Boolean)
      .map((choice) => CHOICE.exec(choice)!.groups!)
      .map(({ text: name, since, until }) => ({ text: name!, since, until }));
    return { kind: "choice", choices, anyCase: text.startsWith("~") };
  }
  const name = SCALARS.find((scalar) => scalar === text);
  return name ? { kind: "scalar", name } : { kind: "block", shape: text };
}

function parseFields(keys: string | undefined): [string, Field][] {
  return words(keys).map((word) => {
    const { name, star, since, until, type = "string", preset } = FIELD.exec(word)!.groups!;
    return [name!, { type: parseType(type), required: star !== undefined, since, until, default: preset }];
  });
}

const parsed = new Map<string, Shape>();

/** Shapes are parsed on first use, since a config touches few of them. */
export function shapeOf(name: string, dialect: Dialect): Shape {
  const isVmagent = dialect === VMAGENT;
  const cacheKey = isVmagent ? `vmagent ${name}` : name;
  let shape = parsed.get(cacheKey);
  if (!shape) {
    const data = SHAPES[name]!;
    const inlined = words(data.with).map((other) => shapeOf(other, dialect));
    const extras = parseFields(isVmagent ? VMAGENT_KEYS[name] : undefined);
    const fields = new Map([...parseFields(data.keys), ...inlined.flatMap((other) => [...other.fields]), ...extras]);
    // vmagent validates in its own, looser way.
    const constraints = isVmagent
      ? []
      : [
          ...(data.constraints ?? []),
          ...inlined
            .flatMap((other) => other.constraints)
            .map((each) => ({ ...each, since: each.since ?? data.checkedSince })),
        ];
    parsed.set(cacheKey, (shape = { name, title: data.title, checkedSince: data.checkedSince, fields, constraints }));
  }
  return shape;
}
