#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/classifiers/sparse_rows.h"
#include "core/learn/decompositions.h"
#include "core/learn/softmax.h"
#include "core/learn/stored_values.h"

#include <libsvm/svm.h>

#include <mutex>
#include <numeric>

namespace nasion {
namespace {

const QStringList& svmKernelNames() {
    static const QStringList names{"rbf", "linear", "poly"};
    return names;
}

struct SvmKernel {
    QString name;
    double gamma = 1;
    double offset = 0;
    int degree = 3;

    /// Of each row of `first` with each row of `second`.
    Matrix values(const MatrixView& first, const MatrixView& second) const {
        if (name == "rbf")
            return gaussian(first, second);
        Matrix products = rowProducts(first, second);
        if (name == "poly") {
            const Matrix base = products.array() * float(gamma) + float(offset);
            products = base;
            for (int power = 1; power < degree; ++power)
                products.array() *= base.array();
        }
        return products;
    }

    Matrix gaussian(const MatrixView& first, const MatrixView& second) const {
        Matrix squared(first.rows(), second.rows());
        // Subtracting first keeps the precision that |a|² + |b|² - 2ab loses on unscaled features.
        const Matrix columns = second.transpose();
        for (int row = 0; row < first.rows(); ++row) {
            auto sums = squared.row(row).array();
            sums.setZero();
            for (int feature = 0; feature < columns.rows(); ++feature)
                sums += (columns.row(feature).array() - first(row, feature)).square();
        }
        // The floor keeps clear of denormal numbers, which are slow.
        return (squared.array() * float(-gamma)).max(-60.0F).exp();
    }
};

/// One machine for each pair of classes, as libsvm trains them.
struct Svm : Classifier {
    SvmKernel kernel;
    int classCount = 0;
    /// Subtracted from every example.
    Matrix centre;
    Matrix vectors;
    /// A row for each pair (0, 1), (0, 2) … (1, 2) …; positive favours the pair's first class.
    Matrix coefficients;
    Matrix offsets;

    Matrix scores(const MatrixView& features) const override {
        Matrix result(features.rows(), classCount);
        constexpr Eigen::Index blockRows = 128;
        for (Eigen::Index first = 0; first < features.rows(); first += blockRows) {
            Matrix block = features.middleRows(first, std::min(blockRows, features.rows() - first));
            block.rowwise() -= centre.row(0);
            const Matrix margins = rowProducts(kernel.values(block, vectors), coefficients);
            for (int row = 0; row < margins.rows(); ++row)
                vote(rowSpan(margins, row), rowSpan(result, first + row));
        }
        softmaxRows(result);
        return result;
    }

    /// The margin for two classes. For more, the votes, with the margins to break ties.
    void vote(std::span<const float> margins, std::span<float> votes) const {
        std::vector<float> sums(classCount);
        std::ranges::fill(votes, 0.0F);
        for (int first = 0, pair = 0; first < classCount; ++first) {
            for (int second = first + 1; second < classCount; ++second, ++pair) {
                const float margin = margins[pair] - offsets(0, pair);
                votes[margin > 0 ? first : second] += 1;
                sums[first] += margin;
                sums[second] -= margin;
            }
        }
        for (int label = 0; label < classCount; ++label)
            votes[label] = classCount == 2 ? sums[label] / 2
                                           : votes[label] + sums[label] / (3 * (std::abs(sums[label]) + 1));
    }

    QJsonObject save() const override {
        return {{"kernel", kernel.name},
                {"gamma", kernel.gamma},
                {"coef0", kernel.offset},
                {"degree", kernel.degree},
                {"centre", packMatrix(centre)},
                {"vectors", packMatrix(vectors)},
                {"coefficients", packMatrix(coefficients)},
                {"offsets", packMatrix(offsets)}};
    }
};

double scaledGamma(const Matrix& features) {
    const auto values = features.cast<double>().array();
    const double variance = (values - values.mean()).square().mean();
    return variance > 0 ? 1 / (double(features.cols()) * variance) : 1;
}

/// libsvm numbers the classes as it meets them; this puts its pairs in our order.
void copySvmSolution(const svm_model& model, const Matrix& features, Svm& svm) {
    const int classes = model.nr_class;
    std::vector<int> rows(model.sv_indices, model.sv_indices + model.l);
    for (int& row : rows)
        --row;
    svm.vectors = pickRows(features, rows);
    svm.coefficients = Matrix::Zero(classes * (classes - 1) / 2, model.l);
    svm.offsets.resize(1, svm.coefficients.rows());
    std::vector<int> starts(classes + 1);
    std::partial_sum(model.nSV, model.nSV + classes, starts.begin() + 1);
    for (int first = 0, source = 0; first < classes; ++first) {
        for (int second = first + 1; second < classes; ++second, ++source) {
            const auto [low, high] = std::minmax(model.label[first], model.label[second]);
            const int pair = low * classes - low * (low + 1) / 2 + high - low - 1;
            const double sign = model.label[first] == low ? 1 : -1;
            svm.offsets(0, pair) = float(sign * model.rho[source]);
            for (int vector = starts[first]; vector < starts[first + 1]; ++vector)
                svm.coefficients(pair, vector) = float(sign * model.sv_coef[second - 1][vector]);
            for (int vector = starts[second]; vector < starts[second + 1]; ++vector)
                svm.coefficients(pair, vector) = float(sign * model.sv_coef[first][vector]);
        }
    }
}

/// libsvm's sparse dot products are slow on long rows, so it is given the kernel's values instead,
/// while they fit in about 200 MB.
bool precomputesKernel(const Matrix& features) {
    return features.cols() >= 16 && features.rows() <= 3200;
}

Matrix numberedKernel(const SvmKernel& kernel, const Matrix& features) {
    Matrix numbered(features.rows(), features.rows() + 1);
    numbered.rightCols(features.rows()) = kernel.values(features, features);
    for (int row = 0; row < features.rows(); ++row)
        numbered(row, 0) = float(row + 1);
    return numbered;
}

ClassifierPointer fitSvm(const ClassifierSpec& spec, const Examples& examples, std::uint64_t /*seed*/,
                         const Progress& /*progress*/) {
    static std::once_flag silenced;
    std::call_once(silenced, [] { svm_set_print_string_function([](const char*) {}); });
    auto svm = std::make_shared<Svm>();
    svm->classCount = examples.classCount;
    svm->kernel = {spec.choice("kernel"),
                   spec.number("gamma") > 0 ? spec.number("gamma") : scaledGamma(examples.features),
                   spec.number("coef0"), spec.integer("degree")};
    const bool linear = svm->kernel.name == "linear";
    // A linear machine is the same wherever the origin is, and its sums are more exact near it.
    svm->centre = examples.features.colwise().mean() * (linear ? 1.0F : 0.0F);
    const Matrix features = examples.features.rowwise() - svm->centre.row(0);

    const bool precomputed = precomputesKernel(features);
    SparseRows<svm_node> data(precomputed ? numberedKernel(svm->kernel, features) : features, examples);
    const svm_problem problem{examples.count(), data.labels.data(), data.rows.data()};
    svm_parameter settings{};
    settings.svm_type = C_SVC;
    settings.kernel_type = precomputed                  ? PRECOMPUTED
                           : linear                     ? LINEAR
                           : svm->kernel.name == "poly" ? POLY
                                                        : RBF;
    settings.degree = svm->kernel.degree;
    settings.gamma = svm->kernel.gamma;
    settings.coef0 = svm->kernel.offset;
    settings.cache_size = 200;
    settings.eps = 1e-3;
    settings.C = spec.number("c");
    settings.nr_weight = examples.classCount;
    settings.weight_label = data.classes.data();
    settings.weight = data.classWeights.data();
    settings.shrinking = 1;
    const auto release = [](svm_model* model) { svm_free_and_destroy_model(&model); };
    const std::unique_ptr<svm_model, decltype(release)> model(svm_train(&problem, &settings), release);
    copySvmSolution(*model, features, *svm);
    if (linear) {
        svm->vectors = rowProducts(svm->coefficients, Matrix(svm->vectors.transpose()));
        svm->coefficients = Matrix::Identity(svm->vectors.rows(), svm->vectors.rows());
    }
    return svm;
}

ClassifierPointer loadSvm(const QJsonObject& saved, ClassifierShape shape) {
    auto svm = std::make_shared<Svm>();
    svm->classCount = shape.classCount;
    svm->kernel = {requireString(saved, "kernel"), requireNumber(saved, "gamma"),
                   requireNumber(saved, "coef0"), requireInteger(saved, "degree", 1, 10)};
    if (!svmKernelNames().contains(svm->kernel.name))
        throwDamagedField("kernel");
    const int pairs = shape.classCount * (shape.classCount - 1) / 2;
    svm->centre = requireMatrix(saved, "centre", 1, shape.featureCount);
    svm->vectors = requireMatrix(saved, "vectors", -1, shape.featureCount);
    svm->coefficients = requireMatrix(saved, "coefficients", pairs, int(svm->vectors.rows()));
    svm->offsets = requireMatrix(saved, "offsets", 1, pairs);
    return svm;
}

} // namespace

ClassifierKind svmKind() {
    using Parameter = ClassifierParameter;
    return {"svm",
            Tr::tr("SVM"),
            {Parameter::oneOf("kernel", svmKernelNames()),
             {"c", 1, 1e-6, 1e6},
             {"gamma", 0, 0, 1e6},
             Parameter::whole("degree", 3, 1, 10),
             {"coef0", 0, -1e3, 1e3}},
            fitSvm,
            loadSvm,
            {{.name = "kernel", .grid = toJsonArray(svmKernelNames()), .onGrid = false},
             {"c", {0.0625, 1, 16, 256}, 1e-3, 1e3},
             {"gamma", {0.0625, 0.25, 1, 4}, 1e-6, 1e6, false, {"kernel", "rbf"}}}};
}

} // namespace nasion
