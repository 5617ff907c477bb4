#!/usr/bin/env bash
# Installs the real tools that `npm run test:oracles` needs, inside this folder. Needs Debian or Ubuntu, but not root.
set -euo pipefail
cd "$(dirname "$0")"
tools=$PWD/.tools

# apt with lists of its own, so that it needs no root and changes nothing on the machine.
own_apt() {
  apt-get -qq -o Dir::State::Lists="$tools/apt/lists" -o Dir::Cache="$tools/apt/cache" -o Debug::NoLocking=1 \
    -o APT::Sandbox::User="$(id -un)" "$@"
}

update_lists() {
  [[ -d $tools/apt/lists/partial ]] && return
  mkdir -p "$tools/apt/lists/partial" "$tools/apt/cache/archives/partial"
  own_apt update
}

# unpack PROGRAM PACKAGE...: unpacks the packages under .tools, unless PROGRAM is there already. Starts no service.
unpack() {
  [[ -e $tools/$1 ]] && return
  shift
  update_lists
  (cd "$tools/apt" && own_apt download "$@" && for deb in ./*.deb; do dpkg -x "$deb" "$tools" && rm "$deb"; done)
}

# provide COMMAND PACKAGE: like unpack, with the libraries that this machine lacks, unless it has COMMAND already.
provide() {
  command -v "$1" >/dev/null || [[ -e $tools/usr/bin/$1 ]] && return
  update_lists
  # shellcheck disable=SC2046
  unpack "usr/bin/$1" $(own_apt --simulate --no-install-recommends install "$2" | awk '$1 == "Inst" { print $2 }')
}

npm ci --no-audit --no-fund
unpack usr/bin/promtool prometheus
provide chromium chromium
for set in configs/current configs/previous nodes; do npm ci --no-audit --no-fund --prefix "$set"; done
unpack usr/sbin/nginx nginx
provide rsync rsync
