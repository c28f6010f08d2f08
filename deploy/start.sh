#!/bin/sh
# Writes config.json and nginx's configuration from the environment, then becomes nginx.
# docs/deployment.md explains each variable.
set -eu

: "${APP_ROOT:=/srv/app}" "${RUN_DIR:=/tmp/app}" "${LISTEN:=8080}" "${BASE_PATH:=/}"
: "${API_URL:=}" "${API_PROXY_TARGET:=http://127.0.0.1:3001}" "${CONNECT_SRC:=}"
: "${API_PROXY_VERIFY:=true}" "${API_PROXY_CA:=}" "${API_PROXY_KEEP_HOST:=false}"
: "${TRUSTED_PROXIES:=}" "${MAX_UPLOAD_MB:=25}"
: "${NGINX:=nginx}" "${ACCESS_LOG:=/dev/stdout}" "${MIME_TYPES:=/etc/nginx/mime.types}"

refuse() { # name, value, what is allowed
  echo "$1 is \"$2\", but must be $3." >&2
  exit 1
}

# The values go into JSON and into nginx's syntax, so only plain characters may pass.
require() { # name, value, pattern, what is allowed
  printf '%s\n' "$(printf '%s' "$2" | tr '\n' '\r')" | grep -Eqx "$3" || refuse "$1" "$2" "$4"
}

segments='(/[A-Za-z0-9._~%-]+)*/?'
origin='https?://([A-Za-z0-9._-]+|\[[0-9A-Fa-f:]+\])(:[0-9]+)?'
range='([0-9]+(\.[0-9]+){3}|[0-9A-Fa-f]*:[0-9A-Fa-f:]+)(/[0-9]+)?'

BARE_PATH=$(printf '/%s' "$BASE_PATH" | sed -E 's#/+#/#g; s#/$##')
require BASE_PATH "$BARE_PATH" "$segments" 'a path such as /my-app/'
BASE_PATH=$BARE_PATH/

: "${API_URL:=${BASE_PATH}api}"
require API_URL "$API_URL" "($origin)?$segments" 'a path such as /api, or a full URL such as https://api.example.com'
require API_PROXY_TARGET "$API_PROXY_TARGET" "$origin$segments" 'a full URL such as http://api:3001'
API_PROXY_VERIFY=$(printf '%s' "$API_PROXY_VERIFY" | tr '[:upper:]' '[:lower:]')
require API_PROXY_VERIFY "$API_PROXY_VERIFY" 'true|false' 'true or false'
require API_PROXY_CA "$API_PROXY_CA" '[A-Za-z0-9 ./@_-]*' 'the path of a PEM file'
require API_PROXY_KEEP_HOST "$API_PROXY_KEEP_HOST" 'true|false' 'true or false'
require TRUSTED_PROXIES "$TRUSTED_PROXIES" " *($range([ ,]+|\$))*" 'addresses or ranges such as 10.0.0.0/8'
require MAX_UPLOAD_MB "$MAX_UPLOAD_MB" '[1-9][0-9]*' 'whole megabytes, such as 25'
require CONNECT_SRC "$CONNECT_SRC" '[A-Za-z0-9 .:/*_-]*' 'origins with spaces between them'
require LISTEN "$LISTEN" '([0-9.]+:)?[0-9]+' 'a port, or an address and a port'

if ! grep -q "\"${BASE_PATH}assets/" "$APP_ROOT/index.html"; then
  echo "BASE_PATH is \"$BASE_PATH\", but $APP_ROOT holds no build for that path. Build with the same BASE_PATH." >&2
  exit 1
fi

# The policy must let the app reach an API on another origin.
CONNECT_SRC="$(printf '%s' "$API_URL" | grep -Eo "^$origin" || true) $CONNECT_SRC"

API_SCHEME=${API_PROXY_TARGET%%://*}
address=${API_PROXY_TARGET#*://}
API_HOST=${address%%/*}
API_PREFIX=${address#"$API_HOST"}
API_PREFIX=${API_PREFIX%/}
API_NAME=$(printf '%s' "$API_HOST" | sed -E 's/:[0-9]+$//')
API_SERVER=$API_HOST
if [ "$API_SCHEME" = https ] && [ "$API_NAME" = "$API_HOST" ]; then API_SERVER=$API_HOST:443; fi
API_PLAIN_HOST=$(printf '%s' "$API_HOST" | sed -E 's/:(80|443)$//')
if [ "$API_PROXY_KEEP_HOST" = true ]; then API_HOST='$http_host'; fi

API_VERIFY=off
if [ "$API_SCHEME" = https ] && [ "$API_PROXY_VERIFY" = true ]; then
  API_VERIFY=on
  # nginx does not look for the system's authorities by itself.
  for bundle in /etc/ssl/certs/ca-certificates.crt /etc/pki/tls/certs/ca-bundle.crt /etc/ssl/cert.pem; do
    if [ -r "$bundle" ]; then : "${API_PROXY_CA:=$bundle}"; fi
  done
  [ -r "$API_PROXY_CA" ] || refuse API_PROXY_CA "$API_PROXY_CA" 'the path of a PEM file'
  # nginx would start a relative path from RUN_DIR.
  API_PROXY_CA=$(realpath "$API_PROXY_CA")
fi

TRUSTED_RANGES=$(printf '%s' "$TRUSTED_PROXIES" | tr ',' ' ' | sed -E 's/[^ ]+/& 1;/g')

mkdir -p "$RUN_DIR"
printf '{ "apiUrl": "%s" }\n' "$API_URL" >"$RUN_DIR/config.json"

export APP_ROOT RUN_DIR LISTEN BASE_PATH BARE_PATH CONNECT_SRC ACCESS_LOG MIME_TYPES
export API_SCHEME API_HOST API_NAME API_SERVER API_PREFIX API_PLAIN_HOST API_VERIFY API_PROXY_CA
export TRUSTED_RANGES MAX_UPLOAD_MB
awk '{
  while (match($0, /\$[{][A-Z_]+[}]/)) {
    printf "%s%s", substr($0, 1, RSTART - 1), ENVIRON[substr($0, RSTART + 2, RLENGTH - 3)]
    $0 = substr($0, RSTART + RLENGTH)
  }
  print
}' "$(dirname "$0")/nginx.conf" >"$RUN_DIR/nginx.conf"

exec "$NGINX" -e stderr -c "$RUN_DIR/nginx.conf" -g 'daemon off;'
