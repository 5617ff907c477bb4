import fs from "node:fs";
import path from "node:path";
import { messageOf, UnreadableFile } from "../core/errors.ts";

/** Above every engine's own limit, even in UTF-16, so that theirs is the message that users meet. */
export const MAX_FILE_BYTES = 24 * 1024 * 1024;

export const tooLarge = () => new UnreadableFile("it is larger than 24 MiB");

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "a part of its path is not a folder",
  ELOOP: "its links go round in a circle",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

export function describeFileError(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
}

/** Replaces a file in one step, keeping its mode, so that a crash leaves the old one whole. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/stdout, cannot be replaced.
  if (stats && !stats.isFile()) return fs.writeFileSync(file, content);
  const target = stats ? fs.realpathSync(file) : file;
  if (stats) fs.accessSync(target, fs.constants.W_OK);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  const temporary = path.join(path.dirname(target), `.shipgate-${process.pid}-${Date.now()}.tmp`);
  try {
    fs.writeFileSync(temporary, content, { flag: "wx" });
    if (stats) fs.chmodSync(temporary, stats.mode);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Waits on a pipe that does not block until its other end has caught up. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Reads to the end, which a file's size does not tell for a pipe. */
export function readBounded(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  const chunk = Buffer.allocUnsafe(65536);
  for (let total = 0; total <= MAX_FILE_BYTES;) {
    const length = whenReady(() => fs.readSync(descriptor, chunk));
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(chunk.subarray(0, length)));
    total += length;
  }
  throw tooLarge();
}
