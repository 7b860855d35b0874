#!/usr/bin/env bash
# Unpacks the log servers of the end-to-end tests into the temporary folder. It needs Debian, root and micromamba.
# Installing them instead would start ClickHouse as a service, and syslog-ng would remove rsyslog.
set -euo pipefail
umask 022
servers=${TMPDIR:-/tmp}/logback-ts-servers
mkdir -p "$servers"

if [[ ! -e $servers/debian/complete ]]; then
  packages=(clickhouse-server clickhouse-common syslog-ng-core)
  apt-get update -qq
  lacking=$(apt-get install --simulate --no-install-recommends "${packages[@]}" | awk '/^Inst / { print $2 }')
  downloads=$(mktemp -d)
  # shellcheck disable=SC2086
  (cd "$downloads" && apt-get download -qq -o APT::Sandbox::User=root "${packages[@]}" $lacking)
  for file in "$downloads"/*.deb; do dpkg -x "$file" "$servers/debian"; done
  rm -r "$downloads"
  touch "$servers/debian/complete"
fi

if [[ ! -e $servers/opensearch/complete ]]; then
  rm -rf "$servers/opensearch"
  micromamba create --yes --quiet --prefix "$servers/opensearch" --channel conda-forge opensearch=3.5.0
  touch "$servers/opensearch/complete"
fi

if [[ ! -e $servers/redis/complete ]]; then
  rm -rf "$servers/redis"
  micromamba create --yes --quiet --prefix "$servers/redis" --channel conda-forge redis-server
  touch "$servers/redis/complete"
fi
