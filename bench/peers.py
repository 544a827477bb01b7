"""Times the peers. Each line of standard input names one and a scenario in JSON, and gets a line of JSON back."""

import json
import sys
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib.metadata import version
from typing import Any

import highspy
import numba
import numpy as np
import simpy
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.random import Generator
from numpy.typing import NDArray

Floats = NDArray[np.float64]


@numba.njit(nogil=True)
def numba_in_order(rng: Generator, means: Floats, weights: Floats, releases: Floats, machines: int, samples: int) -> float:
    free, total = np.zeros(machines), 0.0
    for _ in range(samples):
        free[:] = 0.0
        now = 0.0
        for job in range(len(means)):
            now = max(now, free[0], releases[job])
            end = now + means[job] * rng.standard_exponential()
            total += weights[job] * end
            for k in range(1, machines):
                free[k - 1], end = min(free[k], end), max(free[k], end)
            free[machines - 1] = end
    return total / samples


@numba.njit(nogil=True)
def numba_four(rng: Generator, means: Floats, weights: Floats, _: Floats, _machines: int, samples: int) -> float:
    """No general peer: it knows only four machines, which it keeps in registers, and no release dates."""
    total = 0.0
    for _sample in range(samples):
        a = b = c = d = 0.0
        for job in range(len(means)):
            end = a + means[job] * rng.standard_exponential()
            total += weights[job] * end
            a, end = min(b, end), max(b, end)
            b, end = min(c, end), max(c, end)
            c, d = min(d, end), max(d, end)
    return total / samples


@numba.njit(nogil=True)
def numba_ordinary(rng: Generator, means: Floats, weights: Floats, releases: Floats, machines: int, samples: int) -> float:
    jobs, arrivals = len(means), np.argsort(releases)
    free, total = np.zeros(machines), 0.0
    for _ in range(samples):
        free[:] = 0.0
        available, seen = 0, 0
        for started in range(jobs):
            now = max(free[0], releases[arrivals[started]])
            while seen < jobs and releases[arrivals[seen]] <= now:
                available |= 1 << arrivals[seen]
                seen += 1
            job = trailing_zeros(available)
            available &= available - 1
            end = now + means[job] * rng.standard_exponential()
            total += weights[job] * end
            for k in range(1, machines):
                free[k - 1], end = min(free[k], end), max(free[k], end)
            free[machines - 1] = end
    return total / samples


def threaded(peer: Callable[..., float], threads: int) -> Callable[..., float]:
    """The peer with its samples shared out among a pool of threads, each with a generator of its own."""
    pool = ThreadPoolExecutor(threads)

    def run(rng: Generator, means: Floats, weights: Floats, releases: Floats, machines: int, samples: int) -> float:
        shares = pool.map(lambda own: peer(own, means, weights, releases, machines, samples // threads), rng.spawn(threads))
        return sum(shares) / threads

    return run


def numpy_in_order(rng: Generator, means: Floats, weights: Floats, releases: Floats, machines: int, samples: int) -> float:
    block, total = 10_000, 0.0
    for _block in range(samples // block):
        free = [np.zeros(block) for _machine in range(machines)]
        # The machines fall free in increasing order, so only a release date can put a start off.
        for mean, weight, release in zip(means, weights, np.maximum.accumulate(releases)):
            start = np.maximum(free[0], release) if release > 0 else free[0]
            end = start + mean * rng.standard_exponential(block)
            total += weight * end.sum()
            for k in range(1, machines):
                free[k - 1], end = np.minimum(free[k], end), np.maximum(free[k], end)
            free[-1] = end
    return total / samples


def simpy_in_order(rng: Generator, means: Floats, weights: Floats, _: Floats, machines: int, samples: int) -> float:
    costs: list[float] = []

    def job(env: simpy.Environment, shop: simpy.Resource, length: float, weight: float) -> Any:
        with shop.request() as turn:
            yield turn
            yield env.timeout(length)
        costs.append(weight * env.now)

    for _sample in range(samples):
        env = simpy.Environment()
        shop = simpy.Resource(env, machines)
        for length, weight in zip(rng.exponential(means), weights):
            env.process(job(env, shop, length, weight))
        env.run()
    return sum(costs) / samples


def most_violated(point: Floats, means: Floats, machines: int) -> tuple[NDArray[np.intp], float] | None:
    """Appendix B's separation at Δ = 1: a set of jobs and its right side."""
    order = np.argsort(point)
    sides = (np.cumsum(means[order]) ** 2 + np.cumsum(means[order] ** 2)) / (2 * machines)
    violations = sides - np.cumsum((means * point)[order])
    last = int(np.argmax(violations))
    return (order[: last + 1], sides[last]) if violations[last] > 1e-9 * sides[last] else None


def highs_lp8(
    _: Generator, means: Floats, weights: Floats, releases: Floats, machines: int, _samples: int, arcs: Sequence[tuple[int, int]] = ()
) -> float:
    """LP (8) by cutting planes. Each round adds the most violated row, and HiGHS goes on from its last basis."""
    solver = highspy.Highs()
    solver.silent()
    solver.addVars(len(means), releases + means, np.full(len(means), highspy.kHighsInf))
    solver.changeColsCost(len(means), np.arange(len(means)), weights)
    for earlier, later in arcs:
        solver.addRow(means[later], highspy.kHighsInf, 2, np.array([later, earlier]), np.array([1.0, -1.0]))
    while True:
        solver.run()
        point = np.array(solver.getSolution().col_value)
        if not (cut := most_violated(point, means, machines)):
            return float(weights @ point)
        solver.addRow(cut[1], highspy.kHighsInf, len(cut[0]), cut[0], means[cut[0]])


def measure(peer: Callable[..., float], scenario: dict[str, Any], samples: int, runs: int) -> dict[str, float]:
    """The median seconds for the scenario's own number of samples, after a run that compiles."""
    jobs = scenario["jobs"]
    columns = np.array([[job["time"]["mean"], job["weight"], job["release"]] for job in jobs], dtype=float).T.copy()
    seconds = []
    for _ in range(runs + 1):
        start = time.perf_counter()
        value = peer(np.random.default_rng(1), *columns, scenario["machines"], samples)
        seconds.append(time.perf_counter() - start)
    return {"ms": 1000 * float(np.median(seconds[1:])) * scenario["samples"] / samples, "value": value}


def with_precedence(scenario: dict[str, Any]) -> dict[str, float]:
    places = {job["name"]: place for place, job in enumerate(scenario["jobs"])}
    arcs = [(places[earlier], places[job["name"]]) for job in scenario["jobs"] for earlier in job["after"]]
    return measure(partial(highs_lp8, arcs=arcs), scenario, 1, 5)


def main() -> None:
    """Answers each line of standard input, so that the caller can take turns with the peers."""
    for line in sys.stdin:
        request = json.loads(line)
        scenario, threads = request.get("scenario"), request.get("threads", 1)
        match request["peer"]:
            case "numba":
                answer = measure(threaded(numba_in_order, threads), scenario, scenario["samples"], 1)
            case "numba-ordinary":
                answer = measure(threaded(numba_ordinary, threads), scenario, scenario["samples"], 1)
            case "numba-four":
                answer = measure(threaded(numba_four, threads), scenario, scenario["samples"], 1)
            case "numpy":
                answer = measure(threaded(numpy_in_order, threads), scenario, scenario["samples"], 1)
            case "simpy":
                answer = measure(simpy_in_order, scenario, 4000, 1)
            case "highs":
                answer = with_precedence(scenario)
            case _:
                answer = {name: version(name) for name in ("numba", "numpy", "simpy", "highspy")}
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    main()
