#!/bin/sh
# Installs those of the named Debian packages that are missing, or says which they are.
set -eu

if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. Going on as if it had the equivalents of: $*" >&2
    exit 0
fi

missing=
for package in "$@"; do
    case $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null || true) in
    installed*) ;;
    *) missing="$missing $package" ;;
    esac
done
[ -n "$missing" ] || exit 0

install="apt-get update -qq && apt-get install -y -qq --no-install-recommends$missing"
echo "Packages needed:$missing" >&2
if [ "$(id -u)" = 0 ]; then
    DEBIAN_FRONTEND=noninteractive sh -c "$install" >&2 && exit 0
elif command -v sudo >/dev/null && { [ -t 0 ] || sudo -n true 2>/dev/null; }; then
    sudo DEBIAN_FRONTEND=noninteractive sh -c "$install" >&2 && exit 0
fi
printf 'They could not be installed. As root, run:\n  apt-get update && apt-get install%s\n' "$missing" >&2
exit 1
