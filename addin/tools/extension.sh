#!/bin/sh
# Adds VaporCalc to one LibreOffice profile, or removes it, and checks the outcome: unopkg exits
# with 0 even when it refuses.
#   extension.sh add PROFILE_FOLDER FILE.oxt
#   extension.sh remove PROFILE_FOLDER
set -eu

identifier=org.vaporcalc.addin
action=$1
mkdir -p "$2"
profile=$(cd "$2" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
[ "$action" = remove ] || cp "$3" "$scratch/vaporcalc.oxt"

# unopkg will not serve root, so there it works as "nobody" on a copy of the profile.
target=$profile
if [ "$(id -u)" = 0 ]; then
    target=$scratch/profile
    cp -a "$profile" "$target"
    chown -R nobody "$scratch"
fi
url=file://$(printf %s "$target" | od -An -v -tx1 | tr -d '\n' | sed 's/ 2f/\//g; s/ /%/g')

run_unopkg() {
    set -- env LC_ALL=C.UTF-8 unopkg "$@" "-env:UserInstallation=$url"
    if [ "$target" != "$profile" ]; then
        set -- setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups \
            env -u XDG_CONFIG_HOME -u XDG_CACHE_HOME HOME="$scratch" TMPDIR="$scratch" "$@"
    fi
    (cd "$scratch" && "$@" </dev/null 2>&1) || true
}

fail() {
    printf '%s\n%s\n' "$log" "$1 If LibreOffice is running, close it and try again." >&2
    exit 1
}

if [ "$action" = add ]; then
    log=$(run_unopkg add --force "$scratch/vaporcalc.oxt")
    listing=$(run_unopkg list "$identifier")
    case $log$listing in
    *ERROR* | *"is registered: no"*) fail "VaporCalc was not installed." ;;
    *"is registered: yes"*) ;;
    *) fail "VaporCalc was not installed." ;;
    esac
else
    log=$(run_unopkg remove "$identifier")
    case $(run_unopkg list) in
    *"$identifier"* | *ERROR*) fail "VaporCalc was not removed." ;;
    esac
fi

if [ "$target" != "$profile" ]; then
    chown -R --reference="$profile" "$target"
    rm -rf "$profile/user/uno_packages" "$profile/user/extensions"
    cp -a "$target/." "$profile"
fi
