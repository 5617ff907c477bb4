import type { Command, ParameterExpansionPart, SyntaxNode } from "unbash";
import type { BashFeature } from "./script.ts";

const BUILTINS = new Set(["pushd", "popd", "declare", "typeset", "shopt", "mapfile", "readarray", "disown"]);

const BY_TYPE: Partial<Record<SyntaxNode["type"], BashFeature>> = {
  TestCommand: "double-bracket",
  ArithmeticCommand: "arithmetic-command",
  ArithmeticFor: "arithmetic-for",
  HereString: "here-string",
  ProcessSubstitution: "process-substitution",
  ArrayValue: "array",
  BraceExpansion: "brace-expansion",
  ExtendedGlob: "extended-glob",
  AnsiCQuoted: "ansi-quote",
};

function ofCommand({ name, args }: Command): BashFeature | undefined {
  const program = name?.text ?? "";
  if (program === "set") return args.some(({ text }) => text === "pipefail") ? "pipefail" : undefined;
  if (program === "source") return "source";
  if (program === "echo") return /^-n?en?$/.test(args[0]?.text ?? "") ? "echo-escapes" : undefined;
  if (program === "[" || program === "test")
    return args.some(({ text }) => text === "==") ? "double-equals" : undefined;
  return BUILTINS.has(program) ? "builtin" : undefined;
}

function ofParameter({ index, prefix, operation }: ParameterExpansionPart): BashFeature | undefined {
  if (index) return "array";
  if (prefix === "!") return "indirect";
  if (operation?.type === "Replace") return "replace";
  if (operation?.type === "Slice") return "substring";
  return operation?.type === "CaseModification" ? "change-case" : undefined;
}

/** The extension to POSIX sh that this very node uses, if any. */
export function bashFeatureOf(node: SyntaxNode, source: string): BashFeature | undefined {
  switch (node.type) {
    case "Command":
      return ofCommand(node);
    case "ParameterExpansion":
      return ofParameter(node);
    case "Redirect":
      return node.operator.startsWith("&>") ? "redirect-both" : undefined;
    case "Pipeline":
      return node.operators.includes("|&") ? "pipe-both" : undefined;
    case "Assignment":
      return node.append ? "append" : undefined;
    case "Function":
      return node.name.pos > node.pos && source.startsWith("function", node.pos) ? "function-keyword" : undefined;
    default:
      return BY_TYPE[node.type];
  }
}
