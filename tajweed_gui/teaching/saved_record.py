"""The scores and mistakes of the practice, as the settings keep them for each reading."""

from engine import internal
from tajweed_gui.settings import Option, Settings

_LONGEST_NUMBER = 9


def recall_record(settings: Settings, reading: internal.Reading) -> internal.PracticeRecord:
    record, (scores, mistakes) = internal.PracticeRecord(), _options(reading)
    for topic, *numbers in filter(None, map(str.split, settings.get(scores))):
        if len(numbers) == 2 and all(e.isdecimal() and len(e) < _LONGEST_NUMBER for e in numbers):
            record.scores[topic] = int(numbers[0]), int(numbers[1])
    pairs = (each for each in map(str.split, settings.get(mistakes)) if len(each) == 2)
    record.mistakes = [internal.Mistake(*each) for each in pairs]
    return record


def remember_record(
    settings: Settings, reading: internal.Reading, record: internal.PracticeRecord
) -> None:
    scores, mistakes = _options(reading)
    settings.put(
        scores, [f"{key} {right} {given}" for key, (right, given) in record.scores.items()]
    )
    settings.put(mistakes, [" ".join(each) for each in record.mistakes])
    settings.sync()


def _options(reading: internal.Reading) -> tuple[Option[list[str]], Option[list[str]]]:
    return Option(f"practice/{reading.id}/scores", []), Option(
        f"practice/{reading.id}/mistakes", []
    )
