#!/usr/bin/env bash
# Remakes docs/images from the demo. Called by ./run screenshots, with the program's path.
set -euo pipefail
program=$1
images=$(dirname "${BASH_SOURCE[0]}")/images
home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
mkdir -p "$images" "$home/nasion"
export XDG_CONFIG_HOME=$home XDG_DATA_HOME=$home XDG_CACHE_HOME=$home QT_QPA_PLATFORM=offscreen

# Usage: picture NAME SETTING ARGUMENTS...
picture() {
    printf '[General]\n%s\n' "$2" >"$home/nasion/nasion.ini"
    "$program" --demo --lang en "${@:3}" --screenshot "$images/$1.png" | tail -n 1
}

picture review theme=light --at 66
picture trends all_trends=true --at 66
for view in spectra microstates som lab; do
    picture "$view" theme=light --view "$view"
done
