"""What to tell a user whose machine cannot open the window."""

SYSTEM_LIBRARIES = (
    "On Debian or Ubuntu, install Qt's system libraries with:\n"
    "  sudo apt install libegl1 libgl1 libglib2.0-0 libdbus-1-3 libfontconfig1 libxkbcommon-x11-0 "
    "libxcb-cursor0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-render-util0 libxcb-shape0"
)
NO_DISPLAY = (
    "Start it from a desktop, or connect with `ssh -X`. "
    "The `tajweed` command (python -m engine) needs no display."
)
