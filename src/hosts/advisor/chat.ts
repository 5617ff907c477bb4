import { MASK } from "../../core/text/secrets.ts";
import { VERSION } from "../../core/version.ts";
import { quote } from "../../core/words.ts";
import { AdvisorError, type Endpoint } from "./endpoint.ts";
import { field, parseJson } from "./json.ts";

export interface Message {
  role: "system" | "user";
  content: string;
}

const MAX_ANSWER_BYTES = 1024 * 1024;

/** An endpoint may repeat what it was sent, as some do with a wrong key. */
export function withoutKey(text: string, { key, url }: Endpoint): string {
  const secrets = [key ?? "", ...url.searchParams.values()].filter((secret) => secret.length >= 8);
  return secrets.reduce((safe, secret) => safe.replaceAll(secret, MASK), text);
}

async function readBounded({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > MAX_ANSWER_BYTES) throw new AdvisorError("the answer is larger than 1 MiB, our limit");
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

async function post(endpoint: Endpoint, messages: readonly Message[]): Promise<{ status: number; data: unknown }> {
  const { url, model, key, timeoutSeconds } = endpoint;
  const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: {
        "content-type": "application/json",
        "user-agent": `shipgate/${VERSION}`,
        ...(key && { authorization: `Bearer ${key}` }),
      },
      // Servers and models disagree on the optional parameters, and refuse those that they do not take.
      body: JSON.stringify({ model, messages, stream: false }),
      // Following one would take the file to a server that nobody chose.
      redirect: "manual",
      signal,
    });
    return { status: response.status, data: parseJson(await readBounded(response)) };
  } catch (error) {
    if (error instanceof AdvisorError) throw error;
    if (signal.aborted) {
      const mend = "`SHIPGATE_ADVISOR_TIMEOUT` allows more";
      throw new AdvisorError(`the endpoint did not answer within ${timeoutSeconds} seconds. ${mend}`);
    }
    const code = field(error, "cause", "code");
    throw new AdvisorError(`the connection to the endpoint failed${typeof code === "string" ? ` (${code})` : ""}`);
  }
}

function mendFor(status: number): string {
  if (status >= 300 && status < 400) return ". A redirect is not followed: put its target in `SHIPGATE_ADVISOR_URL`";
  if (status === 401 || status === 403) return ". Check `SHIPGATE_ADVISOR_KEY`";
  if (status === 404) return ". Check `SHIPGATE_ADVISOR_MODEL`, and that `SHIPGATE_ADVISOR_URL` is the API's base";
  return status === 429 ? ". Its rate limit or quota is reached, so try again later" : "";
}

/** One chat completion, asked for once: a retry would be paid for again, and the run can do without. */
export async function complete(endpoint: Endpoint, messages: readonly Message[]): Promise<string> {
  const { status, data } = await post(endpoint, messages);
  const cited = (words: unknown) =>
    typeof words === "string" && words ? ` (${quote(withoutKey(words, endpoint))})` : "";
  const complaint = cited(field(data, "error", "message") ?? field(data, "error") ?? field(data, "message"));
  if (status >= 300) throw new AdvisorError(`the endpoint answered ${status}${complaint}${mendFor(status)}`);
  const choice = field(data, "choices", "0");
  const [refusal, ending] = [field(choice, "message", "refusal"), field(choice, "finish_reason")];
  if (refusal || ending === "content_filter") throw new AdvisorError(`the model refused${cited(refusal)}`);
  if (ending === "length") throw new AdvisorError("the model reached its limit before it finished its answer");
  const content = field(choice, "message", "content");
  if (typeof content !== "string") throw new AdvisorError(`the answer is not a chat completion with text${complaint}`);
  return content;
}
