"""Writes reference.json: seeded data, and what scikit-learn, SciPy and XGBoost make of it.

Run it with Debian's /usr/bin/python3 when a check is added. The tests need only the JSON file.
"""

import json
from pathlib import Path
from typing import Any

import numpy as np
import xgboost
from scipy import sparse, special, stats
from scipy.spatial import distance
from sklearn import (decomposition, discriminant_analysis, ensemble, feature_selection, gaussian_process,
                     linear_model, manifold, metrics, model_selection, naive_bayes, neighbors, neural_network,
                     pipeline, preprocessing, svm, tree)

Json = dict[str, Any]
RANDOM = np.random.default_rng(5)
TRAIN = 90


def rounded(values: Any, digits: int = 5) -> Any:
    return np.round(np.asarray(values, dtype=float), digits).tolist()


def blobs(classes: int, features: int, tests: int) -> tuple[Any, Any]:
    """Overlapping classes of unequal size and spread, in steps that a float holds exactly."""
    labels = RANDOM.choice(classes, TRAIN + tests, p=[0.65, 0.35] if classes == 2 else [0.45, 0.35, 0.2])
    centres = RANDOM.normal(size=(classes, features)) * 1.8 / np.sqrt(features)
    values = centres[labels] + RANDOM.normal(size=(len(labels), features)) * (1 + 0.2 * labels[:, None])
    return np.round(values * RANDOM.uniform(0.5, 2, features) * 1024) / 1024, labels


def peers() -> Json:
    chain = pipeline.make_pipeline
    logistic = linear_model.LogisticRegression
    knn = neighbors.KNeighborsClassifier
    return {
        "svm:kernel=linear": svm.SVC(kernel="linear", break_ties=True),
        "svm:c=10": svm.SVC(C=10, break_ties=True),
        "svm:kernel=poly,coef0=1": svm.SVC(kernel="poly", coef0=1, break_ties=True),
        "svm:balance,gamma=0.05": svm.SVC(gamma=0.05, class_weight="balanced", break_ties=True),
        "logistic": logistic(solver="liblinear"),
        "logistic:penalty=l1,c=0.5": logistic(solver="liblinear", penalty="l1", C=0.5, random_state=0),
        "logistic:balance": logistic(solver="liblinear", class_weight="balanced"),
        "knn": knn(),
        "knn:k=1,metric=chebyshev": knn(1, metric="chebyshev"),
        "knn:metric=minkowski": knn(p=3),
        "knn:metric=minkowski,p=1.5": knn(p=1.5),
        "knn:scale=standard": chain(preprocessing.StandardScaler(), knn()),
        "knn:scale=minmax": chain(preprocessing.MinMaxScaler(), knn()),
        "knn:pca=3,whiten": chain(decomposition.PCA(3, whiten=True), knn()),
        "bayes": naive_bayes.GaussianNB(),
        "bayes:pca=2": chain(decomposition.PCA(2), naive_bayes.GaussianNB()),
        "qda:shrinkage=0.2": discriminant_analysis.QuadraticDiscriminantAnalysis(reg_param=0.2),
        "tree:depth=2,min_leaf=9": tree.DecisionTreeClassifier(max_depth=2, min_samples_leaf=9,
                                                               random_state=0),
        "xgboost:trees=20": xgboost.XGBClassifier(n_estimators=20, tree_method="exact", n_jobs=1),
        # These are random, or differ in detail, so the tests compare them loosely.
        "forest:trees=300": ensemble.RandomForestClassifier(300, random_state=0),
        "boosting:trees=30,depth=2": ensemble.GradientBoostingClassifier(n_estimators=30, max_depth=2,
                                                                         random_state=0),
        "mlp:alpha=1,epochs=300": neural_network.MLPClassifier(alpha=1, max_iter=300, random_state=0),
    }


def peer_scores(model: Any, values: Any) -> Any:
    if not isinstance(model, svm.SVC):
        return model.predict_proba(values)
    margins = model.decision_function(values)
    return special.softmax(np.c_[-margins, margins] / 2 if margins.ndim == 1 else margins, axis=1)


def opf_decisions(train: Any, labels: Any, test: Any) -> Any:
    """Optimum-Path Forest from its definition: a minimum spanning tree, then minimax paths."""
    gaps = distance.cdist(train, train)
    edges = zip(*sparse.csgraph.minimum_spanning_tree(gaps).nonzero())
    prototypes = sorted({end for edge in edges if labels[edge[0]] != labels[edge[1]] for end in edge})
    minimax = gaps.copy()
    for via in range(len(train)):
        minimax = np.minimum(minimax, np.maximum(minimax[:, via, None], minimax[None, via, :]))
    costs = minimax[prototypes].min(axis=0)
    order = np.argsort(costs, kind="stable")
    return labels[order][np.maximum(costs[order], distance.cdist(test, train[order])).argmin(axis=1)]


def classifier_case(classes: int, features: int) -> Json:
    values, labels = blobs(classes, features, 24)
    train, test = values[:TRAIN], values[TRAIN:]
    models = peers()
    if features < 10:
        models["qda"] = discriminant_analysis.QuadraticDiscriminantAnalysis()
    else:
        models = {spec: model for spec, model in models.items() if spec.startswith("svm")}
    return {
        "train": train.tolist(), "labels": labels[:TRAIN].tolist(), "test": test.tolist(),
        "scores": {spec: rounded(peer_scores(model.fit(train, labels[:TRAIN]), test), 4)
                   for spec, model in models.items()},
        "opf": opf_decisions(train, labels[:TRAIN], test).tolist(),
    }


def distances(x: Any, y: Any) -> Json:
    """From SciPy where it has the distance, else from the formula (Abu Alfeilat and others 2019)."""
    gap, mean, low, high = abs(x - y), (x + y) / 2, np.minimum(x, y), np.maximum(x, y)
    roots = distance.euclidean(np.sqrt(x), np.sqrt(y))
    straight, manhattan = distance.euclidean(x, y), distance.cityblock(x, y)
    topsoe = sum(special.rel_entr(x, mean) + special.rel_entr(y, mean))
    return {
        "additive_symmetric": 2 * sum(gap**2 * (x + y) / (x * y)), "average_euclidean": np.mean(gap**2)**0.5,
        "bhattacharyya": -np.log(sum(np.sqrt(x * y))), "bray_curtis": distance.braycurtis(x, y),
        "canberra": distance.canberra(x, y), "chebyshev": distance.chebyshev(x, y),
        "chi_squared": -metrics.pairwise.additive_chi2_kernel([x], [y])[0, 0] / 2,
        "chord": distance.euclidean(x / np.linalg.norm(x), y / np.linalg.norm(y)),
        "clark": np.linalg.norm(gap / (x + y)), "cosine": distance.cosine(x, y),
        "dice": 1 - 2 * x @ y / (x @ x + y @ y), "divergence": 2 * sum(gap**2 / (x + y)**2),
        "euclidean": straight, "gaussian": np.exp(-straight), "gower": gap.mean(),
        "hamming": distance.hamming(x, y) * len(x), "hassanat": sum(1 - (1 + low) / (1 + high)),
        "hellinger": np.sqrt(2) * roots, "jaccard": sum(gap**2) / (x @ x + y @ y - x @ y),
        "jeffreys": sum(special.rel_entr(x, y) + special.rel_entr(y, x)),
        "jensen": sum(special.entr(mean) - (special.entr(x) + special.entr(y)) / 2) / 2,
        "jensen_shannon": topsoe / 2, "k_divergence": sum(special.rel_entr(x, mean)),
        "kulczynski": manhattan / sum(low), "kullback_leibler": sum(special.rel_entr(x, y)),
        "log_euclidean": 1e5 * np.log1p(straight), "log_squared_euclidean": 1e5 * np.log1p(straight**2),
        "lorentzian": sum(np.log1p(gap)), "manhattan": manhattan, "matusita": roots,
        "max_symmetric": max(sum(gap**2 / x), sum(gap**2 / y)),
        "mean_censored_euclidean": np.sqrt(sum(gap**2) / np.count_nonzero(x**2 + y**2)),
        "min_symmetric": min(sum(gap**2 / x), sum(gap**2 / y)), "neyman": sum(gap**2 / x),
        "non_intersection": manhattan / 2, "pearson": sum(gap**2 / y), "sangvi": sum(gap**2 / mean),
        "soergel": manhattan / sum(high), "squared": sum(gap**2 / (x + y)), "squared_chord": roots**2,
        "squared_euclidean": distance.sqeuclidean(x, y), "statistic": sum((x - mean) / mean),
        "topsoe": topsoe, "vicis_symmetric1": sum(gap**2 / low**2), "vicis_symmetric2": sum(gap**2 / low),
        "vicis_symmetric3": sum(gap**2 / high), "vicis_wave_hedges": sum(gap / low),
    }


def distance_case() -> Json:
    x, y = np.round(RANDOM.uniform(0.05, 2, (2, 11)), 3)
    y[3] = x[3]
    return {"x": x.tolist(), "y": y.tolist(), "values": distances(x, y)}


def metric_case() -> Json:
    truth, decided = RANDOM.integers(3, size=(2, 60))
    decided = np.where(RANDOM.random(60) < 0.5, truth, decided)
    scores = np.round(RANDOM.random(60) + 0.4 * (truth == 1), 1)
    false_rates, true_rates, _ = metrics.roc_curve(truth == 1, scores, drop_intermediate=False)
    precision, recall, f1, _ = metrics.precision_recall_fscore_support(truth, decided)
    return {
        "truth": truth.tolist(), "decided": decided.tolist(), "scores": scores.tolist(),
        "accuracy": metrics.accuracy_score(truth, decided), "auc": metrics.roc_auc_score(truth == 1, scores),
        "precision": precision.tolist(), "recall": recall.tolist(), "f1": f1.tolist(),
        "specificity": metrics.recall_score(truth != 1, decided != 1),
        "npv": metrics.precision_score(truth != 1, decided != 1),
        "false_rates": false_rates.tolist(), "true_rates": true_rates.tolist(),
    }


def pair_case(test: Any, sizes: tuple[int, int], digits: int) -> Json:
    first = np.round(RANDOM.normal(0, size=sizes[0]), digits)
    second = np.round(RANDOM.normal(0.6, size=sizes[1]), digits)
    result = test(first, second)
    return {"first": first.tolist(), "second": second.tolist(), "statistic": result[0], "p": result[1]}


def tied_wilcoxon(first: Any, second: Any) -> tuple[float, float]:
    """SciPy 1.10 has no exact test with ties, so this counts over every choice of signs."""
    differences = (first - second)[first != second]
    ranks = stats.rankdata(abs(differences))
    result = stats.permutation_test((ranks * np.sign(differences),), np.sum, permutation_type="samples")
    return min(sum(ranks[differences > 0]), sum(ranks[differences < 0])), result.pvalue


def statistics_case() -> Json:
    scores = np.round(RANDOM.normal(size=(4, 12)) + np.arange(4)[:, None] / 2, 1)
    ranks = stats.rankdata(-scores, axis=0).mean(axis=1)
    error = np.sqrt(4 * 5 / (12 * 12))
    friedman = stats.friedmanchisquare(*scores)
    return {
        "wilcoxon": [pair_case(stats.wilcoxon, (12, 12), 4), pair_case(stats.wilcoxon, (80, 80), 0),
                     pair_case(tied_wilcoxon, (12, 12), 0)],
        "mann_whitney": [pair_case(stats.mannwhitneyu, (6, 8), 4),
                         pair_case(stats.mannwhitneyu, (30, 40), 1)],
        "friedman": {
            "scores": scores.tolist(), "statistic": friedman[0], "p": friedman[1], "ranks": ranks.tolist(),
            "critical_difference": stats.studentized_range.ppf(0.95, 4, np.inf) * error,
            "nemenyi_0_3": stats.studentized_range.sf(abs(ranks[0] - ranks[3]) / error, 4, np.inf),
        },
    }


def process_case() -> Json:
    points, values = np.round(RANDOM.random((9, 2)), 3), np.round(RANDOM.normal(size=9), 3)
    kernel = gaussian_process.kernels.Matern(0.4, nu=2.5)
    model = gaussian_process.GaussianProcessRegressor(kernel, alpha=0.01, optimizer=None).fit(points, values)
    mean, deviation = model.predict([[0.3, 0.6]], return_std=True)
    return {"points": points.tolist(), "values": values.tolist(), "mean": mean[0], "deviation": deviation[0],
            "log_likelihood": model.log_marginal_likelihood_value_}


def fitted_steps(case: Json) -> Json:
    """Leaving one out makes the folds the same as ours."""
    values, labels = np.array(case["train"]), np.array(case["labels"])
    folds = model_selection.LeaveOneOut()
    grid = model_selection.GridSearchCV(neighbors.KNeighborsClassifier(), {"n_neighbors": [1, 3, 5, 7, 9]},
                                        cv=folds)
    selector = feature_selection.SequentialFeatureSelector(naive_bayes.GaussianNB(), n_features_to_select=2,
                                                           cv=folds)
    pca = decomposition.PCA(3).fit(values)
    embedding = manifold.TSNE(perplexity=10, method="exact", init="pca", random_state=0).fit(values)
    return {"grid_k": grid.fit(values, labels).best_params_["n_neighbors"],
            "selected": selector.fit(values, labels).get_support(indices=True).tolist(),
            "pca_variances": rounded(pca.explained_variance_), "pca_axes": rounded(pca.components_),
            "tsne_divergence": float(embedding.kl_divergence_)}


def main() -> None:
    cases = {"two": classifier_case(2, 5), "three": classifier_case(3, 5), "wide": classifier_case(3, 16)}
    reference = {**cases, "steps": fitted_steps(cases["three"]), "distances": distance_case(),
                 "metrics": metric_case(), "statistics": statistics_case(), "process": process_case()}
    lines = [f'"{key}":{json.dumps(value, separators=(",", ":"))}' for key, value in reference.items()]
    Path(__file__).with_name("reference.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    main()
