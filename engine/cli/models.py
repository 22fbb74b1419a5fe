"""What `--like` names: a file or a folder whose spelling is to be followed."""

from argparse import Namespace
from functools import cached_property
from pathlib import Path

from engine.cli.inputs import as_model, reading_asked_for
from engine.documents.folder_reading.walk import shown
from engine.documents.folders import BrokenFile, Text, read_texts
from engine.errors import InputError


class Models:
    def __init__(self, arguments: Namespace) -> None:
        self._arguments, self._path = arguments, Path(arguments.like)

    def counterpart(self, inner: Path) -> Path:
        """The model's file for a path within the input folder. It need not exist."""
        return self._path / inner

    def of_files(self, inner_paths: list[Path]) -> list[Text]:
        """The texts that have the same paths in the model's folder, or else its only text."""
        same = [each for each in map(self.counterpart, inner_paths) if each.is_file()]
        return self._read(same) or [self.only_text]

    @cached_property
    def only_text(self) -> Text:
        texts = self._read([self._path])
        if not texts:
            raise InputError(
                f"{shown(self._path)} has no Qurʾānic text whose spelling could be followed"
            )
        if len(texts) > 1:
            names = ", ".join(each.document.name for each in texts[:3])
            raise InputError(
                f"{shown(self._path)} holds several texts, such as {names}; give one to --like"
            )
        return texts[0]

    def _read(self, paths: list[Path]) -> list[Text]:
        arguments, texts = self._arguments, []
        choices = {"detect": arguments.reading is None, "everything": arguments.everything}
        for each in read_texts(paths, None, reading_asked_for(arguments), None, **choices):
            if isinstance(each, BrokenFile):
                raise each.error
            if isinstance(each, Text) and each.has_verses:
                texts.append(Text(as_model(each.document, arguments), each.files))
        return texts
