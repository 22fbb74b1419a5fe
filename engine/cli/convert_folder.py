"""`tajweed remove` and `tajweed restore` on a folder."""

from argparse import Namespace
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path

from engine.cli.console import emit_lines, names_a_file, progress_bar, tell
from engine.cli.conversion import change_line, converted, remarks_on
from engine.cli.inputs import reading_asked_for
from engine.cli.models import Models
from engine.documents.document import changes_of, file_contents
from engine.documents.folder_reading.walk import shown
from engine.documents.folders import BrokenFile, FoundFile, Outcome, PassedOver, Text, read_texts
from engine.documents.output_folder import OutputFolder, check_output_folder
from engine.editions.reading import Reading
from engine.errors import InputError, UsageError
from engine.progress import Progress

_MOST_NAMES = 5


def run(arguments: Namespace) -> int:
    source, output = Path(arguments.file), None
    if names_a_file(arguments.output):
        check_output_folder(source, Path(arguments.output))
        output = None if arguments.dry_run else OutputFolder(source, Path(arguments.output))
    elif not arguments.dry_run:
        raise UsageError(f"{shown(source)} is a folder; give -o with a new folder, or --dry-run")
    job = _Job(arguments, output)
    with progress_bar(arguments.command) as progress, output or nullcontext():
        job.run(progress)
        if output and job.done:
            output.finish()
    for line in job.remarks:
        tell(line)
    if not (job.done or job.failures):
        raise InputError(f"no file in {shown(source)} has a verse, so nothing was written")
    for cause in output.not_copied if output else ():
        tell(f"not copied: {cause}")
    for cause, names in job.failures.items():
        more = f" and {len(names) - _MOST_NAMES:,} more" if len(names) > _MOST_NAMES else ""
        tell(cause)
        tell(f"left out: {', '.join(names[:_MOST_NAMES])}{more}")
    tell(job.summary())
    if arguments.dry_run:
        tell("this was a dry run, and nothing was written")
    elif not job.done:
        tell("nothing was written")
    return 1 if job.failures or (output and output.not_copied) else 0


class _Job:
    def __init__(self, arguments: Namespace, output: OutputFolder | None) -> None:
        self._arguments, self._output, self._source = arguments, output, Path(arguments.file)
        self._models = None if arguments.like is None else Models(arguments)
        if self._models and not Path(arguments.like).is_dir():
            self._models.only_text.document.check_trusted()
        self.done = 0
        self.remarks: list[str] = []
        self.failures: dict[str, list[str]] = {}
        """For each cause, the files that it left out."""
        self._passed_over: Counter[str] = Counter()

    def run(self, progress: Progress | None) -> None:
        for outcome in self._read([self._source], reading_asked_for(self._arguments), progress):
            if isinstance(outcome, PassedOver):
                self._passed_over[outcome.reason] += 1
            elif isinstance(outcome, BrokenFile):
                self._fail([outcome.file], outcome.error)
            else:
                self._process(outcome)

    def summary(self) -> str:
        counts = {"files processed": self.done, "left out": sum(map(len, self.failures.values()))}
        if self._output:
            counts["copied as they are"] = self._output.copied
        told = "; ".join(f"{what}: {n:,}" for what, n in counts.items() if n or "files" in what)
        others = ", ".join(f"{n:,} {reason}" for reason, n in self._passed_over.items())
        return f"{told}; passed over: {others}" if others else told

    def _process(self, text: Text) -> None:
        try:
            pairs = list(self._with_models(text))
        except InputError as error:
            self._fail(text.files, error)
            return
        for part, model in pairs:
            try:
                contents = self._converted(part, model)
            except InputError as error:
                self._fail(part.files, error)
                continue
            self.done += len(part.files)
            if self._output:
                for file, content in zip(part.files, contents, strict=True):
                    self._output.write(_path(file), content)

    def _with_models(self, text: Text) -> Iterator[tuple[Text, Text | None]]:
        """A model has the layer, so it may show a reading or two editions where the text cannot."""
        if self._models is None:
            yield text, None
            return
        models = self._models.of_files([self._inner(each) for each in text.files])
        reading = models[0].document.reading
        if len(models) == 1 and reading.id == text.document.reading.id:
            yield text, models[0]
            return
        homes = {file.path: n for n, model in enumerate(models) for file in model.files}
        for n, model in enumerate(models):
            paths = [_path(e) for e in text.files if homes.get(self._counterpart(e), 0) == n]
            for part in self._read(paths, model.document.reading):
                if isinstance(part, BrokenFile):
                    raise part.error
                if isinstance(part, Text) and part.has_verses:
                    yield part, model

    def _converted(self, text: Text, model: Text | None) -> list[bytes]:
        arguments, document = self._arguments, text.document
        like = model.document if model else None
        result = converted(arguments, document, like)
        changes = changes_of(result, arguments.target, like)
        indexes = {file.path: n for n, file in enumerate(model.files if model else ())}
        followed = [indexes.get(self._counterpart(each), 0) for each in text.files]
        contents = list(file_contents(result, arguments.target, like, followed))
        if arguments.dry_run:
            names = [
                text.file_of(each.pieces[0].cell).name for each in changes.source.layout.entries
            ]
            emit_lines((f"{names[e.verse]}\t{change_line(e)}" for e in changes.words()), None)
        count = f" ({len(text.files):,} files)" if len(text.files) > 1 else ""
        remarks = remarks_on(arguments, document, result, like, changes)
        self.remarks += (f"{document.name}{count}: {each}" for each in remarks)
        return contents

    def _fail(self, files: Sequence[FoundFile], error: Exception) -> None:
        self.failures.setdefault(str(error), []).extend(each.name for each in files)
        if self._output:
            for each in files:
                self._output.leave_out(_path(each))

    def _read(
        self, paths: list[Path], reading: Reading, progress: Progress | None = None
    ) -> Iterator[Outcome]:
        arguments = self._arguments
        return read_texts(
            paths,
            arguments.source,
            reading if arguments.reading is None else reading_asked_for(arguments),
            arguments.field,
            detect=arguments.reading is None,
            everything=arguments.everything,
            progress=progress,
        )

    def _inner(self, file: FoundFile) -> Path:
        return _path(file).relative_to(self._source)

    def _counterpart(self, file: FoundFile) -> Path | None:
        return self._models.counterpart(self._inner(file)) if self._models else None


def _path(file: FoundFile) -> Path:
    return file.path or Path(file.name)
