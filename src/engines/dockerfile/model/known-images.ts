import { isOfficial, type ImageName } from "./image.ts";

/** `sh` is a POSIX shell that we cannot name; `other` is no shell that we can read. */
export type Dialect = "dash" | "busybox" | "bash" | "sh" | "powershell" | "cmd" | "other";

const WINDOWS = /windows|nanoserver|servercore|\bltsc20|dotnet[/-]framework|^microsoft\/(?:iis|aspnet$)/;
const BUSYBOX = /alpine|busybox/;
const RPM_OR_ARCH =
  /\b(?:fedora|centos|rockylinux|almalinux|amazonlinux|oraclelinux|oracle|ubi\d*|rhel\d*|archlinux|opensuse|photon|azurelinux|mariner|al2023)\b/;
const DEBIAN =
  /\b(?:debian|ubuntu|jessie|stretch|buster|bullseye|bookworm|trixie|forky|sid|xenial|bionic|focal|jammy|noble)\b/;
const DEBIAN_BY_DEFAULT =
  /^(?:node|python|pypy|golang|ruby|php|perl|rust|gcc|nginx|httpd|postgres|redis|buildpack-deps|wordpress|haskell|erlang|elixir)$/;
const BARE_SYSTEM = /^(?:alpine|busybox|debian|ubuntu|rockylinux|almalinux|amazonlinux|centos)$/;
const PLAIN_SYSTEM =
  /(?:^|\/)(?:alpine|debian|ubuntu|fedora|centos|rockylinux|almalinux|amazonlinux|archlinux|leap|tumbleweed|cuda|node|python|golang|ruby|rust|ubi\d*(?:-minimal|-micro)?)$|^(?:distroless|dotnet)\//;
const NON_ROOT =
  /nonroot|non-root|rootless|unprivileged|chiseled|^bitnami(?:legacy)?\/(?!minideb)|^(?:jenkins|grafana|prom|prometheus|jupyter|keycloak|otel|lambda)\/|^apache\/airflow|^(?:haproxy|memcached|solr|sonarqube|elasticsearch|kibana|logstash):|^ubi\d+\/(?:nodejs|python|openjdk|nginx|httpd|ruby|php|go-toolset)/;
const DROPS_ROOT = /^(?:nginx|httpd|postgres|mysql|mariadb|mongo|redis|rabbitmq|wordpress|nextcloud|drupal|ghost)$/;

const nameOf = ({ repository, tag = "" }: ImageName) => `${repository}:${tag}`.toLowerCase();

export const isWindowsImage = (image: ImageName) => WINDOWS.test(nameOf(image));

/** What `/bin/sh` is. Only official images are judged to lack bash's features: any other may set SHELL. */
export function systemShell(image: ImageName): Dialect {
  const name = nameOf(image);
  if (RPM_OR_ARCH.test(name)) return "bash";
  if (BUSYBOX.test(name)) return "busybox";
  return isOfficial(image) && (DEBIAN.test(name) || DEBIAN_BY_DEFAULT.test(image.repository)) ? "dash" : "sh";
}

/** It sets no variable but PATH, and no working folder. */
export const isBareSystem = (image: ImageName) => isOfficial(image) && BARE_SYSTEM.test(image.repository);

export function runsAsNonRoot(image: ImageName): boolean {
  return NON_ROOT.test(nameOf(image)) || (image.registry === "cgr.dev" && !image.repository.endsWith("-base"));
}

/** Its publisher may have chosen a user and set HOME, which the images of systems and languages do not. */
export function mayHaveOwnUser(image: ImageName): boolean {
  return runsAsNonRoot(image) || !(isOfficial(image) || PLAIN_SYSTEM.test(image.repository));
}

/** It is published with no version tags, so `latest` is all that there is to name. */
export function hasNoVersions({ registry, repository }: ImageName): boolean {
  return /^distroless\/.*-debian\d+$|^opensuse\/tumbleweed$/.test(repository) || registry === "cgr.dev";
}

/** A server that starts as root in order to switch to a user of its own. */
export function dropsRootItself(image: ImageName): boolean {
  return isOfficial(image) && (DROPS_ROOT.test(image.repository) || /^php:.*(?:apache|fpm)/.test(nameOf(image)));
}

/** Its pip is older than 6.0, or its apk older than Alpine 3.3's, and refuses the option that turns the cache off. */
export const predatesNoCache = (image: ImageName) =>
  /precise|trusty|wheezy|jessie|ubuntu:?1[2-5]\.|debian:[78]\b|alpine:(?:2\.|3\.[0-2]\b)/.test(nameOf(image));

/** dash has `pipefail` from Debian 13 and Ubuntu 24.10 on. */
export function dashLacksPipefail(image: ImageName): boolean {
  return /jessie|stretch|buster|bullseye|bookworm|xenial|bionic|focal|jammy|noble|^debian:(?:[89]|1[0-2])\b|^ubuntu:(?:1\d|2[0-4])\.04/.test(
    nameOf(image),
  );
}
