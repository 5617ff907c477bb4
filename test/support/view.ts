import { EMPTY_VIEW, overlay } from "../../src/core/repo-view.ts";
import { SourceFile } from "../../src/core/text/source-file.ts";

export function memoryView(files: Readonly<Record<string, string>>) {
  return overlay(
    EMPTY_VIEW,
    Object.entries(files).map(([path, text]) => new SourceFile(path, text)),
  );
}
