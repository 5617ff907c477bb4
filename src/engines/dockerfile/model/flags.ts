import { nearest } from "../../../core/nearest.ts";
import type { Flag, Instruction, SyntaxTree } from "../syntax/tree.ts";

interface FlagSpec {
  isSwitch?: boolean;
  repeats?: boolean;
  accepts?: RegExp;
  wants?: string;
  /** Variables in its value are expanded before it is judged. */
  expands?: boolean;
}

const SWITCH = { isSwitch: true, accepts: /^(?:true|false)$/i, wants: "`true` or `false`, or no value" };
const DURATION = {
  accepts: /^(?:\+?(?:0|(?:(?:\d+(?:\.\d*)?|\.\d+)(?:ns|[uµμm]?s|m|h))+))?$/,
  wants: "a duration with a unit, such as `30s`, and no variable",
};
const COPYING: Record<string, FlagSpec> = {
  chown: {},
  chmod: {
    accepts: /^(?:0*[0-7]{1,4}|[ugoa]*[-+=][-+=,rwxXstugoa]*)?$/,
    wants: "an octal mode such as `755`, or one like `u+x`",
    expands: true,
  },
  link: SWITCH,
  exclude: { repeats: true },
};

const FLAGS: Record<string, Record<string, FlagSpec>> = {
  FROM: { platform: {} },
  RUN: {
    mount: { repeats: true },
    network: { accepts: /^(?:default|none|host)$/, wants: "`default`, `none` or `host`" },
    security: { accepts: /^(?:sandbox|insecure)$/, wants: "`sandbox` or `insecure`" },
    device: { repeats: true },
  },
  COPY: { ...COPYING, from: {}, parents: SWITCH },
  ADD: { ...COPYING, checksum: {}, "keep-git-dir": SWITCH, unpack: SWITCH },
  HEALTHCHECK: {
    interval: DURATION,
    timeout: DURATION,
    "start-period": DURATION,
    "start-interval": DURATION,
    retries: { accepts: /^\+?\d{0,9}$/, wants: "a whole number, and no variable" },
  },
};

export const knownFlags = (keyword: string) => Object.keys(FLAGS[keyword] ?? {});

/** The builder never looks at the flags of these. */
const ignoresFlags = ({ keyword, args }: Instruction) =>
  keyword === "ARG" ||
  keyword === "STOPSIGNAL" ||
  (keyword === "HEALTHCHECK" && args[0]?.text.toUpperCase() === "NONE");

/** Every flag that the builder reads, with what we know of it. */
export function flagsOf({ instructions }: SyntaxTree): { instruction: Instruction; flag: Flag; spec?: FlagSpec }[] {
  return instructions
    .map((each) => each.trigger ?? each)
    .filter((instruction) => !instruction.broken && !ignoresFlags(instruction))
    .flatMap((instruction) => {
      const specs = FLAGS[instruction.keyword] ?? {};
      return instruction.flags.map((flag) => ({
        instruction,
        flag,
        spec: Object.hasOwn(specs, flag.name) ? specs[flag.name] : undefined,
      }));
    });
}

/** The known flag that an unknown one is a slip for. Any other may be newer than we are. */
export const misspeltFlag = ({ keyword }: Instruction, { name }: Flag) => nearest(name, knownFlags(keyword));
