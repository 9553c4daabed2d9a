"""Measures Nasion beside its peers in one run, and prints a table of ratios. Called by ./run bench."""

import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import mne
import numpy as np

HERE = Path(__file__).parent
FRAME_MS = 1000 / 60
LENGTHS = {"1min": 60, "1h": 3600, "2.4h": 8640, "24h": 86400}


def repeat_recording(source: Path, target: Path, seconds: int) -> None:
    """Writes the source's 19 scalp channels as EDF+, repeated to the length."""
    raw = source.read_bytes()
    count = int(raw[252:256])
    fields, offset = [], 256
    for width in (16, 80, 8, 8, 8, 8, 8, 80, 8, 32):
        fields.append([raw[offset + width * index:offset + width * (index + 1)] for index in range(count)])
        offset += width * count
    record_bytes = 2 * sum(map(int, fields[8]))
    records = np.frombuffer(raw, np.uint8, offset=offset).reshape(-1, record_bytes)[:, :19 * 256 * 2]
    annotations = [b"EDF Annotations", b"", b"", b"-1", b"1", b"-32768", b"32767", b"", b"16", b""]
    with target.open("wb") as out:
        out.write(raw[:184] + b"%-8d" % (256 * 21) + raw[192:236] + b"%-8d%-8d%-4d" % (seconds, 1, 20))
        for field, last in zip(fields, annotations):
            out.write(b"".join(field[:19]) + last.ljust(len(field[0])))
        for second in range(seconds):
            stamp = b"+%d\x14\x14" % second
            out.write(records[second % len(records)].tobytes() + stamp.ljust(32, b"\0"))


def row(work: str, measured: str, target: str, met: bool) -> None:
    print(f"| {work} | {measured} | {target} | {'yes' if met else '**no**'} |", flush=True)


class Suite:
    def __init__(self, programs: Path, scratch: Path) -> None:
        self.programs, self.scratch = programs, scratch
        self.environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "XDG_RUNTIME_DIR": str(scratch)}
        for variable in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"):
            self.environment[variable] = str(scratch / "home" / variable)
        self.mne_seconds = 0.0
        hour = scratch / "simulated.edf"
        self.run("nasion-cli", "simulate", "--out", str(hour), "--seconds", "3600")
        for name, seconds in LENGTHS.items():
            repeat_recording(hour, Path(self.file(name)), seconds)
        os.sync()

    def file(self, length: str) -> str:
        return str(self.scratch / f"{length}.edf")

    def start(self, program: str, *arguments: str) -> "subprocess.Popen[bytes]":
        return subprocess.Popen([str(self.programs / program), *arguments], env=self.environment,
                                stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)

    def run(self, program: str, *arguments: str) -> bytes:
        process = self.start(program, *arguments)
        output = process.communicate()[0]
        if process.returncode != 0:
            raise SystemExit(f"{program} {' '.join(arguments)} failed")
        return output

    def window(self, mode: str, length: str) -> Any:
        return json.loads(self.run("window_benchmark", mode, self.file(length)))

    def forget(self, cache_megabytes: int = 1024) -> None:
        shutil.rmtree(self.scratch / "home", ignore_errors=True)
        for review in self.scratch.glob("*.nasion-review*"):
            review.unlink()
        settings = Path(self.environment["XDG_CONFIG_HOME"]) / "nasion" / "nasion.ini"
        settings.parent.mkdir(parents=True)
        settings.write_text(f"[General]\ncache_mb={cache_megabytes}\n")

    def first_page_seconds(self, length: str) -> float:
        self.forget()
        begun = time.perf_counter()
        process = self.start("window_benchmark", "first-page", self.file(length))
        assert process.stdout is not None
        process.stdout.readline()
        seconds = time.perf_counter() - begun
        process.communicate()
        return seconds

    def analyze(self, length: str, threads: int, runs: int) -> tuple[float, float]:
        """The best wall time, and the peak resident megabytes."""
        seconds, megabytes = [], []
        for _ in range(runs):
            # GNU time is small, whereas a child of this script would start with the script's own peak.
            report = subprocess.run(
                ["time", "-f", "%e %M", str(self.programs / "nasion-cli"), "analyze", self.file(length),
                 "--force", "--threads", str(threads), "--out", str(self.scratch / "results")],
                env=self.environment, check=True, capture_output=True).stderr.split()
            seconds.append(float(report[-2]))
            megabytes.append(float(report[-1]) / 1024)
        return min(seconds), max(megabytes)

    def mne_pipeline(self) -> float:
        best, alpha = float("inf"), 0.0
        for _ in range(3):
            begun = time.perf_counter()
            raw = mne.io.read_raw_edf(self.file("1h"), preload=True, verbose="error")
            raw.filter(1, 30, verbose="error").set_eeg_reference("average", verbose="error")
            spectrum = raw.compute_psd(n_fft=512, n_overlap=256, window="hann", verbose="error")
            best = min(best, time.perf_counter() - begun)
            band = (spectrum.freqs >= 8) & (spectrum.freqs < 13)
            alpha = float(spectrum.get_data()[:, band].sum(axis=1).mean()) * 0.5e12
        self.mne_seconds = best
        return alpha

    def opening(self) -> None:
        pairs = [(self.first_page_seconds("1min"), self.first_page_seconds("24h")) for _ in range(9)]
        short, long = (1000 * statistics.median(times) for times in zip(*pairs))
        row("start to first page, 24 h against 1 min", f"{long / short:.2f} × ({long:.0f} and {short:.0f} ms)",
            "≤ 1.2 ×", long <= 1.2 * short)
        self.forget()
        self.window("reopen", "24h")
        delay = statistics.median(self.window("reopen", "24h")["after_first_page"] for _ in range(5))
        row("reopening 24 h: findings and trends", f"{delay:.0f} ms after the first page",
            "with the first page (≤ 100 ms)", delay <= 100)

    def paging(self) -> None:
        self.forget(cache_megabytes=0)
        turns = self.window("turn", "24h")
        for state, name in (("idle", "idle"), ("analysing", "during analysis"), ("marks", "100,000 marks")):
            row(f"page turn at 1920 × 1080, {name}",
                f"99 % in {turns[state]['p99']:.1f} ms (median {turns[state]['median']:.1f})",
                "≤ 16.7 ms", turns[state]["p99"] <= FRAME_MS)
        self.forget()
        stops = self.window("stop", "24h")
        for action in ("cancel", "close"):
            row(f"{action} during analysis", f"{stops[action]:.0f} ms", "≤ 100 ms", stops[action] <= 100)

    def reading(self) -> None:
        ours = json.loads(self.run("reader_benchmark", self.file("1h")))
        if abs(self.mne_pipeline() / ours["alpha_uv2"] - 1) > 0.01:
            raise SystemExit("MNE and Nasion disagree on the alpha power")
        for work, seconds, peer, peer_seconds in (
                ("decode 1 h", ours["decode_s"], "EDFlib", ours["edflib_s"]),
                ("read, FIR, average reference, Welch; 1 h", ours["pipeline_s"], "MNE", self.mne_seconds)):
            row(work, f"{peer_seconds / seconds:.1f} × faster than {peer} "
                f"({1000 * seconds:.0f} and {1000 * peer_seconds:.0f} ms)", "≥ 10 ×", peer_seconds >= 10 * seconds)

    def analysing(self) -> None:
        if not self.mne_seconds:
            self.mne_pipeline()
        hour = self.analyze("1h", 0, 5)[0]
        row("`analyze`, every default analysis, 1 h",
            f"{hour / self.mne_seconds:.2f} × MNE's row ({hour:.2f} and {self.mne_seconds:.2f} s)", "≤ 0.5 ×",
            hour <= self.mne_seconds / 2)
        (short, short_mb), (long, long_mb) = self.analyze("2.4h", 2, 3), self.analyze("24h", 2, 1)
        row("the same, 24 h against 2.4 h: time", f"{long / short:.1f} × ({long:.1f} and {short:.2f} s)",
            "≤ 11 ×", long <= 11 * short)
        row("the same: memory", f"{long_mb / short_mb:.2f} × ({long_mb:.0f} and {short_mb:.0f} MB)",
            "≤ 1.3 ×, under 400 MB", long_mb <= 1.3 * short_mb and long_mb < 400)
        single = self.analyze("2.4h", 1, 2)[0]
        row("the same, 2 threads against 1; 2.4 h", f"{single / short:.2f} × faster", "≥ 1.7 ×",
            single >= 1.7 * short)


def compare_methods(programs: Path, name: str) -> None:
    print(f"\n{name}:", flush=True)
    program, peer = str(programs / f"{name}_benchmark"), str(HERE / f"{name}_peer.py")
    command = [program, peer] if name == "learning" else [sys.executable, peer, program]
    with tempfile.TemporaryDirectory() as scratch:
        if name == "microstates":
            command.append(str(Path(scratch) / "rest.edf"))
            subprocess.run([programs / "nasion-cli", "simulate", "--rest", "--seconds", "300", "--out", command[-1]],
                           check=True, stdout=subprocess.DEVNULL)
        subprocess.run(command, check=True)


def main(programs: Path, wanted: list[str]) -> None:
    parts: dict[str, Callable[[Suite], None]] = {
        "opening": Suite.opening, "paging": Suite.paging, "reading": Suite.reading, "analysing": Suite.analysing}
    methods = ["learning", "microstates", "reservoir", "network"]
    if unknown := set(wanted) - {*parts, *methods}:
        raise SystemExit(f"no benchmark is named {unknown.pop()}; choose from {', '.join([*parts, *methods])}")
    if chosen := [part for name, part in parts.items() if name in wanted or not wanted]:
        with tempfile.TemporaryDirectory() as scratch:
            suite = Suite(programs, Path(scratch))
            print("| work | measured | target | met |\n|---|---|---|---|")
            for part in chosen:
                part(suite)
    for name in methods:
        if name in wanted or not wanted:
            compare_methods(programs, name)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
