import { spawn } from "node:child_process";
import http from "node:http";
import https from "node:https";
import { onTestFinished } from "vitest";
import { plainEnv } from "./repository.ts";

export class Refusal extends Error {
  reply;

  constructor(status, message, headers = {}) {
    super(message);
    this.reply = { status, headers, body: { message } };
  }
}

export function demand(condition, status, message) {
  if (!condition) throw new Refusal(status, message);
}

/** Smart HTTP for the repositories under `root`, for one user and password only. */
function serveGit({ root, credentials }, request, response, body, url) {
  if (request.headers.authorization !== `Basic ${Buffer.from(credentials).toString("base64")}`) {
    return void response.writeHead(401, { "www-authenticate": 'Basic realm="git"' }).end();
  }
  const env = {
    ...plainEnv,
    GIT_PROJECT_ROOT: root,
    GIT_HTTP_EXPORT_ALL: "1",
    GIT_PROTOCOL: request.headers["git-protocol"] ?? "",
    HTTP_CONTENT_ENCODING: request.headers["content-encoding"] ?? "",
    CONTENT_TYPE: request.headers["content-type"] ?? "",
    REQUEST_METHOD: request.method,
    PATH_INFO: url.pathname,
    QUERY_STRING: url.search.slice(1),
  };
  const backend = spawn("git", ["http-backend"], { env });
  const chunks = [];
  backend.stdin.end(body);
  backend.stdout.on("data", (chunk) => chunks.push(chunk));
  backend.on("close", () => {
    const output = Buffer.concat(chunks);
    const split = output.indexOf("\r\n\r\n");
    const headers = Object.fromEntries(
      output
        .toString("latin1", 0, split)
        .split("\r\n")
        .map((line) => line.split(": ")),
    );
    response.writeHead(parseInt(headers.Status ?? "200"), headers).end(output.subarray(split + 4));
  });
}

/**
 * A loopback API that lasts for one test. Routes are `METHOD /pattern`, and each handler returns a body or a whole reply.
 * `fail(pattern, reply)` answers the next matching requests otherwise; with `after`, the request is carried out first.
 */
export async function serve(routes, { prefix = "", tls } = {}) {
  const requests = [];
  const faults = [];
  const server = {
    url: "",
    requests,
    git: undefined,
    fail: (pattern, reply, { times = 1, after = false } = {}) => faults.push({ pattern, reply, times, after }),
  };

  function answer(call) {
    for (const [route, handler] of Object.entries<Function>(routes)) {
      const match = new RegExp(`^${route.replace(" ", ` ${prefix}`)}$`).exec(call.line);
      if (!match) continue;
      try {
        const result = handler(call, ...match.slice(1).map(decodeURIComponent));
        return result?.headers ? result : { status: call.method === "POST" ? 201 : 200, body: result };
      } catch (error) {
        if (error instanceof Refusal) return error.reply;
        throw error;
      }
    }
    return { status: 404, body: { message: "Not Found" } };
  }

  async function listener(request, response) {
    const body = Buffer.concat(await request.toArray());
    const url = new URL(request.url, "http://127.0.0.1");
    if (url.pathname.includes(".git/")) return serveGit(server.git, request, response, body, url);
    const { method, headers } = request;
    const call = {
      method,
      headers,
      line: `${method} ${url.pathname}`,
      query: url.searchParams,
      body: body.length > 0 ? JSON.parse(body.toString()) : undefined,
    };
    requests.push(call);
    const fault = faults.find(({ pattern, times }) => times > 0 && pattern.test(call.line));
    if (fault) fault.times--;
    const real = !fault || fault.after ? answer(call) : undefined;
    const reply = fault?.reply ?? real;
    if (reply === "hang") return;
    if (reply === "drop") return void request.socket.destroy();
    const isText = typeof reply.body === "string";
    response.writeHead(reply.status, { "content-type": isText ? "text/plain" : "application/json", ...reply.headers });
    response.end(isText ? reply.body : JSON.stringify(reply.body ?? {}));
  }

  const listening = tls ? https.createServer(tls, listener) : http.createServer(listener);
  await new Promise((resolve) => listening.listen(0, "127.0.0.1", () => resolve(undefined)));
  server.url = `${tls ? "https" : "http"}://127.0.0.1:${listening.address().port}`;
  onTestFinished(() => {
    listening.closeAllConnections();
    listening.close();
  });
  return server;
}

export function pageOf(items, query, headersFor, size = 30) {
  const perPage = Math.min(100, Number(query.get("per_page") ?? size));
  const page = Number(query.get("page") ?? 1);
  const next = page * perPage < items.length ? page + 1 : undefined;
  return { status: 200, headers: headersFor(next), body: items.slice((page - 1) * perPage, page * perPage) };
}
