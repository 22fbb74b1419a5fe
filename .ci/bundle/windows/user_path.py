"""Adds the folder of our commands to the user's PATH, or takes it off: user_path.py add|remove.

The installer cannot do so itself, because NSIS loses a value of over 1,024 characters.
"""

import sys
import winreg
from pathlib import Path


def main(action: str) -> None:
    folder = str(Path(__file__).absolute().with_name("bin"))
    access = winreg.KEY_QUERY_VALUE | winreg.KEY_SET_VALUE
    with winreg.CreateKeyEx(winreg.HKEY_CURRENT_USER, "Environment", access=access) as key:
        try:
            value, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            value, kind = "", winreg.REG_EXPAND_SZ
        entries = value.split(";") if value else []
        others = [each for each in entries if each.casefold() != folder.casefold()]
        is_there = others != entries
        if action == "add" and not is_there:
            winreg.SetValueEx(key, "Path", 0, kind, ";".join([*entries, folder]))
        elif action == "remove" and is_there and others:
            winreg.SetValueEx(key, "Path", 0, kind, ";".join(others))
        elif action == "remove" and is_there:
            winreg.DeleteValue(key, "Path")


if __name__ == "__main__":
    main(sys.argv[1])
