# What the two builds share. They source this from the project's root.

case "$*" in
"") quick=false ;;
--quick) quick=true ;;
*) echo "usage: $0 [--quick]" >&2 && exit 2 ;;
esac
version=$(python -c 'import runpy; print(runpy.run_path("engine/version.py")["VERSION"])')
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
umask 022
mkdir -p dist
export PYTHONDONTWRITEBYTECODE=1 PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_ROOT_USER_ACTION=ignore
unset PYTHONPATH PYTHONPYCACHEPREFIX

need() {
    for program; do
        command -v "$program" >/dev/null || {
            echo "$program is not installed. The head of $0 says what it needs." >&2
            exit 1
        }
    done
}

# conda_environment FOLDER ARGUMENT...
conda_environment() {
    micromamba create -y --always-copy --override-channels -c conda-forge -p "$@" \
        >"$scratch/conda.log" 2>&1 || { tail "$scratch/conda.log" >&2 && exit 1; }
}

# Qt's wheels have these libraries in them, but not their licences. Arguments name more.
fetch_licences_inside_qt() {
    conda_environment "$scratch/inside-qt" --no-deps \
        double-conversion freetype harfbuzz libpng pcre2 "$@"
}

# compile_modules PYTHON BUNDLE. Python then never writes into the installed folder.
compile_modules() {
    "$1" -I -m compileall -q -j 0 --invalidation-mode unchecked-hash -s "$2" "$2/python"
}
