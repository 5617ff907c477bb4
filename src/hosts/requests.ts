import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../core/errors.ts";
import { clip } from "../core/words.ts";

export type Method = "GET" | "POST" | "PUT" | "PATCH";

export interface Reply {
  status: number;
  headers: Readonly<Record<string, string | number | string[] | undefined>>;
  data: unknown;
}

/** Sends one request, once. It rejects only when no answer came. */
export type Transport = (method: Method, path: string, body: object | undefined, signal: AbortSignal) => Promise<Reply>;

export class HostError extends Error {
  /** 0 when no answer came. */
  readonly status: number;
  /** The token may not do this, as against a fault that may pass. */
  readonly isRefusal: boolean;

  constructor(message: string, status = 0, isRefusal = false) {
    super(message);
    this.status = status;
    this.isRefusal = isRefusal;
  }
}

export interface Patience {
  timeoutMs: number;
  /** All the waiting that a run does for rate limits. */
  maxWaitMs: number;
  wait(ms: number): Promise<unknown>;
}

const PATIENCE: Patience = { timeoutMs: 20_000, maxWaitMs: 130_000, wait: sleep };
const MAX_ATTEMPTS = 3;

/** Whatever the host put in an error's body: text, a message, or lists of either. */
function wordsOf(data: unknown): string {
  if (typeof data === "string") return data.trimStart().startsWith("<") ? "" : data.trim();
  if (typeof data !== "object" || data === null) return "";
  const { message, error, errors, code } = data as Record<string, unknown>;
  const known = [message, error, errors, code].filter((part) => part !== undefined);
  return (known.length > 0 ? known : Object.values(data)).map(wordsOf).filter(Boolean).join("; ");
}

/** How long a rate limit asks us to wait; `undefined` when the reply is no rate limit. */
function rateLimitWait({ status, headers, data }: Reply, attempt: number): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const after = Number(headers["retry-after"] ?? NaN);
  if (after >= 0) return after * 1000;
  const reset = Number(headers["x-ratelimit-reset"] ?? headers["ratelimit-reset"] ?? NaN);
  const remaining = headers["x-ratelimit-remaining"] ?? headers["ratelimit-remaining"];
  if (String(remaining) === "0" && reset > 0) return Math.max(0, reset * 1000 - Date.now()) + 1000;
  return status === 429 || /rate limit/i.test(wordsOf(data)) ? 60_000 * attempt : undefined;
}

/** A host's API, with a time-out, patience for rate limits, and no write that is repeated blindly. */
export class Api {
  readonly #name: string;
  readonly #transport: Transport;
  readonly #secrets: readonly string[];
  readonly #patience: Patience;
  #waited = 0;
  /** Once the host is down or our quota is spent, later requests fail at once. */
  #outage: HostError | undefined;

  constructor(
    name: string,
    transport: Transport,
    secrets: readonly (string | undefined)[],
    patience: Partial<Patience> = {},
  ) {
    this.#name = name;
    this.#transport = transport;
    this.#secrets = secrets.filter((secret) => secret !== undefined).filter((secret) => secret !== "");
    this.#patience = { ...PATIENCE, ...patience };
  }

  #error(words: string, status = 0, isRefusal = false): HostError {
    const safe = this.#secrets.reduce((text, secret) => text.replaceAll(secret, "***"), words);
    return new HostError(clip(`${this.#name} ${safe}`, 300).replace(/\.$/, ""), status, isRefusal);
  }

  async #once(method: Method, path: string, body: object | undefined): Promise<Reply | HostError> {
    const { timeoutMs } = this.#patience;
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      return await this.#transport(method, path, body, signal);
    } catch (error) {
      if (!signal.aborted) return this.#error(`could not be reached: ${messageOf(error)}`);
      throw (this.#outage = this.#error(`did not answer within ${timeoutMs / 1000} seconds`));
    }
  }

  /** @param repeatable Whether doing it twice is the same as doing it once. */
  async send(method: Method, path: string, body?: object, repeatable = method !== "POST"): Promise<Reply> {
    if (this.#outage) throw this.#outage;
    for (let attempt = 1; ; attempt++) {
      const reply = await this.#once(method, path, body);
      const failed = reply instanceof HostError;
      if (!failed && reply.status < 300) return reply;
      const limited = failed ? undefined : rateLimitWait(reply, attempt);
      if (limited !== undefined) {
        // A limited request was not carried out, so even a write may be sent again.
        if (attempt === MAX_ATTEMPTS || (this.#waited += limited) > this.#patience.maxWaitMs) {
          throw (this.#outage = this.#error("has rate-limited this token. Run the job again later", 429));
        }
        await this.#patience.wait(limited);
        continue;
      }
      const words = failed ? "" : wordsOf(reply.data);
      const error = failed
        ? reply
        : this.#error(
            `answered ${reply.status}${words && ` (${words})`}`,
            reply.status,
            [401, 403, 404].includes(reply.status),
          );
      if (!repeatable || (!failed && reply.status < 500)) throw error;
      if (attempt === MAX_ATTEMPTS) throw (this.#outage = error);
      await this.#patience.wait(250 * 4 ** (attempt - 1));
    }
  }

  async json<T>(method: Method, path: string, body?: object, repeatable?: boolean): Promise<T> {
    const { data } = await this.send(method, path, body, repeatable);
    if (typeof data !== "object" || data === null) throw this.#error("gave an answer that is not JSON");
    return data as T;
  }

  /** `undefined` for a 404. */
  async find<T>(path: string): Promise<T | undefined> {
    try {
      return await this.json<T>("GET", path);
    } catch (error) {
      if (error instanceof HostError && error.status === 404) return undefined;
      throw error;
    }
  }

  /** Pages are asked for by number: the address in a `Link` header may name another host than the one we called. */
  async *pages<T>(path: string): AsyncGenerator<T[]> {
    for (let page = 1; page > 0;) {
      const { data, headers } = await this.send(
        "GET",
        `${path}${path.includes("?") ? "&" : "?"}per_page=100&page=${page}`,
      );
      if (!Array.isArray(data)) throw this.#error("gave an answer that is not a list");
      yield data as T[];
      const next = Number(headers["x-next-page"] ?? (String(headers.link).includes('rel="next"') ? page + 1 : 0));
      page = next > page && data.length > 0 ? next : 0;
    }
  }

  async all<T>(path: string): Promise<T[]> {
    const items: T[] = [];
    for await (const page of this.pages<T>(path)) items.push(...page);
    return items;
  }
}

/** Adds the way out to a refusal. */
export async function needing<T>(mend: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof HostError) || !error.isRefusal) throw error;
    throw new HostError(`${error.message}. ${mend.replace(/\.$/, "")}`, error.status, true);
  }
}

/** Creates something once. If the answer is lost or says that it exists, looks for it instead of trying again. */
export async function createOnce<T>(create: () => Promise<T>, look: () => Promise<T | undefined>): Promise<T> {
  try {
    return await create();
  } catch (error) {
    if (!(error instanceof HostError) || error.isRefusal) throw error;
    const found = await look().catch(() => undefined);
    if (found === undefined) throw error;
    return found;
  }
}
