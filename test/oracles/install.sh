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

# unpack PROGRAM PACKAGE...: unpacks the packages under .tools, unless PROGRAM is there already. Starts no service.
unpack() {
  [[ -e $tools/$1 ]] && return
  shift
  if [[ ! -d $tools/apt/lists/partial ]]; then
    mkdir -p "$tools/apt/lists/partial" "$tools/apt/cache/archives/partial"
    own_apt update
  fi
  (cd "$tools/apt" && own_apt download "$@" && for deb in ./*.deb; do dpkg -x "$deb" "$tools" && rm "$deb"; done)
}

npm ci --no-audit --no-fund
unpack usr/bin/promtool prometheus
