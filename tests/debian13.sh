#!/bin/sh
# debian13.sh FOLDER: runs the Calc tests on Debian 13's LibreOffice 25.2, with the .oxt that was
# built here. FOLDER holds the Debian tree, which is made once. Needs root.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
tree=$1

if [ "$(id -u)" != 0 ]; then
    echo "This needs root, for debootstrap and chroot." >&2
    exit 1
fi

# Mounts vanish with the private namespace, so nothing is ever left mounted in the tree.
inside() {
    # shellcheck disable=SC2016
    unshare -m sh -c '
        set -e
        tree=$1
        mount -t proc proc "$tree/proc"
        mount --rbind /dev "$tree/dev"
        mount --bind -o ro "$2" "$tree/vaporcalc"
        shift 2
        exec chroot "$tree" "$@"' sh "$tree" "$root" "$@"
}

if [ ! -e "$tree/ready" ]; then
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1)
    mkdir -p "$tree/vaporcalc"
    echo "Making a Debian 13 tree; see $tree.log"
    {
        unshare -m debootstrap --variant=minbase trixie "$tree" "$mirror"
        apt-config dump | grep '^Acquire::https\?::Proxy' >"$tree/etc/apt/apt.conf.d/90proxy" || true
        inside env DEBIAN_FRONTEND=noninteractive sh -c 'apt-get update &&
            apt-get install -y --no-install-recommends libreoffice-calc libreoffice-gtk3 python3-uno \
                libreoffice-l10n-de libreoffice-l10n-fr libreoffice-l10n-pt-br gnumeric xvfb xdotool \
                fonts-liberation poppler-utils'
    } >"$tree.log" 2>&1
    touch "$tree/ready"
fi

inside soffice --version
inside env -u TMPDIR PYTHONPATH=/vaporcalc/addin/tools PYTHONDONTWRITEBYTECODE=1 \
    /usr/bin/python3 /vaporcalc/tests/run.py calc/
