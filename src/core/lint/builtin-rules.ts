import type { RuleInfo } from "./rule.ts";

export const UNREADABLE_FILE: RuleInfo = {
  name: "shipgate/unreadable-file",
  severity: "error",
  meansUnchecked: true,
  summary: "A file could not be read as text.",
  reason:
    "A binary file, a file past the size limit or a link out of the repository is not checked, so it cannot pass.",
};

export const INTERNAL_ERROR: RuleInfo = {
  name: "shipgate/internal-error",
  severity: "error",
  meansUnchecked: true,
  summary: "A bug in shipgate stopped a check.",
  reason: "The file was not checked in full, so it cannot pass.",
};

export const UNUSED_IGNORE: RuleInfo = {
  name: "shipgate/unused-ignore",
  severity: "warning",
  summary: "A `# shipgate ignore=` comment silences nothing.",
  reason: "It is misspelt, misplaced or left over, and would hide the fault if it came back.",
};

export const BUILTIN_RULES = [UNREADABLE_FILE, INTERNAL_ERROR, UNUSED_IGNORE];
