# shellcheck shell=bash
# What the scripts share: finding the project, installing Debian packages, and building.
# All of it reports on standard error, so a program's own output stays clean.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

need_build_packages() {
    need_packages g++ cmake ninja-build libfmt-dev libcli11-dev nlohmann-json3-dev libutfcpp-dev libuchardet-dev \
        libutf8proc-dev librapidxml-dev
    if [[ $(uname -m) == x86_64 ]]; then need_packages libasmjit-dev; fi
}

need_font_packages() {
    need_packages fonts-inter fonts-jetbrains-mono fonts-font-awesome libstb-dev
}

need_window_packages() {
    need_font_packages
    need_packages pkg-config libimgui-dev libglfw3-dev libgl1 libgl1-mesa-dri python3-glad \
        libfontconfig-dev libfreetype-dev libx11-dev libgraphviz-dev
    # A slim image drops /usr/share/doc, where Debian keeps ImGui's OpenGL back end.
    local examples=usr/share/doc/libimgui-dev/examples
    if [[ ! -d /$examples/backends && ! -d $root/build/imgui-package/$examples ]]; then
        echo "Unpacking the examples of libimgui-dev into build/imgui-package" >&2
        mkdir -p "$root/build/imgui-package"
        (cd "$root/build/imgui-package" && private_apt download libimgui-dev && dpkg -x libimgui-dev_*.deb .) >&2
    fi
}

need_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. Make sure that you have what these packages provide: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *'ok installed'* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    if [[ -z ${has_package_lists:-} ]]; then
        "${as_root[@]}" apt-get update -qq >&2 || echo "Some package lists could not be updated; going on" >&2
        has_package_lists=yes
    fi
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >/dev/null
}

# Runs apt-get without root, on lists of its own that name the machine's Debian sources for both
# packages and their source.
private_apt() {
    local folder=$root/build/apt
    local options=(-qq -o "Dir::Etc::SourceList=$folder/sources.list" -o "Dir::Etc::SourceParts=$folder/none"
        -o "Dir::State::Lists=$folder/lists" -o "Dir::Cache=$folder/cache" -o "APT::Sandbox::User=$(id -un)")
    mkdir -p "$folder"/{lists/partial,cache/archives/partial,none}
    # shellcheck disable=SC2016 # apt-get fills in these fields.
    apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' 'Created-By: Packages' |
        grep -E " $(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release) main$" | sort -u |
        sed 's/.*/deb &\ndeb-src &/' >"$folder/sources.list"
    apt-get "${options[@]}" update
    apt-get "${options[@]}" "$@"
}

# Usage: build PRESET [TARGET...]
build() {
    local preset=$1 log
    shift
    if ! log=$(cd "$root" && cmake --preset "$preset" 2>&1); then
        echo "$log" >&2
        return 1
    fi
    (cd "$root" && cmake --build --preset "$preset" --parallel "$(nproc)" ${1:+--target "$@"}) >&2
}
