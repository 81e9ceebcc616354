#!/bin/sh
# Runs a command on a copy of the checkout in a Debian 13 tree, which has QGIS 3.40. Needs root, and 3 GB in $TREE.
set -eu
cd "$(dirname "$0")/.."
tree=${TREE:-/var/tmp/sewer-design-trixie}

if [ ! -x "$tree/usr/bin/apt-get" ]; then
    command -v debootstrap >/dev/null || { apt-get update && apt-get install -y debootstrap; }
    debootstrap --variant=minbase --include=make,ca-certificates trixie "$tree"
fi
cp /etc/resolv.conf /etc/hosts "$tree/etc/"
cp /etc/ssl/certs/ca-certificates.crt "$tree/etc/ssl/certs/"  # trust what the host trusts
rm -rf "$tree/checkout"
mkdir "$tree/checkout"
git ls-files --cached --others --exclude-standard | tar -cf - -T - | tar -xf - -C "$tree/checkout"
# The mounts last only as long as this namespace.
unshare --mount sh -c 'mount -t proc proc "$0/proc" && mount --rbind /dev "$0/dev" && exec chroot "$0" "$@"' "$tree" \
    env -u MAKEFLAGS -u PIP_FIND_LINKS -u PIP_CONSTRAINT PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 PIP_CERT=/etc/ssl/certs/ca-certificates.crt VENV=/venv \
    sh -c 'cd /checkout && scripts/setup.sh && git init --quiet && "$@"' sh "$@"
