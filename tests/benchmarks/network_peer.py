"""Times a C1 training step (forward, backward, Adam) in torch beside ours, on the same number of threads.

Usage: python3 network_peer.py build/bin/network_benchmark [THREADS]
"""

import os
import subprocess
import sys
import time

import torch
from torch import nn


def c1() -> nn.Module:
    """Torch's own symmetric padding gives the same sizes as "same", without a copy."""
    pool = nn.MaxPool3d((1, 1, 3), (1, 1, 2), (0, 0, 1))
    return nn.Sequential(
        nn.Conv3d(1, 96, (3, 3, 10), (1, 1, 5), (1, 1, 3)), nn.ReLU(True), pool,
        nn.Conv3d(96, 128, 3, padding=1), nn.ReLU(True), pool,
        nn.Conv3d(128, 64, 3, padding=1), nn.ReLU(True), pool,
        nn.Flatten(), nn.Linear(16000, 512), nn.ReLU(True), nn.Dropout(0.1),
        nn.Linear(512, 512), nn.ReLU(True), nn.Dropout(0.1), nn.Linear(512, 2))


def main() -> None:
    threads = sys.argv[2] if len(sys.argv) > 2 else str(os.cpu_count())
    ours = subprocess.check_output([sys.argv[1], "c1"], env={**os.environ, "NASION_THREADS": threads})
    wall, cpu = map(float, ours.split())

    torch.set_num_threads(int(threads))
    network = c1()
    adam = torch.optim.Adam(network.parameters(), 3e-4)
    values, labels = torch.randn(16, 1, 5, 5, 400), torch.randint(2, (16,))
    walls, cpus = [], []
    for _ in range(4):
        start = time.perf_counter(), time.process_time()
        adam.zero_grad(set_to_none=True)
        nn.functional.cross_entropy(network(values), labels).backward()
        adam.step()
        walls.append(time.perf_counter() - start[0])
        cpus.append(time.process_time() - start[1])
    print(f"wall: ours {wall:.3f} s, torch {min(walls):.3f} s, {min(walls) / wall:.1f} times as fast")
    print(f"CPU:  ours {cpu:.3f} s, torch {min(cpus):.3f} s, {min(cpus) / cpu:.1f} times as fast")


if __name__ == "__main__":
    main()
