import type { ShellCommand } from "../../../core/shell/script.ts";

export const isDownload = ({ name }: ShellCommand) => name === "curl" || name === "wget";

const LOCAL = /^(?:https?:\/\/)?(?:localhost|127\.0\.0\.1|0\.0\.0\.0|\[::1\])(?:[:/]|$)/;

export const staysLocal = ({ args }: ShellCommand) => args.some(({ value }) => LOCAL.test(value));
