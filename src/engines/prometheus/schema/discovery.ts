import { SIGN_IN_KEYS } from "./clients.ts";
import type { Constraint, ShapeData, Shapes } from "./types.ts";

const KUBERNETES_ROLE = "node|pod|service|endpoints|endpointslice|ingress";
const CLIENT_KEYS = `${SIGN_IN_KEYS} tls_config follow_redirects enable_http2 http_headers proxy_url proxy_from_environment`;
const ONE_SECRET_KEY: Constraint = {
  atLeastOne: "secret_key secret_key_file",
  atMostOne: "secret_key secret_key_file",
};

const selectorsFor = (role: string, allowed: string): Constraint => ({
  when: ["role", role],
  itemsIn: ["selectors", "role", allowed],
});

const AWS_CLUSTERS = { with: "awsAccount", keys: "clusters:[string] request_concurrency:int" };
const ZOOKEEPER = { keys: "servers*:[string] paths*:[znode] timeout:duration" };

/** Each is the shape of an item of `<kind>_sd_configs`. */
const KINDS: Readonly<Record<string, ShapeData & { since?: string }>> = {
  aws: {
    since: "3.8",
    with: "awsAccount",
    keys: "role*:ec2|lightsail|ecs|msk@3.10|elasticache@3.11|rds@3.11 filters:[filter] clusters:[string]",
  },
  azure: {
    checkedSince: "2.48",
    with: "polled",
    keys: `environment subscription_id* tenant_id client_id client_secret:secret resource_group
      authentication_method*:OAuth|ManagedIdentity|SDK@2.52|WorkloadIdentity@3.11=OAuth`,
    constraints: [{ when: ["authentication_method", "OAuth"], all: "tenant_id client_id client_secret" }],
  },
  consul: {
    with: "client",
    keys: `server*=localhost:8500 path_prefix@2.45 token:secret datacenter namespace partition tag_separator scheme username
      password:secret allow_stale:bool refresh_interval:duration services:[string] tags:[string]
      node_meta:{string>string} filter@3.0 health_filter@3.12`,
    constraints: [
      { given: "username password", none: SIGN_IN_KEYS },
      { given: "token", none: "authorization oauth2" },
    ],
  },
  digitalocean: { with: "polled", keys: "role@3.12:droplets|databases" },
  dns: {
    keys: "names*:[string] type*:~SRV|A|AAAA|MX|NS@2.49=SRV port:int refresh_interval:duration",
    constraints: [{ when: ["type", "A AAAA MX NS"], all: "port" }],
  },
  docker: { with: "polled", keys: "host*:url filters:[filter] host_networking_host match_first_network@2.54:bool" },
  dockerswarm: { with: "polled", keys: "host*:url role*:services|tasks|nodes filters:[filter]" },
  ec2: { checkedSince: "2.48", with: "awsAccount", keys: "filters:[ec2Filter]" },
  ecs: { since: "3.8", ...AWS_CLUSTERS },
  elasticache: { since: "3.11", ...AWS_CLUSTERS },
  eureka: { with: "client", keys: "server*:serverUrl refresh_interval:duration" },
  file: { keys: "files*:[targetGlob] refresh_interval:duration" },
  gce: { keys: "project* zone* filter refresh_interval:duration port:int tag_separator" },
  hetzner: { with: "polled", keys: "role*:robot|hcloud label_selector@3.5" },
  http: { checkedSince: "2.48", with: "client", keys: "url*:httpUrl refresh_interval:duration" },
  ionos: { with: "polled", keys: "datacenter_id*" },
  kubernetes: {
    with: "client",
    keys: `role*:${KUBERNETES_ROLE} api_server:url kubeconfig_file namespaces:namespaces selectors:[selector]
      attach_metadata:attachMetadata`,
    constraints: [
      { atMostOne: "api_server kubeconfig_file namespaces.own_namespace", distinct: ["selectors", "role"] },
      { given: CLIENT_KEYS, all: "api_server" },
      { ...selectorsFor("pod", "pod"), until: "3.11" },
      { ...selectorsFor("pod", "pod node"), since: "3.11" },
      selectorsFor("endpoints", "endpoints pod service"),
      selectorsFor("endpointslice", "endpointslice pod service"),
      ...["node", "service", "ingress"].map((role) => selectorsFor(role, role)),
    ],
  },
  kuma: { with: "client", keys: "server*:serverUrl client_id@2.50 refresh_interval:duration fetch_timeout:duration" },
  lightsail: { checkedSince: "2.48", with: "awsAccount", keys: "" },
  linode: { with: "polled", keys: "tag_separator region@2.52" },
  marathon: {
    with: "client",
    keys: "servers*:[string] refresh_interval:duration auth_token:secret auth_token_file",
    constraints: [
      { atMostOne: "auth_token auth_token_file" },
      { given: "auth_token auth_token_file", none: "basic_auth authorization bearer_token bearer_token_file" },
    ],
  },
  msk: { since: "3.10", ...AWS_CLUSTERS },
  nerve: ZOOKEEPER,
  nomad: {
    with: "client",
    keys: "server*=http://localhost:4646 allow_stale:bool namespace region refresh_interval:duration tag_separator",
  },
  oci: {
    since: "3.14",
    with: "polled",
    keys: `region* auth*:api_key|instance_principal=api_key tenancy user fingerprint key_file key_passphrase:secret
      key_passphrase_file compartments:[name]`,
    constraints: [
      { positive: "refresh_interval" },
      {
        when: ["auth", "api_key"],
        all: "tenancy user fingerprint key_file",
        atMostOne: "key_passphrase key_passphrase_file",
      },
      {
        when: ["auth", "instance_principal"],
        none: "tenancy user fingerprint key_file key_passphrase key_passphrase_file",
      },
    ],
  },
  openstack: {
    keys: `role*:instance|hypervisor|loadbalancer@3.2 region* identity_endpoint username userid password:secret project_name
      project_id domain_name domain_id application_credential_name application_credential_id
      application_credential_secret:secret refresh_interval:duration port:int all_tenants:bool tls_config:tls
      availability*:public|internal|admin=public`,
  },
  outscale: {
    since: "3.12",
    with: "polled",
    keys: "region*=eu-west-2 endpoint access_key* secret_key:secret secret_key_file",
    constraints: [ONE_SECRET_KEY],
  },
  ovhcloud: {
    keys: `endpoint*=ovh-eu application_key* application_secret*:secret consumer_key*:secret service*:vps|dedicated_server
      refresh_interval:duration`,
  },
  puppetdb: { checkedSince: "2.48", with: "polled", keys: "url*:httpUrl query* include_parameters:bool" },
  rds: { since: "3.11", ...AWS_CLUSTERS, keys: `${AWS_CLUSTERS.keys} filters@3.13:[filter]` },
  scaleway: {
    with: "polled",
    keys: `role*:instance|baremetal project_id*:uuid access_key* secret_key:secret secret_key_file api_url zone name_filter
      tags_filter:[string]`,
    constraints: [ONE_SECRET_KEY],
  },
  serverset: ZOOKEEPER,
  stackit: {
    since: "3.5",
    with: "polled",
    keys: `project region=eu01 endpoint:url service_account_key:secret service_account_key_path private_key:secret
      private_key_path credentials_file_path`,
    constraints: [{ atLeastOne: "region endpoint" }],
  },
  triton: {
    keys: `account* dns_suffix* endpoint* role*:container|cn=container groups:[string] port:int refresh_interval:duration
      tls_config:tls version:int`,
    constraints: [{ positive: "refresh_interval" }],
  },
  uyuni: {
    checkedSince: "2.48",
    with: "client",
    keys: "server*:url username* password*:secret entitlement separator refresh_interval:duration",
  },
  vultr: { with: "polled", keys: "" },
};

const kinds = Object.entries(KINDS).map(([kind, shape]) => ({ key: `${kind}_sd_configs`, shape }));

export const DISCOVERY_SHAPES: Shapes = {
  ...Object.fromEntries(kinds.map(({ key, shape }) => [key, { ...shape, title: `an entry of \`${key}\`` }])),
  discovery: {
    keys: `static_configs:[group] ${kinds.map(({ key, shape }) => `${key}@${shape.since ?? "2.0"}:[${key}]`).join(" ")}`,
  },
  polled: { with: "client", keys: "refresh_interval:duration port:int" },
  awsAccount: {
    with: "polled",
    keys: "region endpoint access_key secret_key:secret profile role_arn external_id@3.12",
  },
  filter: { title: "a filter", keys: "name values:[string]" },
  ec2Filter: { title: "a filter", keys: "name values*:[string]" },
  namespaces: { keys: "own_namespace:bool names:[string]" },
  selector: { title: "a selector", keys: `role*:${KUBERNETES_ROLE} label:labelSelector field:fieldSelector` },
  attachMetadata: { keys: "node:bool namespace@3.6:bool deployment@3.11:bool job@3.11:bool cronjob@3.11:bool" },
};
