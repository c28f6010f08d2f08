#!/usr/bin/env bash
# start.sh NAME PORT: installs what is missing, then serves 30 fresh invoices on 127.0.0.1. With no port, it only installs.
# It writes into the folder that it is run in, so run it in an empty one.
# AUTH=1 demands a sign-in, CSRF=1 turns on Laravel's check, and STRICT=1 makes NestJS refuse unknown keys.
set -euo pipefail
name=$1 port=${2:-}
[ -z "$(ls -A)" ] || { echo 'Run this in an empty folder.' >&2; exit 1; }
cp -r "$(dirname "$0")/servers/$name/." .

debian() {
  command -v dpkg >/dev/null || { echo "$name is installed from Debian's packages, so this needs Debian 12." >&2; exit 1; }
  dpkg -s "$@" >/dev/null 2>&1 && return
  local as_root; as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

packages() {
  local cache; cache=${TMPDIR:-/tmp}/back-end-$name-$(cksum <package.json | cut -d' ' -f1)
  [ -e "$cache/done" ] || { mkdir -p "$cache" && cp package.json "$cache" && (cd "$cache" && npm install --loglevel error --engine-strict=false && touch done); }
  ln -s "$cache/node_modules" node_modules
}

serve() { [ -z "$port" ] || exec "$@"; }

case $name in
  django)
    debian python3-djangorestframework python3-djangorestframework-spectacular
    serve /usr/bin/python3 main.py "$port" ;;
  fastapi)
    debian python3-fastapi python3-uvicorn
    serve /usr/bin/python3 -m uvicorn main:app --host 127.0.0.1 --port "$port" ;;
  rails)
    debian ruby-railties ruby-activerecord ruby-actionpack ruby-sqlite3 ruby-kaminari puma
    serve env RAILS_ENV=production DATABASE_URL=sqlite3:db.sqlite3 puma -e production -b "tcp://127.0.0.1:$port" ;;
  laravel)
    debian php-laravel-framework php-cli php-sqlite3
    mkdir -p bootstrap/cache storage/framework/{sessions,views} && : >db.sqlite3
    serve env DB="$PWD/db.sqlite3" php -d error_reporting=8191 -S "127.0.0.1:$port" index.php ;;
  nest)
    packages && node_modules/.bin/tsc
    serve node dist/main.js "$port" ;;
  json-server)
    packages
    serve node server.mjs "$port" ;;
esac
