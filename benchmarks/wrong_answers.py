"""What one submission costs to mark with hints, when three numbers in ten are out by 10 to 60 %.

Each problem is marked cold, and again after it has been prepared. With `--bank`, every template is measured.
"""

import argparse
import gc
import random
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from statistics import mean, median
from typing import NamedTuple

from classes import PROBLEMS

from exgen.feedback.groundwork import Groundwork
from exgen.feedback.marker import Marker
from exgen.feedback.rehearsal import rehearse
from exgen.grading.kinds.key import Key
from exgen.problems.bank import Bank
from exgen.problems.building import draw_variant, rebuild_variant
from exgen.problems.template import Template
from exgen.workers import tune_process

WRONG = 0.3
dice = random.Random(1)


class Cost(NamedTuple):
    """Milliseconds of CPU, and the kilobytes that a prepared variant holds."""

    cold: float
    preparing: float
    prepared: float
    kilobytes: float

    def __str__(self) -> str:
        times = f"cold {self.cold:.1f} ms, preparing {self.preparing:.0f} ms, prepared {self.prepared:.1f} ms"
        return f"{times}, {self.kilobytes:.0f} kB"


def milliseconds(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return 1000 * (time.process_time() - started)


def answer(key: Key) -> str:
    if key.kind == "number" and dice.random() < WRONG:
        return f"{key.value * dice.uniform(1.1, 1.6):.4g}"
    return key.answer(4)


def cost_of(template: Template, variants: int, papers: int) -> Cost:
    cold = []
    preparing = []
    prepared = []
    for seed in range(variants):
        variant = draw_variant(template, str(seed))
        keys = {part.name: part.key for part in variant.parts}
        rebuild = partial(rebuild_variant, template, variant.values)
        groundwork = Groundwork(rebuild)
        preparing.append(milliseconds(partial(rehearse, keys, groundwork)))
        for _ in range(papers):
            answers = {name: answer(key) for name, key in keys.items()}
            cold.append(milliseconds(partial(Marker(keys, rebuild).judge_all, answers)))
            prepared.append(milliseconds(partial(Marker(keys, groundwork).judge_all, answers)))
    return Cost(mean(cold), mean(preparing), mean(prepared), kilobytes_held(keys, Groundwork(rebuild)))


def kilobytes_held(keys: dict[str, Key], groundwork: Groundwork) -> float:
    tracemalloc.start()
    rehearse(keys, groundwork)
    gc.collect()
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return held / 1000


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bank", action="store_true", help="measure every template, on fewer papers")
    options = parser.parse_args()
    tune_process()
    bank = Bank()
    if not options.bank:
        for name in PROBLEMS:
            print(f"{name}: {cost_of(bank.by_id(name), variants=8, papers=5)}")
        return
    costs = {template.id: cost_of(template, variants=1, papers=6) for template in bank.templates()}
    for name, cost in costs.items():
        print(f"{name}: {cost}")
    columns = list(zip(*costs.values(), strict=True))
    print(f"median: {Cost(*map(median, columns))}")
    print(f"worst: {Cost(*map(max, columns))}")


if __name__ == "__main__":
    main()
