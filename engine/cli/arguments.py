"""The subcommands and their flags."""

from argparse import SUPPRESS, ArgumentParser, BooleanOptionalAction, _ActionsContainer
from typing import NoReturn

from engine.errors import UsageError
from engine.script.encodings.model import ENCODING_NAMES
from engine.version import VERSION

_RANGES = 'all, 2, 2:255, 2:1-5, 2:285-3:2, "juz 30", "page 293", or a list'
_LIBRARY = "keep a library of manuscripts, and ask how they write a word"
_CHECK = "check the marks, words, verses and numbers of your files against the print"
_FOLLOW_A_WAY = ("export", "explain", "rules", "topics", "lesson", "stats", "annotate")
_FILTERS = (
    ("--date", "FROM-TO", "only those dated within these years, as in 650-750 or -750"),
    ("--script", "NAME", 'only those in this script, as in hijazi or "kufi B"'),
    ("--only", "ID,...", "only these manuscripts; * is any letters"),
)


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message} (see `{self.prog} --help`)")


def parser() -> ArgumentParser:
    main = _Parser(
        prog="tajweed",
        description="Takes the tajwīd layer off the Qurʾānic text, puts it back, and explains it.",
    )
    main.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    commands = main.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, module: str, summary: str, formats: str = "") -> ArgumentParser:
        each = commands.add_parser(name, help=summary, description=summary)
        each.set_defaults(module=module, way=None)
        each.add_argument("-o", "--output", metavar="OUT", help="default: standard output")
        each.add_argument("--rules", metavar="FILE", help="your rule file, on top of the built-in")
        each.add_argument(
            "--reading",
            metavar="NAME",
            help="as `tajweed readings` lists them; default: hafs, or the one that a file is in",
        )
        if name in _FOLLOW_A_WAY:
            each.add_argument(
                "--way",
                metavar="ID",
                help="as `tajweed ways` lists them; default: all that is allowed",
            )
        if formats:
            each.add_argument("--format", choices=formats.split(), default="text")
        return each

    for name, summary in (("remove", "take the layer off a text"), ("restore", "put the layer on")):
        each = command(name, "convert", summary)
        _add_input(each, "or a folder, with -o for a new one; default: standard input")
        spelling = each.add_mutually_exclusive_group()
        _add_target(spelling, "the regular spelling of this encoding; default: as the input has it")
        spelling.add_argument(
            "--like", metavar="FILE", help="the encoding and habits of this file or folder"
        )
        _add_only(each)
        _add_everything(each)
        each.add_argument(
            "--dry-run", action="store_true", help="list the changes, and write nothing"
        )

    each = command("export", "export", "write verses of the Qurʾān")
    each.add_argument("range", metavar="RANGE", help=_RANGES)
    each.add_argument("--format", help="txt, json, csv, html or tei; default: by OUT's ending")
    each.add_argument("--layer", choices=("original", "plain", "both"))
    _add_target(each, "default: kfgqpc")
    _add_only(each)
    each.add_argument(
        "--annotations", action=BooleanOptionalAction, help="give the rules; default: all but txt"
    )
    each.add_argument("--numbered", action="store_true", help="txt: sūrah|āyah|text lines")
    each.add_argument("--rows", choices=("hits", "verses"), default="hits", help="csv: its rows")
    each.add_argument("--recitation", action="store_true", help="give the rules of recitation too")
    each.add_argument(
        "--pronunciation", action="store_true", help="give a transliteration too, as an aid"
    )
    _add_stop(each, "; without --pronunciation it implies --recitation")

    each = command(
        "explain", "explain", "show the rules and sounds of a word or an āyah", "text json"
    )
    each.add_argument("reference", metavar="REF", help="2:255:3 or 2:255")
    each.add_argument("--code-points", action="store_true", help="name each character too")
    each.add_argument("--across", action="store_true", help="show it in the added readings too")
    _add_stop(each)

    each = command("rules", "rules", "list the rules, or show one", "text json markdown")
    each.add_argument("id", metavar="ID", nargs="?")
    _add_differences(each)

    each = command("topics", "topics", "list what is taught, or show a lesson", "text json")
    each.add_argument("name", metavar="NAME", nargs="?", help="as in ikhfa, ikhfaa or in Arabic")
    _add_differences(each)

    each = command("lesson", "lesson", "write a lesson with examples, exercises and their key")
    each.add_argument("topics", metavar="TOPIC", nargs="+", help="as in ikhfa; several to contrast")
    each.add_argument("--range", default="all", help=f"{_RANGES}; default: all")
    each.add_argument(
        "--format", choices=("html", "json"), help="default: by OUT's ending, or html"
    )
    each.add_argument("--language", choices=("en", "ar"), default="en")
    each.add_argument("--swap", metavar="REF,...", help="take other examples in place of these")
    each.add_argument("--drop", metavar="REF,...", help="leave these examples out")
    each.add_argument(
        "--pronunciation", action="store_true", help="give a transliteration too, as an aid"
    )
    each.add_argument(
        "--spelling",
        choices=("ipa", "latin", "simple"),
        help="of the transliteration, which it implies; default: latin",
    )
    _add_stop(each)

    each = command("stats", "stats", "count the hits or sounds in the whole text", "text csv json")
    each.add_argument(
        "--by",
        choices=("family", "topic", "rule", "sound", "ipa", "length"),
        help="default: family; for recitation, topic. ipa parts the sounds more finely than sound; "
        "length gives syllables and counts",
    )
    _add_recitation(each, "count the rules of recitation, not the written layer")
    each.add_argument(
        "--per", help="all, surah, juz, verse or a number of words; default: all; for length, verse"
    )
    each.add_argument("--scope", choices=("all", "inside", "across"), default="all")
    each.add_argument("--rate", action="store_true", help="per 1,000 words")

    each = command("verify", "verify", "proofread a file, or check the rules", "text json")
    _add_input(each, "- for standard input; default: the round trip of the printed text")
    _add_everything(each)

    _add_check(commands.add_parser("check", help=_CHECK, description=_CHECK))

    each = command("annotate", "annotate", "give the tajwīd of a file's own text, in any spelling")
    _add_input(each)
    each.set_defaults(everything=False)
    shape = each.add_mutually_exclusive_group()
    shape.add_argument("--format", choices=("json", "cpfair"), help="as offsets; default: json")
    shape.add_argument(
        "--markup",
        choices=("quran-com", "quran-com-words", "alquran-cloud", "html"),
        help="write the file itself, with these tags",
    )
    each.add_argument(
        "--css", metavar="FILE", help="html: its style sheet; default: tajweed.css beside OUT"
    )
    _add_stop(each)

    each = command("collate", "collate", "compare witnesses with the text", "text csv json tei")
    _add_input(each)
    each.add_argument("others", metavar="MORE", nargs="*", help="more files, folders or zips")
    _add_profile(each)
    each.add_argument("--at", metavar="REF", help="where the witness begins")
    each.add_argument("--layers", metavar="LAYER,...", help="list only these, as in dots,rasm")
    each.add_argument("--kinds", metavar="KIND,...", help="list only these, as in letters,word")
    each.add_argument("--against", metavar="NAME", help="compare --reading with this reading")
    each.add_argument(
        "--range", help="a row for each word of these verses; with --against: only these"
    )

    summary = "list the readings, or add or download the King Fahd Complex's files"
    each = commands.add_parser("readings", help=summary, description=summary)
    each.set_defaults(module="readings")
    each.add_argument("action", nargs="?", choices=("list", "add", "get"), default="list")
    each.add_argument(
        "paths",
        metavar="PATH",
        nargs="*",
        help="add: a zip, a folder, or text and font; get: the names of readings",
    )
    each.add_argument("-y", "--yes", action="store_true", help="get: do not ask in a terminal")
    each.add_argument("--format", choices=("text", "json"), default="text")
    each.add_argument("-o", "--output", metavar="OUT", help="default: standard output")

    summary = "list the ways of a reading, of which a reciter keeps to one"
    each = commands.add_parser("ways", help=summary, description=summary)
    each.set_defaults(module="ways")
    each.add_argument("--reading", metavar="NAME", help="default: all that have ways")
    each.add_argument("--format", choices=("text", "json"), default="text")
    each.add_argument("-o", "--output", metavar="OUT", help="default: standard output")

    summary = "list the tables that spell the pronunciation, or get one to edit"
    each = commands.add_parser("spellings", help=summary, description=summary)
    each.set_defaults(module="spellings")
    each.add_argument(
        "name", nargs="?", choices=("ipa", "latin", "simple"), help="show this built-in table"
    )
    each.add_argument("--copy", action="store_true", help="put it in your data folder to edit")
    each.add_argument("-o", "--output", metavar="OUT", help="default: standard output")

    _add_manuscripts(commands.add_parser("manuscripts", help=_LIBRARY, description=_LIBRARY))
    return main


def _add_check(check: ArgumentParser) -> None:
    check.set_defaults(module="check")
    check.add_argument(
        "paths", metavar="PATH", nargs="+", help="files and folders; - for standard input"
    )
    check.add_argument("--signs", action="store_true", help="compare the pause signs too")
    check.add_argument("--complete", action="store_true", help="want the whole Qurʾān")
    check.add_argument("--format", choices=("text", "json", "sarif"), default="text")
    check.add_argument("-o", "--output", metavar="OUT", help="default: standard output")
    baseline = check.add_mutually_exclusive_group()
    baseline.add_argument("--baseline", metavar="FILE", help="accept the findings in this file")
    baseline.add_argument(
        "--write-baseline", metavar="FILE", help="accept all present findings, and store them there"
    )
    check.add_argument("--reading", metavar="NAME", help="default: the one that each text is in")
    _add_reading_of_files(check)
    check.add_argument(
        "-v",
        "--verbose",
        action="store_true",
        help="say how each text was read, if it is right too",
    )


def _add_manuscripts(library: ArgumentParser) -> None:
    library.set_defaults(module="manuscripts", action="list")
    actions = library.add_subparsers(dest="action", metavar="ACTION")

    def common(each: ArgumentParser, formats: str, has_filters: bool) -> ArgumentParser:
        # An action must not reset a flag that was given before its name.
        unset = None if each is library else SUPPRESS
        each.add_argument("--format", choices=formats.split(), default=unset, help="default: text")
        each.add_argument("-o", "--output", metavar="OUT", default=unset)
        for flag, name, summary in _FILTERS if has_filters else ():
            each.add_argument(flag, metavar=name, default=unset, help=summary)
        return each

    def action(name: str, summary: str, formats: str = "text json") -> ArgumentParser:
        each = actions.add_parser(name, help=summary, description=summary)
        return common(each, formats, has_filters=name in ("list", "at"))

    common(library, "text json csv", has_filters=True)
    action("list", "list the manuscripts; the default", "text json csv")
    each = action("add", "collate transcriptions, and keep the results")
    each.add_argument("paths", metavar="PATH", nargs="+", help="files, folders and zips")
    each.add_argument("--at", metavar="REF", help="where a single transcription begins")
    _add_profile(each)
    each = action("remove", "drop manuscripts from the library")
    each.add_argument("ids", metavar="ID", nargs="+", help="as they are listed; * is any letters")
    action("lists", "show the named lists of places")

    each = action("at", "show how the manuscripts write some words", "text json csv tei nexus")
    each.add_argument(
        "places",
        metavar="PLACES",
        nargs="*",
        help=f"a list's name or file, Arabic words to find, 7:141:2, 7:141:2-4, or {_RANGES}",
    )
    each.add_argument("--list", metavar="NAME", help="a named list, or your own in a TOML file")
    each.add_argument("--search", metavar="WORDS", help="wherever the print has these words")
    each.add_argument("--root", metavar="LETTERS", help="every word of this root")
    each.add_argument("--rule", metavar="ID", help="every word in which this rule fires")
    each.add_argument("--rules", metavar="FILE", help="your rule file, for --rule")
    each.add_argument(
        "--state", metavar="STATE,...", help="only clear, unclear, altered, corrected or partial"
    )
    each.add_argument(
        "--skip-unmarked", action="store_true", help="leave out differences that may be slips"
    )
    each.add_argument("--tally", action="store_true", help="only the counts for each manuscript")


def _add_differences(command: ArgumentParser) -> None:
    command.add_argument(
        "--differences", action="store_true", help="say how those of --reading differ from hafs"
    )


def _add_profile(command: ArgumentParser) -> None:
    command.add_argument(
        "--profile",
        metavar="NAME",
        help="what the markup of XML means: corpus-coranicum, corpus-coranicum-raw, intersame, "
        "tei, or a TOML file; default: recognised",
    )


def _add_input(command: ArgumentParser, default: str = "default: standard input") -> None:
    command.add_argument("file", metavar="FILE", nargs="?", help=default)
    _add_reading_of_files(command)


def _add_reading_of_files(command: ArgumentParser) -> None:
    command.add_argument("--field", help="the column or key with the text; default: found")
    command.add_argument("--from", dest="source", choices=ENCODING_NAMES, help="default: detected")


def _add_everything(command: ArgumentParser) -> None:
    command.add_argument(
        "--everything", action="store_true", help="all vowelled Arabic; default: only the verses"
    )


def _add_target(command: _ActionsContainer, default: str) -> None:
    command.add_argument("--to", dest="target", choices=ENCODING_NAMES, help=default)


def _add_only(command: ArgumentParser) -> None:
    command.add_argument("--only", metavar="FAMILY,...", help="these families, as in madd,sila")


def _add_recitation(command: ArgumentParser, summary: str) -> None:
    command.add_argument("--recitation", action="store_true", help=summary)
    _add_stop(command, "; implies --recitation")


def _add_stop(command: ArgumentParser, remark: str = "") -> None:
    command.add_argument(
        "--stop",
        metavar="ayah|signs|none|REF,...",
        help=f"where the reciter stops; default: ayah. A REF adds a stop on that word{remark}",
    )
