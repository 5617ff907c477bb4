import type { Env } from "../host.ts";

/** Why there is no review. Its message is a clause that holds neither the key nor the address. */
export class AdvisorError extends Error {}

export interface Endpoint {
  url: URL;
  model: string;
  key?: string;
  timeoutSeconds: number;
}

const DEFAULT_TIMEOUT_SECONDS = 60;
const MAX_TIMEOUT_SECONDS = 600;
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

function completionsUrl(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "https:" && url?.protocol !== "http:")
    throw new AdvisorError("`SHIPGATE_ADVISOR_URL` is not an address that starts with `https://` or `http://`");
  if (url.username || url.password)
    throw new AdvisorError("`SHIPGATE_ADVISOR_URL` holds a user or a password. Put the key in `SHIPGATE_ADVISOR_KEY`");
  url.pathname = url.pathname.replace(/(?:\/chat\/completions)?\/?$/, "/chat/completions");
  return url;
}

/** The endpoint that the environment names, if any. There is no default, and no settings file can name one. */
export function endpointFrom(env: Env): Endpoint | undefined {
  const variable = (name: string) => env[`SHIPGATE_ADVISOR_${name}`]?.trim() || undefined;
  const [address, model, key] = [variable("URL"), variable("MODEL"), variable("KEY")];
  if (address === undefined && model === undefined && key === undefined) return undefined;
  if (address === undefined) throw new AdvisorError("`SHIPGATE_ADVISOR_URL` is not set, and there is no default");
  const url = completionsUrl(address);
  if (model === undefined) throw new AdvisorError("`SHIPGATE_ADVISOR_MODEL` is not set. Name the model to ask");
  if (key !== undefined && /[^!-~]/.test(key))
    throw new AdvisorError("`SHIPGATE_ADVISOR_KEY` holds a blank or a character that a header cannot carry");
  if (key !== undefined && url.protocol === "http:" && !LOOPBACK.test(url.hostname))
    throw new AdvisorError("the key would cross the network unencrypted. Use `https://` in `SHIPGATE_ADVISOR_URL`");
  const timeoutSeconds = Number(variable("TIMEOUT") ?? DEFAULT_TIMEOUT_SECONDS);
  if (!(timeoutSeconds > 0 && timeoutSeconds <= MAX_TIMEOUT_SECONDS))
    throw new AdvisorError(`\`SHIPGATE_ADVISOR_TIMEOUT\` is not a number of seconds up to ${MAX_TIMEOUT_SECONDS}`);
  return { url, model, key, timeoutSeconds };
}
