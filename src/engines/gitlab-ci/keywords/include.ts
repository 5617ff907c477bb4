import { quote } from "../../../core/words.ts";
import { CLAUSES, EXISTS_IN_FULL } from "./conditions.ts";
import { each, keys, named } from "./mappings.ts";
import { ANYTHING, either, filled, list, oneOf, oneOrMore, refuse, STRING, STRINGS, text } from "./shapes.ts";

export const INCLUDE_KINDS = ["local", "project", "remote", "template", "component", "artifact"];

const RULE = filled(keys({ ...CLAUSES, exists: either(STRING, STRINGS, EXISTS_IN_FULL), when: oneOf("always never") }));

function include(lenient: boolean) {
  const shapes = {
    ...each(`${INCLUDE_KINDS.join(" ")} job`, STRING),
    remote: text((value, spot) => {
      if (!/^(?:https?:\/\/|\$)/i.test(value.text))
        refuse(value, spot, `cannot be ${quote(value.text)}`, "Give a whole `https://` address.");
    }),
    integrity: text((value, spot) => {
      if (!/^sha256-[A-Za-z\d+/]+={0,2}$/.test(value.text))
        refuse(value, spot, "is no SHA-256 hash", "Write `sha256-` and the hash in Base64.");
    }),
    file: oneOrMore(STRING),
    ref: ANYTHING,
    cache: ANYTHING,
    inputs: named(ANYTHING),
    rules: list(RULE, { nested: true }),
  };
  return either(STRING, keys(shapes, { lenient, needs: { project: "file", artifact: "job", integrity: "remote" } }));
}

const INCLUDE = include(true);
const CHILD_INCLUDE = include(false);

export const INCLUDES = either(INCLUDE, list(either(INCLUDE, { name: "a string", kinds: ["null"] }), { nested: true }));
export const CHILD_INCLUDES = either(CHILD_INCLUDE, list(CHILD_INCLUDE, { max: 3, nested: true }));
