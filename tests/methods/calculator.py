"""Redoes a worked solution's arithmetic from its printed numbers."""

import math
import re

from exgen.methods.notation import num
from exgen.methods.steps import Equation

_SIGNS = str.maketrans({"−": "-", "×": "*", "{": "(", "}": ")"})
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def evaluate(text, nudged=None):
    """With `nudged`, that number of the line is first moved by half its last printed figure."""
    text = re.sub("×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)", lambda power: "e" + power[1].translate(_RAISED), text)
    text = text.replace("}{", "},{").replace("\\", "").replace("^", "**").translate(_SIGNS).replace("),(", ",")
    count = iter(range(10**6))
    number = r"(?<![\w.])(?<!\*\*\()\d[\d.]*(?:e-?\d+)?"
    text = re.sub(number, lambda found: repr(float(found[0]) * (1 + 5e-5 * (next(count) == nudged))), text)
    return eval(text, {"frac": lambda above, below: above / below, "sqrt": math.sqrt}), next(count)


def check_arithmetic(worked):
    """Gives the number of lines checked."""
    checked, waiting = 0, []
    for block in (block for step in worked.steps for block in step.blocks if isinstance(block, Equation)):
        waiting += [block.numbers] if block.numbers else []
        for line in waiting if block.outcomes else ():
            if "=" in line:
                line = line.removesuffix(" = 0")
                for outcome in sorted(block.outcomes, key=lambda outcome: -len(outcome.symbol)):
                    line = re.sub(rf"(?<=[\d⁰¹²³⁴⁵⁶⁷⁸⁹]) (?={re.escape(outcome.symbol)})", " × ", line)
                    line = line.replace(outcome.symbol, f"({num(outcome.value)})")
            else:
                line = f"{line} − ({num(block.outcomes[0].value)})"
            residue, numbers = evaluate(line)
            rounding = sum(abs(evaluate(line, k)[0] - residue) for k in range(numbers))
            assert abs(residue) <= 1.01 * rounding + 1e-12, (block, line)
            checked += 1
        waiting = [] if block.outcomes else waiting
    return checked
