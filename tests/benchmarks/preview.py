"""Previews of the shipped example, edited as in the workbench. It uses only the public API."""

import time
from dataclasses import replace
from inspect import signature
from statistics import median

import engine

file = engine.read_rule_file(engine.EXAMPLE_RULES)
(rule,) = file.rules
options = {"unmarked": False} if "unmarked" in signature(engine.preview_rules).parameters else {}
times = []
for before in ("{KHA}{FATHA}", "{FATHA}", "{BA}{FATHA}", "{VOWEL}", "[{KHA}{AYN}]{VOWEL}", "."):
    edited = {
        direction: each._replace(pattern=each.pattern.replace("{KHA}{FATHA}", before))
        for direction, each in rule.rewrites()
    }
    rules = file.with_rule(replace(rule, **edited)).applied()
    start = time.perf_counter()
    engine.preview_rules(rules, **options)
    times.append(time.perf_counter() - start)
print(times[0], median(times[1:]))
