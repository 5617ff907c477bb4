import fs from "node:fs";
import http from "node:http";
import https from "node:https";
import tls from "node:tls";
import { VERSION } from "../../core/version.ts";
import type { Env } from "../host.ts";
import { Api, type Patience, type Transport } from "../requests.ts";

/** `fetch` cannot be given an authority once Node has started. Naming any replaces all, so the usual ones are repeated. */
function authorities(env: Env): string[] | undefined {
  if (!env.CI_SERVER_TLS_CA_FILE) return undefined;
  const files = [env.CI_SERVER_TLS_CA_FILE, env.NODE_EXTRA_CA_CERTS ?? ""].filter((file) => fs.existsSync(file));
  return [...tls.rootCertificates, ...files.map((file) => fs.readFileSync(file, "utf8"))];
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // A rate limit or a proxy may answer in plain text.
    return text;
  }
}

/** A redirect is not followed, since it would take the token with it. */
function transportFor(env: Env, baseUrl: string, credential: Record<string, string>): Transport {
  return (method, path, body, signal) =>
    new Promise((resolve, reject) => {
      const headers = {
        ...credential,
        "user-agent": `shipgate/${VERSION}`,
        ...(body && { "content-type": "application/json" }),
      };
      const client = baseUrl.startsWith("https:") ? https : http;
      const request = client.request(baseUrl + path, { method, headers, signal, ca: authorities(env) }, (response) => {
        const chunks: Buffer[] = [];
        response.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", reject);
        response.on("end", () =>
          resolve({
            status: response.statusCode!,
            headers: response.headers,
            data: parse(Buffer.concat(chunks).toString()),
          }),
        );
      });
      request.on("error", reject).end(body && JSON.stringify(body));
    });
}

export const serverOf = (env: Env) => (env.CI_SERVER_URL || "https://gitlab.com").replace(/\/$/, "");

export function gitLabApi(
  env: Env,
  header: "private-token" | "job-token",
  token: string,
  patience?: Partial<Patience>,
): Api {
  const baseUrl = (env.CI_API_V4_URL || `${serverOf(env)}/api/v4`).replace(/\/$/, "");
  return new Api("GitLab", transportFor(env, baseUrl, { [header]: token }), [token], patience);
}

export const projectPath = (project: string | number) => `/projects/${encodeURIComponent(project)}`;

/** GitLab runs a line that starts with `/` as a command, in a new note or an edited one, after deleting every `\r`. */
export function withoutQuickActions(text: string): string {
  return text.replaceAll("\r", "").replace(/^\//gm, "\u200b/");
}
