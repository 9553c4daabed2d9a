"""Times MS-DeepESN features in NumPy beside ours, on the same weights and stretches.

Usage: python3 reservoir_peer.py build/bin/reservoir_benchmark
"""

import base64
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np


def floats(packed: str) -> np.ndarray:
    return np.frombuffer(base64.b64decode(packed), "<f4")


def matrices(stored: dict[str, Any]) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
    neurons = stored["neurons"]
    links = np.zeros((neurons, neurons), np.float32)
    targets = np.repeat(np.arange(neurons), np.diff(stored["first_link"]))
    links[stored["link_sources"], targets] = floats(stored["link_weights"])
    weights = floats(stored["input_weights"]).reshape(neurons, -1)
    return weights[:, 0].copy(), weights[:, 1:].T.copy(), links, stored["leak_rate"]


def deep_features(reservoirs: list[Any], pieces: np.ndarray) -> np.ndarray:
    """All stretches at once, in single precision, as a careful NumPy user would write it."""
    count, _, steps, _ = pieces.shape
    states = np.zeros((count, steps, 0), np.float32)
    for series, (bias, weights, links, leak) in enumerate(reservoirs):
        inputs = np.concatenate([states, pieces[:, series]], axis=2)
        states = (inputs.reshape(count * steps, -1) @ weights + bias).reshape(count, steps, -1)
        state = np.zeros_like(states[:, 0])
        for step in range(steps):
            state = (1 - leak) * state + leak * np.tanh(states[:, step] + state @ links)
            states[:, step] = state
    return states.reshape(count, -1)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "problem.json"
        wall, cpu = map(float, subprocess.check_output([sys.argv[1], path]).split())
        problem = json.loads(path.read_text())
    network = problem["network"]
    reservoirs = [matrices(stored) for stored in network["reservoirs"]]
    shape = (-1, network["series"], network["pieces"], network["samples"] // network["pieces"])
    pieces = floats(problem["examples"]).reshape(shape)
    times = []
    for _ in range(2):
        start = time.perf_counter(), time.process_time()
        features = deep_features(reservoirs, pieces)
        times.append((time.perf_counter() - start[0], time.process_time() - start[1]))
    peer_wall, peer_cpu = np.min(times, axis=0)
    print(f"wall: ours {wall:.3f} s, NumPy {peer_wall:.3f} s, {peer_wall / wall:.1f} times as fast")
    print(f"CPU:  ours {cpu:.3f} s, NumPy {peer_cpu:.3f} s, {peer_cpu / cpu:.1f} times as fast")
    print(f"largest difference: {np.abs(features.ravel() - floats(problem['features'])).max():.1e}")


if __name__ == "__main__":
    main()
