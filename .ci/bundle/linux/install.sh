#!/bin/sh
# Installs Tajwīd Inspector for this user, in place of any other version.
set -eu
bundle=$(dirname "$(readlink -f "$0")")
share=${XDG_DATA_HOME:-$HOME/.local/share}
target=$share/tajweed-inspector
commands=$HOME/.local/bin

refuse() {
    echo "Nothing was installed: $1" >&2
    exit 1
}

[ "$bundle" != "$(readlink -f "$target")" ] || refuse "this is the installed copy."
for name in tajweed tajweed-gui; do
    link=$commands/$name
    if [ -e "$link" ] && [ "$(readlink "$link")" != "$target/bin/$name" ]; then
        refuse "$link belongs to another installation. Remove that first."
    fi
done
"$bundle/bin/tajweed" --version >/dev/null || refuse "the program does not run on this system."

if [ -f "$target/uninstall.sh" ] && [ -f "$target/files.txt" ]; then
    sh "$target/uninstall.sh" >/dev/null
fi
mkdir -p "$target" "$commands" "$share/applications" "$share/icons/hicolor/scalable/apps"
cp -R "$bundle/." "$target"
ln -sf "$target/bin/tajweed" "$target/bin/tajweed-gui" "$commands"
cp "$bundle/tajweed-inspector.svg" "$share/icons/hicolor/scalable/apps"

# A desktop may not have the commands on its PATH. An entry escapes its command twice over.
quoted=$(printf %s "$target/bin/tajweed-gui" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
{
    grep -v '^Exec=' "$bundle/tajweed-inspector.desktop"
    printf 'Exec="%s" %%f\n' "$quoted"
} >"$share/applications/tajweed-inspector.desktop"
update-desktop-database -q "$share/applications" 2>/dev/null || true

echo "Tajwīd Inspector is in your menu. Its commands, tajweed and tajweed-gui, are in $commands."
case ":$PATH:" in
*":$commands:"*) ;;
*) echo "That folder is not on your PATH yet. Most systems add it when you next log in." ;;
esac
echo "The terms of the text and the font are in $target/NOTICES.txt"
echo "To remove the program, run $target/uninstall.sh"
