"""scikit-learn's side of learning_benchmark: fits on the first half of the rows, and scores the second."""

import json
import sys
import time
from pathlib import Path

import numpy as np
from sklearn.ensemble import RandomForestClassifier
from sklearn.neighbors import KNeighborsClassifier
from sklearn.svm import SVC


def main(folder: Path) -> None:
    labels = np.fromfile(folder / "labels", dtype=np.int32)
    features = np.fromfile(folder / "features", dtype=np.float32).reshape(len(labels), -1)
    half = len(labels) // 2
    models = {"forest": RandomForestClassifier(random_state=0), "svm": SVC(),
              "opf": KNeighborsClassifier(1, algorithm="brute")}
    results = {}
    for name, model in models.items():
        start = time.process_time()
        accuracy = model.fit(features[:half], labels[:half]).score(features[half:], labels[half:])
        results[name] = {"seconds": time.process_time() - start, "accuracy": accuracy}
    print(json.dumps(results))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
