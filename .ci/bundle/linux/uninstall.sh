#!/bin/sh
# Removes what install.sh installed. Readings, manuscripts and settings are kept.
set -eu
share=${XDG_DATA_HOME:-$HOME/.local/share}
target=$share/tajweed-inspector
if [ ! -f "$target/files.txt" ]; then
    echo "Tajwīd Inspector is not installed in $target." >&2
    exit 1
fi

for name in tajweed tajweed-gui; do
    if [ "$(readlink "$HOME/.local/bin/$name")" = "$target/bin/$name" ]; then
        rm "$HOME/.local/bin/$name"
    fi
done
rm -f "$share/applications/tajweed-inspector.desktop" \
    "$share/icons/hicolor/scalable/apps/tajweed-inspector.svg"
update-desktop-database -q "$share/applications" 2>/dev/null || true

# A folder that still holds a file of the user's is not removed.
(cd "$target" && tr '\n' '\0' <files.txt | xargs -0 rm -df 2>/dev/null) || true
rmdir "$target" 2>/dev/null || echo "$target is left, because other files are in it."
echo "Tajwīd Inspector is removed. Your readings, manuscripts and settings are kept."
