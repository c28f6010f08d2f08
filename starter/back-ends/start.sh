#!/usr/bin/env bash
# start.sh NAME PORT: installs what is missing, then serves 30 fresh invoices on 127.0.0.1. With no port, it only installs.
# Gitea has no invoices, and one user: demo, with the password demo-password.
# It writes into the folder that it is run in, so run it in an empty one.
# AUTH=1 demands a sign-in, CSRF=1 turns on the check of Laravel and ASP.NET Core, and STRICT=1 makes NestJS refuse unknown keys.
# TOKEN_SECONDS=300 demands the framework's own kind of token, which lasts that long.
# TICKETS=5000 gives Django a help desk. There FILTERS=none takes every filter away, and PAGING is numbers, offset or cursor.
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

# Debian has no .NET, so without one on the PATH this takes conda-forge's.
find_dotnet() {
  export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1
  export DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE=1
  command -v dotnet >/dev/null && return
  local sdk=${TMPDIR:-/tmp}/back-end-dotnet
  command -v micromamba >/dev/null || { echo "$name needs the .NET 10 SDK, or micromamba to install it." >&2; exit 1; }
  [ -e "$sdk/lib/dotnet/shared/Microsoft.AspNetCore.App" ] || micromamba create -y -q -p "$sdk" -c conda-forge dotnet-sdk=10 dotnet-aspnetcore=10
  export PATH=$sdk/lib/dotnet:$PATH
}

serve() { [ -z "$port" ] || exec "$@"; }

case $name in
  django)
    debian python3-djangorestframework python3-djangorestframework-spectacular python3-djangorestframework-simplejwt python3-django-filters
    serve /usr/bin/python3 main.py "$port" ;;
  fastapi)
    debian python3-fastapi python3-uvicorn python3-jwt python3-multipart
    serve /usr/bin/python3 -m uvicorn main:app --host 127.0.0.1 --port "$port" ;;
  rails)
    debian ruby-railties ruby-activerecord ruby-actionpack ruby-activestorage ruby-sqlite3 ruby-kaminari puma
    serve env RAILS_ENV=production DATABASE_URL=sqlite3:db.sqlite3 puma -e production -b "tcp://127.0.0.1:$port" ;;
  laravel)
    debian php-laravel-framework php-cli php-sqlite3
    mkdir -p bootstrap/cache storage/framework/{sessions,views} && : >db.sqlite3
    serve env DB="$PWD/db.sqlite3" php -d error_reporting=8191 -S "127.0.0.1:$port" index.php ;;
  nest)
    packages && node_modules/.bin/tsc
    serve node dist/main.js "$port" ;;
  aspnet)
    find_dotnet
    built=${TMPDIR:-/tmp}/back-end-aspnet-$(cat ./*.cs* | cksum | cut -d' ' -f1)
    [ -e "$built/server.dll" ] || dotnet build --output "$built" --verbosity quiet --disable-build-servers
    serve env HOME="$PWD" dotnet "$built/server.dll" --urls "http://127.0.0.1:$port" ;;
  gitea)
    programs=${TMPDIR:-/tmp}/back-end-gitea
    installer=$(command -v micromamba || command -v conda) || { echo "$name comes from conda-forge, so this needs micromamba or conda." >&2; exit 1; }
    [ -e "$programs/bin/gitea" ] || "$installer" create -y -q -p "$programs" --override-channels -c conda-forge gitea=1.25
    [ -n "$port" ] || exit 0
    sed -i "/^HTTP_ADDR/a HTTP_PORT = $port\\nROOT_URL = http://127.0.0.1:$port/" app.ini
    gitea=(env HOME="$PWD" PATH="$programs/bin:$PATH" gitea --work-path "$PWD" --config "$PWD/app.ini")
    # It refuses to run as root.
    if [ "$(id -u)" = 0 ]; then
      chown -R nobody . && chmod o+x ..
      gitea=(setpriv --reuid nobody --regid nogroup --clear-groups env USER=nobody "${gitea[@]}")
    fi
    "${gitea[@]}" migrate
    "${gitea[@]}" admin user create --username demo --password demo-password --email demo@example.com --must-change-password=false
    serve "${gitea[@]}" web ;;
  json-server)
    packages
    serve node server.mjs "$port" ;;
esac
