"""Times modified k-means and a smoothed backfit in vectorised NumPy beside ours, on the same data.

Usage: python3 microstates_peer.py build/bin/microstates_benchmark RECORDING.edf
"""

import base64
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Callable

import numpy as np


def floats(packed: str) -> np.ndarray:
    return np.frombuffer(base64.b64decode(packed), "<f4").astype(float)


def explained(peaks: np.ndarray, maps: np.ndarray) -> float:
    return float(((peaks @ maps.T) ** 2).max(axis=1).sum() / (peaks**2).sum())


def modified_kmeans(peaks: np.ndarray, k: int = 4, starts: int = 100) -> np.ndarray:
    random = np.random.default_rng(1)
    total = (peaks**2).sum()
    results = []
    for _ in range(starts):
        maps = peaks[random.choice(len(peaks), k, replace=False)]
        before = 0.0
        for _ in range(300):
            maps = maps / np.linalg.norm(maps, axis=1, keepdims=True)
            activation = maps @ peaks.T
            activation *= np.abs(activation).argmax(axis=0) == np.arange(k)[:, None]
            fit = (activation**2).sum()
            if fit - before <= 1e-6 * (total - fit):
                break
            maps, before = activation @ peaks, fit
        results.append((fit, maps))
    return max(results, key=lambda result: result[0])[1]


def smoothed_labels(signal: np.ndarray, maps: np.ndarray) -> np.ndarray:
    """The windowed smoothing as published, with all labels changing at once, then the 30 ms rule."""
    energy = (signal**2).sum(axis=0)
    residual = energy - (maps @ signal) ** 2
    labels = earlier = residual.argmin(axis=0)
    cost = residual / (2 * residual.min(axis=0).mean())
    for _ in range(1000):
        votes = [np.convolve(labels == state, [1, 1, 1, 0, 1, 1, 1], "same") for state in range(len(maps))]
        following = (cost - 5 * np.array(votes)).argmin(axis=0)
        if np.array_equal(following, earlier):
            break
        earlier, labels = labels, following
    dissimilarity = np.sqrt(np.maximum(0, 2 - 2 * np.abs(maps @ signal) / np.sqrt(energy)))
    for length in range(1, 8):
        edges = np.flatnonzero(np.diff(labels, prepend=-1, append=-1))
        for first in edges[:-1][np.diff(edges) == length]:
            beside = [labels[at] for at in (first - 1, first + length) if 0 <= at < len(labels)]
            if labels[first] not in beside:
                run = slice(first, first + length)
                labels[run] = beside[dissimilarity[beside, run].sum(axis=1).argmin()]
    return labels


def race(name: str, ours: str, work: Callable[[], np.ndarray]) -> np.ndarray:
    wall, cpu = map(float, ours.split())
    start = time.perf_counter(), time.process_time()
    result = work()
    peer_wall, peer_cpu = time.perf_counter() - start[0], time.process_time() - start[1]
    print(f"{name}, wall: ours {wall:.4f} s, NumPy {peer_wall:.3f} s, {peer_wall / wall:.0f} times as fast")
    print(f"{name}, CPU:  ours {cpu:.4f} s, NumPy {peer_cpu:.3f} s, {peer_cpu / cpu:.0f} times as fast")
    return result


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "problem.json"
        times = subprocess.check_output([*sys.argv[1:3], str(path)], text=True).splitlines()
        problem = json.loads(path.read_text())
    peaks, maps = floats(problem["peaks"]).reshape(-1, 19), floats(problem["maps"]).reshape(-1, 19)
    signal = floats(problem["signal"]).reshape(19, -1)
    peer_maps = race("clustering", times[0], lambda: modified_kmeans(peaks))
    print(f"GEV: ours {explained(peaks, maps):.5f}, NumPy {explained(peaks, peer_maps):.5f}")
    labels = race("backfit", times[1], lambda: smoothed_labels(signal, maps))
    print(f"equal labels: {np.mean(labels == problem['labels']):.1%}")


if __name__ == "__main__":
    main()
