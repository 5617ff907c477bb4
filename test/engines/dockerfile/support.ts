import { dockerfileLinter } from "../../../src/engines/dockerfile/linter.ts";
import { fix, lint } from "../../support/lint.ts";

export const STRICT = { settings: { preset: "strict" } };

export const check = (text, setup?) => lint(dockerfileLinter, text, setup);
export const fixed = (text, setup?) => fix(dockerfileLinter, text, setup);

/** The findings of one rule, named without its engine or by an alias. */
export const found = (id, text, setup?) =>
  check(text, setup).filter(({ rule, aliases }) => rule === `dockerfile/${id}` || aliases.includes(id));

export const linesOf = (id, text, setup?) => found(id, text, setup).map(({ line }) => line);
export const errorsOf = (text) =>
  check(text)
    .filter(({ severity }) => severity === "error")
    .map(({ rule, line }) => `${line} ${rule}`);
