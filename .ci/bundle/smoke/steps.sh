# What the two smoke tests share. Each defines the function `tajweed`, and sources this.

if [ $# != 1 ] || [ ! -f "$1" ]; then
    echo "usage: $0 FILE, which its build wrote into dist/" >&2
    exit 2
fi
# On a screen of its own, so that no other window can be taken for ours.
if [ -z "${SMOKE_SCREEN:-}" ]; then
    SMOKE_SCREEN=1 exec xvfb-run -a -s "-screen 0 1600x1000x24" "$0" "$@"
fi
built=$(realpath "$1")
project=$(realpath "$(dirname "$0")/..")
scratch=$(mktemp -d)
unset "${!PYTHON@}" "${!TAJWEED_@}" "${!QT_@}" "${!XDG_@}"
export LC_ALL=C.UTF-8
mkdir "$scratch/work"
cd "$scratch/work"
verses="آيات & 100% mine.txt"

# check CLAIM COMMAND...
check() {
    if "${@:2}" >"$scratch/said" 2>&1; then
        echo "ok      $1"
    else
        echo "FAILED  $1"
        cat "$scratch/said"
        exit 1
    fi
}

# answers STATUS TEXT COMMAND...
answers() {
    local said status=0
    said=$("${@:3}" 2>&1) || status=$?
    echo "status $status: $said"
    [ "$status" = "$1" ] && [[ $said == *"$2"* ]]
}

is_gone() {
    for path; do
        if [ -e "$path" ] || [ -L "$path" ]; then
            echo "$path is there" && return 1
        fi
    done
}

# holds_only FOLDER NAME
holds_only() {
    diff <(ls -A "$1") <(echo "$2")
}

has_window() {
    timeout 120 xdotool search --sync --onlyvisible --name "$1"
}

# Asks the window to quit, as a user would.
close_window() {
    local window
    window=$(has_window "Inspector$") || return
    for _ in $(seq 30); do
        xdotool windowfocus "$window" key ctrl+q || true
        sleep 1
        xdotool search --onlyvisible --name "Inspector$" || return 0
    done
    return 1
}

check_commands() {
    check "verify passes" answers 0 "Verification passed" tajweed verify
    check "a wrong flag gives status 2" answers 2 "--no-such-flag" tajweed verify --no-such-flag
    tajweed export 113 --numbered -o "$verses" >/dev/null 2>&1 || true
    check "an argument arrives as it was given" test -s "$verses"

    # No pattern with a comment in it is trusted without a trial.
    sed "s/^remove.pattern = '/&(?#)/" "$project/resources/examples/dhal-into-ta.toml" >tried.toml
    sed "s/(?#)/(?:(?:a{9999}){9999}){9999}/" tried.toml >costly.toml
    check "a rule file passes its trial" \
        answers 0 "MTJNS" tajweed explain 2:51:7 --rules tried.toml
    check "a costly one is refused" \
        answers 1 "too large" tajweed explain 2:51:7 --rules costly.toml

    cp "$project/resources/examples/made-up-leaf.txt" leaf.txt
    check "a manuscript is added to the user's library" tajweed manuscripts add leaf.txt
}

# check_licences BUNDLE
check_licences() {
    local wheel name
    check "our terms are there" test -s "$1/LICENSE.txt" -a -s "$1/NOTICES.txt"
    check "Python's licence is there" grep -rq "PYTHON SOFTWARE FOUNDATION" "$1"/licences/python-3*
    check "Qt's LGPL is there" grep -rq "LESSER GENERAL PUBLIC" "$1"/licences/pyside6*
    while read -r wheel; do
        name=$(basename "$wheel" | cut -d- -f1 | tr 'A-Z_' 'a-z-')
        compgen -G "$1/licences/$name-[0-9]*/*" >/dev/null || check "$name has a licence" false
    done < <(find "$1/python" -name '*.dist-info')
}
