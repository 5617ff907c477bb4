import type { Shapes } from "./types.ts";

const TLS_VERSION = "TLS10|TLS11|TLS12|TLS13";
const JWT_GRANT = "urn:ietf:params:oauth:grant-type:jwt-bearer";

const KEY_PAIR = [
  { given: "cert_file cert cert_ref", atLeastOne: "key_file key key_ref" },
  { given: "key_file key key_ref", atLeastOne: "cert_file cert cert_ref" },
];

export const SIGN_IN_KEYS = "basic_auth authorization oauth2 bearer_token bearer_token_file";

/** The HTTP client that jobs, most discovery kinds and remote storage share, and remote storage itself. */
export const CLIENT_SHAPES: Shapes = {
  client: {
    with: "proxy",
    keys: `basic_auth:basicAuth authorization:authorization oauth2:oauth2 bearer_token:secret bearer_token_file
      tls_config:tls follow_redirects:bool=true enable_http2:bool=true http_headers@2.53:{scrapeHeader>headerValues}`,
    constraints: [{ atMostOne: SIGN_IN_KEYS }],
  },
  proxy: {
    keys: "proxy_url:url no_proxy@2.43 proxy_from_environment@2.43:bool proxy_connect_header:{string>[secret]}",
    constraints: [
      { given: "proxy_connect_header", atLeastOne: "proxy_url proxy_from_environment" },
      { given: "proxy_from_environment", none: "proxy_url no_proxy" },
      { given: "no_proxy", atLeastOne: "proxy_url proxy_from_environment" },
    ],
  },
  basicAuth: {
    keys: "username username_file@2.49 username_ref@2.53 password:secret password_file password_ref@2.53",
    constraints: [
      { atMostOne: "username username_file username_ref" },
      { atMostOne: "password password_file password_ref" },
    ],
  },
  authorization: {
    keys: "type:authType credentials:secret credentials_file credentials_ref@2.53",
    constraints: [{ atMostOne: "credentials credentials_file credentials_ref" }],
  },
  oauth2: {
    with: "proxy",
    keys: `client_id token_url client_secret:secret client_secret_file client_secret_ref@2.53 scopes:[string]
      endpoint_params:{string>string} tls_config:tls grant_type@3.8 client_certificate_key@3.8:secret
      client_certificate_key_id@3.8 client_certificate_key_file@3.8 client_certificate_key_ref@3.8
      signature_algorithm@3.8:RS256|RS384|RS512 iss@3.8 audience@3.8 claims@3.8:{string>any}`,
    constraints: [
      { all: "client_id token_url", atMostOne: "client_secret client_secret_file client_secret_ref" },
      { until: "2.51", atLeastOne: "client_secret client_secret_file" },
      {
        when: ["grant_type", JWT_GRANT],
        atMostOne: "client_certificate_key client_certificate_key_file client_certificate_key_ref",
      },
    ],
  },
  tls: {
    keys: `ca@2.45 cert@2.45 key@2.45:secret ca_file cert_file key_file ca_ref@2.53 cert_ref@2.53 key_ref@2.53 server_name
      insecure_skip_verify:bool min_version:${TLS_VERSION} max_version:${TLS_VERSION}`,
    constraints: [
      { atMostOne: "ca ca_file ca_ref" },
      { atMostOne: "cert cert_file cert_ref" },
      { atMostOne: "key key_file key_ref" },
      ...KEY_PAIR.map((constraint) => ({ ...constraint, since: "2.45" })),
      ...KEY_PAIR.map((constraint) => ({ ...constraint, until: "2.45", inside: "job" })),
    ],
  },
  headerValues: { keys: "values:[string] secrets:[secret] files:[string]" },
  remoteRead: {
    title: "a `remote_read` entry",
    with: "client",
    keys: `url:url name remote_timeout:duration headers:{header>string} read_recent:bool chunked_read_limit@2.55:uint
      required_matchers:{label>labelValue} filter_external_labels:bool`,
    constraints: [{ present: "url" }],
  },
  remoteWrite: {
    title: "a `remote_write` entry",
    with: "client",
    keys: `url:url name remote_timeout:duration headers:{header>string} write_relabel_configs:[relabel] send_exemplars:bool
      send_native_histograms:bool round_robin_dns@3.1:bool failed_request_logging@3.15:bool queue_config:queue
      protobuf_message@2.54:prometheus.WriteRequest|io.prometheus.write.v2.Request metadata_config:metadata
      sigv4:sigv4 azuread@2.45:azureAd google_iam@2.55:googleIam`,
    constraints: [
      { present: "url", atMostOne: "sigv4 azuread google_iam" },
      { given: "sigv4 azuread google_iam", none: SIGN_IN_KEYS },
    ],
  },
  queue: {
    keys: `capacity:int=10000 max_shards:int=50 min_shards:int=1 max_samples_per_send:int=2000 batch_send_deadline:duration
      min_backoff:duration=30ms max_backoff:duration=5s retry_on_http_429:bool sample_age_limit@2.50:duration`,
    constraints: [
      {
        since: "3.12",
        positive: "capacity max_shards min_shards max_samples_per_send",
        ordered: "min_shards max_shards",
      },
      { since: "3.12", ordered: "min_backoff max_backoff" },
    ],
  },
  metadata: { keys: "send:bool send_interval:duration max_samples_per_send:int" },
  sigv4: {
    keys: "region access_key secret_key:secret profile role_arn external_id use_fips_sts_endpoint:bool service_name",
    constraints: [
      { given: "access_key", all: "secret_key" },
      { given: "secret_key", all: "access_key" },
    ],
  },
  googleIam: { keys: "credentials_file" },
  azureAd: {
    keys: `cloud:AzurePublic|AzureChina|AzureGovernment scope@3.9 managed_identity:azureManaged oauth@2.48:azureOauth
      sdk@2.52:azureSdk workload_identity@3.7:azureWorkload certificate@3.13:azureCertificate`,
    constraints: [
      {
        atLeastOne: "managed_identity oauth sdk workload_identity certificate",
        atMostOne: "managed_identity oauth sdk workload_identity certificate",
      },
    ],
  },
  azureManaged: { keys: "client_id:uuid" },
  azureOauth: { keys: "client_id*:uuid client_secret*:secret tenant_id*" },
  azureSdk: { keys: "tenant_id" },
  azureWorkload: { keys: "client_id*:uuid tenant_id*:uuid token_file_path" },
  azureCertificate: {
    keys: `client_id*:uuid tenant_id* certificate_path* certificate_key_path certificate_password:secret
      send_certificate_chain:bool`,
  },
};
