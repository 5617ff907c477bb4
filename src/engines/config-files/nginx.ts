import { quote } from "../../core/words.ts";
import { matching, type Check, type Fields } from "./fields.ts";
import { entriesOf, isValueMap, merge, when, type Value, type ValueMap } from "./syntax/values.ts";
import { defineTemplate } from "./template.ts";

const OPTIONS = {
  "server-name": {
    type: "list",
    default: ["localhost"],
    placeholder: "NAME",
    help: "The host names that the server answers to.",
  },
  port: { type: "integer", min: 1, max: 65535, help: "The port to listen on. Default: 80, or 443 with a certificate." },
  "proxy-pass": {
    type: "string",
    default: "http://127.0.0.1:3000",
    placeholder: "URL",
    help: "Where requests are sent.",
  },
  gzip: { type: "boolean", default: true, help: "Compress text responses." },
  websocket: { type: "boolean", default: false, help: "Pass WebSocket upgrades on." },
  "max-body-size": {
    type: "string",
    placeholder: "SIZE",
    help: "The largest request body, such as `20m`. nginx's own limit is `1m`.",
  },
  "ssl-certificate": {
    type: "string",
    placeholder: "PATH",
    help: "The certificate chain on the server. Turns TLS on.",
  },
  "ssl-certificate-key": { type: "string", placeholder: "PATH", help: "The certificate's private key on the server." },
} as const;

const COMPRESSED = [
  "text/plain",
  "text/css",
  "text/javascript",
  "application/javascript",
  "application/json",
  "application/xml",
  "image/svg+xml",
];
const SERVER_NAME = /^(?:(?:\*?\.)?[\w-]+(?:\.[\w-]+)*|[\w-]+(?:\.[\w-]+)*\.\*)$/;
const UPSTREAM = /^https?:\/\/(?:unix:\/[\w./-]+:?|(?:[\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?(?:\/[\w./~%@:+,=-]*)?)$/i;

const namesIn = (text: string) => text.split(/[ ,]+/).filter(Boolean);

const isServerName: Check = (text) =>
  text.length <= 4096 && namesIn(text).length > 0 && namesIn(text).every((name) => SERVER_NAME.test(name))
    ? undefined
    : "Use host names in ASCII, such as `example.com` or `*.example.com`, with no scheme, port or path.";

const isUpstream: Check = (text) => {
  const match = UPSTREAM.exec(text);
  const port = Number(match?.[1] ?? 80);
  return match && port >= 1 && port <= 65535
    ? undefined
    : "Use an `http://` or `https://` address with no credentials or query, such as `http://127.0.0.1:3000`.";
};

const isServerPath = matching(/^[^\p{Cc}$]+$/u, "Use a path on the server, on one line.");

/** One argument, whatever it holds. nginx still expands `$name` in it. */
function argument(text: string): string {
  return /^[\w$./:*@=+,~^%?&[\]|-]+$/.test(text) ? text : `"${text.replace(/["\\]/g, "\\$&")}"`;
}

function argumentText(value: Value): string | undefined {
  if (typeof value === "boolean") return value ? "on" : "off";
  return typeof value === "object" ? undefined : String(value);
}

/** A key is a directive and its first arguments. A list is more arguments, a list of lists repeats it, and a mapping is a block. */
function directiveLines(block: ValueMap, fields: Fields<typeof OPTIONS>): string[] {
  return entriesOf(block).flatMap(([key, value]) => {
    const [name = "", ...leading] = key.split(" ").filter(Boolean);
    const rows = Array.isArray(value) && value.length > 0 && value.every(Array.isArray) ? value : [value];
    return rows.flatMap((row: Value) => {
      const rest = isValueMap(row) ? [] : (Array.isArray(row) ? row : [row]).map(argumentText);
      const args = [...leading, ...rest].filter((text) => text !== undefined);
      if (!/^[a-z][a-z\d_]*$/.test(name) || rest.includes(undefined) || args.some((text) => /\p{Cc}/u.test(text))) {
        const mend =
          "Use a directive's name as the key, and one line of text, a list of them or a mapping as the value.";
        fields.refuse("settings", `cannot set ${quote(key)}`, mend);
        return [];
      }
      const head = [name, ...args.map(argument)].join(" ");
      if (!isValueMap(row)) return [`${head};`];
      return ["", `${head} {`, ...directiveLines(row, fields).map((line) => line && `    ${line}`), "}"];
    });
  });
}

function tlsOf(fields: Fields<typeof OPTIONS>): ValueMap | undefined {
  const [certificate, key] = [fields.get("ssl-certificate"), fields.get("ssl-certificate-key")];
  if (certificate && key)
    return { ssl_certificate: certificate, ssl_certificate_key: key, ssl_protocols: ["TLSv1.2", "TLSv1.3"] };
  if (certificate || key)
    fields.refuse(
      key ? "ssl-certificate" : "ssl-certificate-key",
      "is missing",
      "Give both the certificate and its key.",
    );
  return undefined;
}

export const nginxGenerator = defineTemplate({
  title: "nginx config",
  options: OPTIONS,
  checks: {
    "server-name": isServerName,
    "proxy-pass": isUpstream,
    "max-body-size": matching(/^\d{1,9}[kmg]?$/i, "Use a number with `k`, `m` or `g`, such as `20m`."),
    "ssl-certificate": isServerPath,
    "ssl-certificate-key": isServerPath,
  },
  settings:
    "Directives, merged over the `server` block. A list holds several arguments, and a mapping is a block, such as `location /`.",
  build({ fields, settings }) {
    const names = fields.get("server-name").flatMap(namesIn);
    const tls = tlsOf(fields);
    const port = fields.or("port", undefined, tls ? 443 : 80);
    const upstream = fields.get("proxy-pass");
    const gzip = fields.get("gzip");
    const websocket = fields.get("websocket");
    if (port === 443 && !tls)
      fields.review("tls", "Port 443 would serve plain HTTP.", "Set `ssl-certificate` and `ssl-certificate-key`.");
    if (new RegExp(String.raw`^https?://(?:localhost|127\.0\.0\.1):${port}(?:/|$)`, "i").test(upstream))
      fields.review(
        "proxy-loop",
        `nginx would pass requests to its own port, ${port}.`,
        "Change `port` or `proxy-pass`.",
      );
    const server = {
      listen: [port, ...when(tls, "ssl")],
      server_name: names,
      server_tokens: false,
      ...tls,
      client_max_body_size: fields.get("max-body-size"),
      ...(gzip && { gzip: true, gzip_vary: true, gzip_proxied: "any", gzip_min_length: 1024, gzip_types: COMPRESSED }),
      "add_header X-Content-Type-Options": ["nosniff", "always"],
      "location /": {
        proxy_pass: upstream,
        proxy_http_version: "1.1",
        proxy_ssl_server_name: /^https/i.test(upstream) || undefined,
        "proxy_set_header Host": "$host",
        "proxy_set_header X-Real-IP": "$remote_addr",
        "proxy_set_header X-Forwarded-For": "$proxy_add_x_forwarded_for",
        "proxy_set_header X-Forwarded-Proto": "$scheme",
        ...(websocket && {
          "proxy_set_header Upgrade": "$http_upgrade",
          "proxy_set_header Connection": "$http_connection",
        }),
      },
    };
    const lines = directiveLines({ server: merge(server, settings) }, fields).slice(1);
    if (!gzip && !("gzip" in settings)) lines.splice(-1, 0, "", "    # gzip is not turned on here.");
    const text = `# For nginx 1. Save it in conf.d, which the http block includes.\n${lines.join("\n")}\n`;
    return { text, language: "nginx", fileName: "default.conf", target: "nginx 1" };
  },
});
