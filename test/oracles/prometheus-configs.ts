import fc from "fast-check";

/** Texts as they are written in YAML: mostly one of `good`, and now and then one of `doubtful`. */
const mostly = (good, doubtful) =>
  fc.oneof({ weight: 14, arbitrary: fc.constantFrom(...good) }, { weight: 1, arbitrary: fc.constantFrom(...doubtful) });

/** A mapping in which each key is present with the given chance in ten, or always. */
function some(fields) {
  const entries = Object.entries<[number, fc.Arbitrary<unknown>]>(fields).map(([key, [chance, value]]) =>
    fc.tuple(fc.nat(999), value).map(([roll, drawn]) => (roll < chance * 100 ? [[key, drawn]] : [])),
  );
  return fc.tuple(...entries).map((drawn) => Object.fromEntries(drawn.flat()));
}

const listOf = (item, maxLength) => fc.array(item, { minLength: 1, maxLength });

const interval = mostly(
  ["15s", "30s", "1m", "1m30s", "2h"],
  ["0", "5s", "15", "1.5s", "30s1m", "''", "~", "[1m]", "293y", "1S"],
);
const timeout = mostly(["1s", "5s", "10s", "500ms"], ["0", "20s", "2m", "10", "-1s", "~", "'5s'"]);
const flag = mostly(["true", "false", "yes", "Off"], ["'true'", "1", "tRue", "~", "N", "!!str no"]);
const limit = mostly(["0", "1000", "1_000"], ["'5'", "-1", "1e3", "0x10", "10k", "1.5", "089", "~", "0b11", "+7"]);
const size = mostly(["10MB", "1GiB"], ["100", "10mb", "1.5KB", "1MiB1KB", "0", "1GB512MB", "10 MB", "5B"]);
const url = mostly(
  ["http://a.example:9090/x"],
  ["a.example:9090", "10.0.0.1:9090/x", "'http://a b/'", "http://a:x/", "''", "~", "'%zz'", "/x", "ftp://a"],
);
const label = mostly(
  ["env", "zone", "__address__", "__param_target", "instance"],
  ["a.b", "1a", "''", "'${1}'", "'$1x'", "'a$'", "__scrape_interval__", "__scrape_timeout__"],
);
const address = mostly(
  ["a.example:9100", "b:80", "'[::1]:9100'", "c"],
  ["http://a.example/x", "a/b", "''", "~", "a:b", "'a b'", "[x]", "12"],
);
const regex = mostly(
  ["'(.*)'", "'a.*'", "'(.+):.*'", "'(?i)B:80'", "'(?P<h>[^:]+).*'"],
  [
    "'(?!a)'",
    "'*'",
    "'('",
    "'\\1'",
    "'(?<h>.)'",
    "'a{1001}'",
    "~",
    "'\\pL+'",
    "'http://([^/]*).*'",
    "'(?P<h>.)(?P<h>.*)'",
  ],
);
const replacement = mostly(
  ["'$1'", "'${1}:9115'", "x", "'$h'"],
  ["''", "'$1_x'", "a/b", "'$$'", "~", "5s", "'$0'", "'$01'"],
);
const sources = listOf(label, 2);

const rule = fc.oneof(
  {
    weight: 4,
    arbitrary: some({
      source_labels: [7, sources],
      regex: [5, regex],
      target_label: [9.7, label],
      replacement: [6, replacement],
    }),
  },
  {
    weight: 3,
    arbitrary: some({
      action: [10, mostly(["keep", "drop", "Keep"], ["kep", "~", "''"])],
      source_labels: [9, sources],
      regex: [9, regex],
    }),
  },
  some({
    action: [10, fc.constantFrom("labeldrop", "labelkeep", "labelmap")],
    regex: [9, regex],
    source_labels: [0.5, sources],
    replacement: [1, replacement],
    separator: [0.5, fc.constantFrom("';'", "'-'", "~")],
  }),
  some({
    action: [10, fc.constantFrom("lowercase", "uppercase", "keepequal", "dropequal")],
    source_labels: [9, sources],
    target_label: [9, label],
    regex: [0.5, regex],
    replacement: [0.5, replacement],
    modulus: [0.5, limit],
  }),
  some({
    action: [10, fc.constant("hashmod")],
    source_labels: [10, sources],
    target_label: [9, label],
    modulus: [9, limit],
  }),
);

const text = mostly(["x"], ["''", "~", "[x]", "{a: b}", "007"]);
const client = {
  basic_auth: [1, some({ username: [9, text], password: [5, text], password_file: [2, text] })],
  authorization: [
    0.5,
    some({ type: [5, mostly(["Bearer"], ["Basic", "''"])], credentials: [7, text], credentials_file: [1, text] }),
  ],
  oauth2: [0.3, some({ client_id: [9, text], client_secret: [9, text], token_url: [9, url] })],
  bearer_token: [0.3, text],
  tls_config: [
    1,
    some({
      insecure_skip_verify: [5, flag],
      min_version: [3, mostly(["TLS12"], ["TLS14", "1.2"])],
      cert_file: [1, text],
      key_file: [1, text],
      ca: [0.3, text],
    }),
  ],
  proxy_url: [1, url],
  follow_redirects: [1, flag],
  no_proxy: [0.1, text],
};

const group = some({
  targets: [9.5, listOf(address, 3)],
  labels: [
    4,
    some({
      env: [7, text],
      __scrape_interval__: [1, interval],
      __scrape_timeout__: [1, timeout],
      __scheme__: [1, mostly(["https"], ["ftp"])],
      "a-b": [0.2, text],
    }),
  ],
  label: [0.1, text],
});

/** Only kinds that Debian's build keeps. */
const discovery = {
  static_configs: [8, listOf(fc.oneof({ weight: 60, arbitrary: group }, fc.constant("~")), 2)],
  file_sd_configs: [
    1,
    listOf(
      some({
        files: [9.5, listOf(mostly(["none/*.json", "none.yml"], ["a/*/b.json", "a.txt", "a.Yml"]), 2)],
        refresh_interval: [3, interval],
      }),
      1,
    ),
  ],
  dns_sd_configs: [
    1,
    listOf(
      some({ names: [9, listOf(text, 1)], type: [6, mostly(["A", "srv"], ["TXT", "NS", "~"])], port: [8, limit] }),
      1,
    ),
  ],
  http_sd_configs: [0.5, listOf(some({ url: [9, url], ...client }), 1)],
  dockerswarm_sd_configs: [0.5, listOf(some({ host: [9, url], role: [9, mostly(["tasks"], ["task", "''"])] }), 1)],
};

const job = some({
  job_name: [9.9, fc.oneof({ weight: 40, arbitrary: fc.nat(30).map((number) => `job${number}`) }, text)],
  scrape_interval: [4, interval],
  scrape_timeout: [3, timeout],
  honor_labels: [2, flag],
  sample_limit: [2, limit],
  body_size_limit: [1, size],
  scheme: [2, mostly(["http", "https"], ["ftp"])],
  params: [1, some({ module: [10, mostly(["[a]", "[a, 1]"], ["a", "[]", "~"])] })],
  enable_compression: [0.1, flag],
  scrape_intervall: [0.1, interval],
  relabel_configs: [4, listOf(rule, 3)],
  metric_relabel_configs: [2, listOf(rule, 2)],
  ...client,
  ...discovery,
});

const remote = some({
  url: [9.7, url],
  name: [3, fc.constantFrom("a", "b", "c")],
  headers: [2, some({ "X-Org": [8, text], Authorization: [1, text], "user-agent": [1, text] })],
  ...client,
});

const config = some({
  global: [
    6,
    some({
      scrape_interval: [7, interval],
      scrape_timeout: [3, timeout],
      external_labels: [3, some({ env: [9, text], "a.b": [0.5, text] })],
      sample_limit: [0.2, limit],
    }),
  ],
  rule_files: [1, listOf(mostly(["none/*.yml"], ["*/a.yml"]), 1)],
  scrape_configs: [9.5, listOf(job, 2)],
  alerting: [
    2,
    some({
      alertmanagers: [
        10,
        listOf(
          some({
            api_version: [3, mostly(["v1", "v2"], ["v3"])],
            timeout: [3, timeout],
            static_configs: discovery.static_configs,
            relabel_configs: [1, listOf(rule, 1)],
          }),
          1,
        ),
      ],
    }),
  ],
  remote_write: [1.5, listOf(remote, 2)],
  remote_read: [0.5, listOf(remote, 2)],
});

function linesOf(value): string[] {
  if (typeof value === "string") return [value];
  if (Object.keys(value).length === 0) return ["{}"];
  if (Array.isArray(value))
    return value.flatMap((item) => linesOf(item).map((line, index) => `${index === 0 ? "-" : " "} ${line}`));
  return Object.entries(value).flatMap(([key, inner]) =>
    typeof inner === "string" ? [`${key}: ${inner}`] : [`${key}:`, ...linesOf(inner).map((line) => `  ${line}`)],
  );
}

/** Configs that are mostly right, so that a single fault decides the verdict. */
export const randomConfig = fc.noBias(config).map((tree) => `${linesOf(tree).join("\n")}\n`);
