# Minimal Debian roots, for trying another release or a clean machine. Sourced after cmake/packages.sh.

# make_debian_root SUITE FOLDER, from the mirror that this machine uses.
make_debian_root() {
    install_missing debootstrap iproute2
    [[ -f $2/etc/debian_version && ! -d $2/debootstrap ]] && return 0
    local mirror
    mirror=$(grep -rhE '^(deb |URIs:)' /etc/apt/sources.list /etc/apt/sources.list.d 2>/dev/null |
        grep -oE '[a-z]+://[^ ]+/debian/?( |$)' | head -1 | tr -d ' ' || true)
    mkdir -p "$2"
    debootstrap --variant=minbase "$1" "$2" $mirror >/dev/null
    echo force-unsafe-io >"$2/etc/dpkg/dpkg.cfg.d/quick"
}

# in_debian_root FOLDER online|offline [FROM:TO...] -- COMMAND...
in_debian_root() {
    local namespaces=(--mount)
    [[ $2 == offline ]] && namespaces+=(--net)
    cp -L /etc/resolv.conf /etc/hosts "$1/etc/"
    unshare "${namespaces[@]}" bash -ec '
        root=$1
        [[ $2 == online ]] || ip link set lo up
        shift 2
        mount --rbind /proc "$root/proc"
        mount --rbind /dev "$root/dev"
        for ((; $# > 0; )); do
            bind=$1
            shift
            [[ $bind == -- ]] && break
            mount --bind "${bind%:*}" "$root${bind##*:}"
        done
        exec env -u DISPLAY -u XDG_RUNTIME_DIR -u XDG_CACHE_HOME -u TMPDIR HOME=/root LC_ALL=C.UTF-8 chroot "$root" "$@"' - "$@"
}
