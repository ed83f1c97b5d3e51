# The Debian packages that Wayfront needs, and their installation. Sourced by ./run and .ci/run.

build_packages=(g++ cmake ninja-build ccache pkgconf qt6-base-dev qt6-svg-dev qt6-charts-dev qt6-declarative-dev
    qt6-qpa-plugins libqt6opengl6-dev libgl-dev libgl1-mesa-dri libosmium2-dev libprotozero-dev libexpat1-dev
    zlib1g-dev libbz2-dev libboost-dev libcli11-dev libgdal-dev libgraphviz-dev libpng-dev libjpeg-dev libgif-dev
    liblzma-dev qt6-image-formats-plugins ca-certificates fonts-inter fonts-dejavu-core)
# Qt Location's map came with Qt 6.5, and so with Debian 13.
if grep -qsE '^(1[3-9]|[a-z]+/sid)' /etc/debian_version && grep -qs '^ID=debian' /etc/os-release; then
    build_packages+=(qml6-module-qtquick qml6-module-qtqml-workerscript qml6-module-qtlocation
        qml6-module-qtpositioning qt6-location-plugins)
fi
test_packages=(xvfb xauth gdal-bin python3 python3-networkx poppler-utils librsvg2-bin ffmpeg qt6-l10n-tools)
lint_packages=(clang-format-19 clang-tidy-19 python3 git)
handout_packages=(chromium chromium-driver python3-selenium texlive-latex-base texlive-pictures poppler-utils)

install_missing() {
    # Elsewhere the names differ: the README lists what to install, and CMake names what it lacks.
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null || return 0

    # With the names that installed packages provide: Debian 13 has Qt's OpenGL inside qt6-base-dev.
    local installed package missing=() as_root=()
    installed=" $(dpkg-query -W -f='${db:Status-Status} ${Package} ${Provides}\n' | grep '^installed' | tr ',\n' '  ') "
    for package in "$@"; do
        [[ $installed == *" $package "* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2 || echo "Could not refresh the package lists; trying the old ones." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
