"""Writes torch_reference.json: what torch computes for the three nets, which torch_test.cpp must match.

The nets are written out again here from the thesis. Both sides draw weights and inputs from the same
SplitMix64 streams, so only results are stored. Usage: python3 torch_reference.py
"""

import json
from pathlib import Path

import numpy as np
import torch
import torch.nn.functional as F
from torch import Tensor

Sizes = tuple[int, ...]

LABELS = [0, 2, 1, 0, 2]
CLASS_WEIGHTS = [0.5, 1.0, 2.0]


def uniform(seed: int, first: int, count: int) -> Tensor:
    bits = np.uint64(seed) + np.arange(first + 1, first + count + 1, dtype=np.uint64) * np.uint64(
        0x9E3779B97F4A7C15)
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return torch.from_numpy(((bits ^ (bits >> np.uint64(31))) >> np.uint64(11)) * 2.0**-52 - 1)


def pad_same(x: Tensor, size: Sizes, stride: Sizes, value: float) -> Tensor:
    padding: list[int] = []
    for length, width, step in reversed(list(zip(x.shape[2:], size, stride))):
        total = max(0, (-(-length // step) - 1) * step + width - length)
        padding += [total // 2, total - total // 2]
    return F.pad(x, padding, value=value)


def pool(x: Tensor, size: Sizes, stride: Sizes) -> Tensor:
    return F.max_pool3d(pad_same(x, size, stride, -np.inf), size, stride)


class Net:
    """Makes each weight tensor when the first forward pass asks for it."""

    def __init__(self) -> None:
        self.tensors: list[Tensor] = []
        self.scales: list[float] = []
        self.used = 0

    def take(self, shape: Sizes, scale: float) -> Tensor:
        if self.used == len(self.tensors):
            first = sum(tensor.numel() for tensor in self.tensors)
            values = uniform(1, first, int(np.prod(shape))) * scale
            self.tensors.append(values.reshape(shape).requires_grad_())
            self.scales.append(scale)
        self.used += 1
        return self.tensors[self.used - 1]

    def conv(self, x: Tensor, filters: int, size: Sizes, stride: Sizes = (1, 1, 1)) -> Tensor:
        weights = self.take((filters, *size, x.shape[1]), (6 / np.prod(size) / x.shape[1])**0.5)
        bias = self.take((filters,), 0.1)
        return F.relu(F.conv3d(pad_same(x, size, stride, 0), weights.permute(0, 4, 1, 2, 3), bias, stride))

    def linear(self, x: Tensor, units: int) -> Tensor:
        return F.linear(x, self.take((units, x.shape[1]), (2 / x.shape[1])**0.5), self.take((units,), 0.1))

    def head(self, x: Tensor, units: int) -> Tensor:
        x = x.permute(0, 2, 3, 4, 1).flatten(1)
        return self.linear(F.relu(self.linear(F.relu(self.linear(x, units)), units)), 3)

    def c1(self, x: Tensor) -> Tensor:
        x = pool(self.conv(x, 96, (3, 3, 10), (1, 1, 5)), (1, 1, 3), (1, 1, 2))
        x = pool(self.conv(x, 128, (3, 3, 3)), (1, 1, 3), (1, 1, 2))
        return self.head(pool(self.conv(x, 64, (3, 3, 3)), (1, 1, 3), (1, 1, 2)), 512)

    def c2(self, x: Tensor) -> Tensor:
        x = pool(self.conv(x, 96, (3, 3, 10)), (1, 1, 2), (3, 3, 3))
        x = pool(self.conv(x, 128, (3, 3, 3)), (3, 3, 3), (2, 2, 2))
        return self.head(self.conv(x, 32, (3, 3, 3)), 1024)

    def multi(self, x: Tensor) -> Tensor:
        views = [x[..., ::factor] for factor in range(1, 8)]
        views += [x.unfold(4, samples, 1).mean(5) for samples in (4, 8, 16)]
        widths = [(1, 1, -(-view.shape[4] // 5)) for view in views]
        x = torch.cat([pool(self.conv(v, 96, (3, 3, 15)), w, w) for v, w in zip(views, widths)], 4)
        x = pool(self.conv(x, 128, (3, 3, 3)), (1, 1, 2), (1, 1, 2))
        return self.head(pool(self.conv(x, 64, (3, 3, 3)), (1, 1, 2), (1, 1, 2)), 512)


def reference(name: str, grid: int, samples: int) -> dict[str, object]:
    net, labels = Net(), torch.tensor(LABELS)
    x = uniform(2, 0, len(LABELS) * grid * grid * samples).reshape(-1, 1, grid, grid, samples)

    def run() -> tuple[Tensor, Tensor]:
        net.used = 0
        scores = getattr(net, name)(x)
        losses = F.cross_entropy(scores, labels, torch.tensor(CLASS_WEIGHTS).double(), reduction="none")
        return scores, losses.mean()

    scores, loss = run()
    loss.backward()
    tensors, first = [], 0
    for tensor, scale in zip(net.tensors, net.scales):
        gradient = tensor.grad.flatten()
        tensors.append({"count": len(gradient), "scale": scale, "gradient_norm": gradient.norm().item(),
                        "gradient_probe": (gradient @ uniform(3, first, len(gradient))).item()})
        first += len(gradient)
    adam = torch.optim.Adam(net.tensors, 1e-5)
    losses = [loss.item()]
    for _ in range(2):
        adam.step()
        adam.zero_grad()
        loss = run()[1]
        loss.backward()
        losses.append(loss.item())
    return {"net": name, "grid": grid, "samples": samples, "tensors": tensors, "losses": losses,
            "probabilities": scores.softmax(1).flatten().tolist()}


def main() -> None:
    cases = [reference("c1", 5, 100), reference("c2", 5, 40), reference("c2", 7, 41),
             reference("multi", 3, 64)]
    content = {"format": "torch reference", "version": 1, "torch": torch.__version__, "cases": cases}
    Path(__file__).with_suffix(".json").write_text(json.dumps(content, indent=1) + "\n")


if __name__ == "__main__":
    main()
