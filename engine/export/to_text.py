"""One verse a line. Rules and the credit stand in `#` comments, which our reader skips."""

from collections.abc import Iterator

from engine.export.model import Job


def write(job: Job) -> Iterator[str]:
    for verse, label, lines, annotations in job.rows():
        numbering = f"{verse.surah}|{verse.ayah}|" if job.options.numbered else ""
        for line in lines:
            yield f"{numbering}{line.text}\n"
        for each in annotations:
            yield _comment(f"{label}:{each.word} {each.rule.id} {each.hit.title}")
    yield _comment(job.source("the first line of each verse", "the second"))


def _comment(text: str) -> str:
    return f"# {' '.join(text.split())}\n"
