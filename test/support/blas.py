"""Run as a program: how often the core wakes the BLAS's threads, by Linux's count of their naps."""

import os
import re
import time
from pathlib import Path

import numpy as np

from checkout import import_checkout

_TASKS = Path("/proc/self/task")


def naps_when_asleep(threads):
    """The BLAS's threads spin for a while before they sleep."""
    while True:
        states = [(_TASKS / thread / "status").read_text() for thread in threads]
        if all("sleeping" in state for state in states):
            return sum(int(re.search(r"\nvoluntary_ctxt_switches:\s*(\d+)", s)[1]) for s in states)
        time.sleep(0.05)


def main():
    threads = [task.name for task in _TASKS.iterdir() if task.name != str(os.getpid())]
    if not threads:
        print("no threads")
        return
    import_checkout()
    from geoprumo.core import Collocation, GravityField, Quantity, builtin_model

    x, y, height = np.random.default_rng(1).uniform(
        [[-48], [-23], [0]], [[-44], [-19], [900]], (3, 900)
    )
    field, anomaly = GravityField(builtin_model("EGM96")), Quantity.GRAVITY_ANOMALY

    def work():
        field.on_grid(anomaly, np.linspace(-74, -34, 900), np.linspace(6, -34, 900))
        collocation = Collocation(x, y, field.at_points([anomaly], x, y, height)[anomaly])
        collocation.predict(*np.meshgrid(np.linspace(-48, -44, 99), np.linspace(-23, -19, 99)))
        collocation.cross_check()

    work()  # the first use fits the interpolation kernel, once and for all
    before = naps_when_asleep(threads)
    work()
    print(f"woken {naps_when_asleep(threads) - before} times")


if __name__ == "__main__":
    main()
