import type { Shapes } from "./types.ts";

const PROTOCOL =
  "PrometheusProto|PrometheusText0.0.4|PrometheusText1.0.0@3.0|OpenMetricsText0.0.1|OpenMetricsText1.0.0";

export const RELABEL_ACTIONS =
  "replace|keep|drop|keepequal|dropequal|hashmod|labelmap|labeldrop|labelkeep|lowercase|uppercase";

export const SERVER_SHAPES: Shapes = {
  config: {
    title: "the top level",
    keys: `global:global runtime@2.53:runtime alerting:alerting rule_files:[glob] scrape_config_files@2.43:[glob]
      scrape_configs:[job] storage:storage tracing:tracing remote_write:[remoteWrite] remote_read:[remoteRead]
      otlp@2.55:otlp`,
    constraints: [{ distinct: ["remote_write", "name"] }, { distinct: ["remote_read", "name"] }],
  },
  included: { title: "a file that `scrape_config_files` names", keys: "scrape_configs:[job]" },
  scraping: {
    keys: `scrape_interval:duration scrape_timeout:duration scrape_protocols@2.49:[${PROTOCOL}]
      scrape_failure_log_file@2.55 keep_dropped_targets@2.47:uint metric_name_validation_scheme@2.55:utf8|legacy
      metric_name_escaping_scheme@3.4:allow-utf-8|underscores|dots|values scrape_native_histograms@3.8:bool
      extra_scrape_metrics@3.10:bool`,
    constraints: [{ distinct: ["scrape_protocols"] }],
  },
  global: {
    title: "`global`",
    with: "scraping",
    keys: `evaluation_interval:duration rule_query_offset@2.53:duration query_log_file
      external_labels:{externalLabel>labelValue} body_size_limit@2.45:size sample_limit@2.45:uint target_limit@2.45:uint
      label_limit@2.45:uint label_name_length_limit@2.45:uint label_value_length_limit@2.45:uint
      convert_classic_histograms_to_nhcb@3.4:bool always_scrape_classic_histograms@3.5:bool`,
  },
  job: {
    title: "a job",
    with: "scraping client discovery",
    keys: `job_name* honor_labels:bool honor_timestamps:bool track_timestamps_staleness@2.48:bool params:{string>[string]}
      metrics_path scheme fallback_scrape_protocol@3.0:${PROTOCOL} enable_compression@2.49:bool body_size_limit:size
      sample_limit:uint target_limit:uint label_limit:uint label_name_length_limit:uint label_value_length_limit:uint
      native_histogram_bucket_limit@2.45:uint native_histogram_min_bucket_factor@2.50:float
      scrape_classic_histograms@2.45<3.0:bool always_scrape_classic_histograms@3.0:bool
      convert_classic_histograms_to_nhcb@3.0:bool relabel_configs:[relabel] metric_relabel_configs:[relabel]`,
  },
  group: { title: "a group of targets", keys: "targets:[string] labels:{label>labelValue}" },
  relabel: {
    title: "a relabel rule",
    keys: `source_labels:[label] separator=; regex:regex modulus:uint target_label replacement=$1
      action*:~${RELABEL_ACTIONS}=replace`,
    constraints: [
      { when: ["action", "replace hashmod lowercase uppercase keepequal dropequal"], all: "target_label" },
      { when: ["action", "hashmod"], all: "modulus" },
      { when: ["action", "lowercase uppercase"], none: "replacement" },
      { when: ["action", "keepequal dropequal"], none: "modulus separator replacement", unwritten: "regex" },
      {
        when: ["action", "labeldrop labelkeep"],
        none: "target_label modulus separator replacement",
        unwritten: "source_labels",
      },
    ],
  },
  alerting: { title: "`alerting`", keys: "alert_relabel_configs:[relabel] alertmanagers:[alertmanager]" },
  alertmanager: {
    title: "an `alertmanagers` entry",
    with: "client discovery",
    keys: `scheme path_prefix timeout:duration api_version:v1<3.0|v2 sigv4@2.48:sigv4 relabel_configs:[relabel]
      alert_relabel_configs@2.51:[relabel]`,
    constraints: [{ given: "sigv4", none: "basic_auth authorization oauth2 bearer_token bearer_token_file" }],
  },
  runtime: { keys: "gogc:int" },
  storage: { keys: "tsdb:tsdb exemplars:exemplars" },
  tsdb: {
    keys: `out_of_order_time_window:duration retention@3.8:retention stale_series_compaction_threshold@3.10:float
      chunk_encoding@3.13:chunkEncoding`,
  },
  retention: { keys: "time:duration size:quota percentage@3.11:percent" },
  chunkEncoding: { keys: "floats:xor|xor2" },
  exemplars: { keys: "max_exemplars:int" },
  tracing: {
    keys: `client_type:http|grpc endpoint* sampling_fraction:float insecure:bool tls_config:tls headers:{header>string}
      compression:gzip| timeout:duration`,
  },
  otlp: {
    keys: `promote_resource_attributes:[name] promote_all_resource_attributes@3.5:bool ignore_resource_attributes@3.5:[name]
      translation_strategy@3.0:UnderscoreEscapingWithSuffixes|NoUTF8EscapingWithSuffixes|NoTranslation@3.4|UnderscoreEscapingWithoutSuffixes@3.6
      keep_identifying_resource_attributes@3.1:bool convert_histograms_to_nhcb@3.4:bool promote_scope_metadata@3.6:bool
      label_name_underscore_sanitization@3.8:bool label_name_preserve_multiple_underscores@3.8:bool`,
    constraints: [
      { atMostOne: "promote_all_resource_attributes promote_resource_attributes" },
      { given: "ignore_resource_attributes", all: "promote_all_resource_attributes" },
      { distinct: ["promote_resource_attributes"] },
      { distinct: ["ignore_resource_attributes"] },
    ],
  },
};

/** What vmagent adds to the shapes of the same names. Its Helm chart takes `useTpl` out. */
export const VMAGENT_KEYS: Readonly<Record<string, string>> = {
  config: "useTpl:bool",
  kubernetes_sd_configs: "role:node|pod|service|endpoints|endpointslice|endpointslices|ingress",
  global: "relabel_configs:[relabel] metric_relabel_configs:[relabel]",
  job: `stream_parse:bool series_limit:uint scrape_align_interval:duration scrape_offset:duration disable_compression:bool
    disable_keepalive:bool no_stale_markers:bool max_scrape_size headers:[string] yandexcloud_sd_configs:any
    proxy_authorization:authorization proxy_basic_auth:basicAuth proxy_bearer_token:secret proxy_bearer_token_file
    proxy_oauth2:oauth2 proxy_tls_config:tls proxy_headers:[string]`,
  relabel: `if:any match labels:{string>string} regex:any
    action:~${RELABEL_ACTIONS}|replace_all|labelmap_all|keep_metrics|drop_metrics|keep_if_equal|drop_if_equal|keep_if_contains|drop_if_contains|graphite`,
};
