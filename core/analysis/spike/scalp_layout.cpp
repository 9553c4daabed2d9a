#include "core/analysis/spike/scalp_layout.h"

#include "core/analysis/spike/small_algebra.h"
#include "core/analysis/spike/small_algebra_kernels.h"
#include "core/learn/decompositions.h"

namespace nasion {
namespace {

double chordBetween(const Electrode& first, const Electrode& second) {
    return std::hypot(first.x - second.x, first.y - second.y, first.z - second.z);
}

const Electrode& tenTwentyElectrode(int index) {
    static const auto electrodes = [] {
        std::vector<const Electrode*> found;
        for (const QString& name : tenTwentyElectrodes())
            found.push_back(findElectrode(name));
        return found;
    }();
    return *electrodes[index];
}

void findLayoutNeighbours(ScalpLayout& layout) {
    for (int row = 0; row < layout.count(); ++row) {
        std::vector<int>& around = layout.neighbours.emplace_back();
        for (const QString& name : tenTwentyNeighbours(layout.electrode(row).name)) {
            if (layout.rowOf(name) >= 0)
                around.push_back(layout.rowOf(name));
        }
        std::vector<std::pair<double, int>> others;
        for (int other = 0; other < layout.count(); ++other) {
            if (other != row && std::ranges::count(around, other) == 0)
                others.emplace_back(chordBetween(layout.electrode(row), layout.electrode(other)), other);
        }
        std::ranges::sort(others);
        for (std::size_t next = 0; around.size() < 2; ++next)
            around.push_back(others[next].second);
    }
}

/// The double banana falls into two rings and the midline, whose offsets it does not record. Least squares
/// on the pairs, with a faint pull between neighbours, picks the offsets that make the smoothest field.
void solveFromPairs(ScalpLayout& layout, const Matrix& pairs) {
    constexpr float pull = 0.01F;
    Matrix own(layout.count(), pairs.rows());
    for (int row = 0; row < layout.count(); ++row)
        own.row(row) = pairs.col(layout.electrodes[row]).transpose();
    Matrix normal = rowProducts(own, own);
    normal.array() += 1.0F / float(layout.count());
    for (int row = 0; row < layout.count(); ++row) {
        normal(row, row) += pull * pull;
        for (const int other : layout.neighbours[row]) {
            normal(row, row) += pull / 2;
            normal(other, other) += pull / 2;
            normal(row, other) -= pull / 2;
            normal(other, row) -= pull / 2;
        }
    }
    layout.fromChunk = rowProducts(inversePositiveDefinite(normal), Matrix(own.transpose()));
    layout.fromTruth = rowProducts(layout.fromChunk, Matrix(pairs.transpose()));
}

void averageOwnElectrodes(ScalpLayout& layout) {
    layout.fromChunk = Matrix::Zero(layout.count(), tenTwentyCount);
    for (int row = 0; row < layout.count(); ++row) {
        for (int other = 0; other < layout.count(); ++other)
            layout.fromChunk(row, layout.electrodes[other]) = float(row == other) - 1.0F / layout.count();
    }
    layout.fromTruth = layout.fromChunk;
}

void appendBell(std::vector<float>& fields, const Electrode& centre, double halfWidth) {
    for (int index = 0; index < tenTwentyCount; ++index) {
        const double widths = chordBetween(centre, tenTwentyElectrode(index)) / halfWidth;
        fields.push_back(float(std::exp2(-widths * widths)));
    }
}

Matrix seenFields(const std::vector<float>& fields, const ScalpLayout& layout) {
    const Eigen::Map<const Matrix> truth(fields.data(), std::ssize(fields) / tenTwentyCount, tenTwentyCount);
    return rowProducts(truth, layout.fromTruth);
}

void placeSources(ScalpLayout& layout) {
    std::vector<float> own;
    for (int row = 0; row < layout.count(); ++row) {
        appendBell(own, layout.electrode(row), 0.65);
        std::vector<float> near;
        for (const Electrode& centre : allElectrodes()) {
            if (!centre.onScalp || chordBetween(centre, layout.electrode(row)) > 0.45)
                continue;
            for (const double halfWidth : {0.5, 0.7, 1.0})
                appendBell(near, centre, halfWidth);
        }
        layout.sourceFields.push_back(seenFields(near, layout));
    }
    layout.ownSources = seenFields(own, layout);
    const Matrix turned = layout.ownSources.transpose();
    Matrix normal = productOf(turned, layout.ownSources);
    normal.array() += 0.1F;
    normal.diagonal().array() += 1e-4F;
    layout.fromOwnSources = productOf(inversePositiveDefinite(normal), turned);
}

} // namespace

const Electrode& ScalpLayout::electrode(int row) const {
    return tenTwentyElectrode(electrodes[row]);
}

int ScalpLayout::rowOf(const QString& name) const {
    const auto found = std::ranges::find(electrodes, tenTwentyElectrodes().indexOf(name));
    return found == electrodes.end() ? -1 : int(found - electrodes.begin());
}

ScalpLayout scalpLayout(const StandardSignals& standard) {
    return scalpLayout(standard, presentCount(standard.referential) < ScalpLayout::fewestElectrodes, {});
}

ScalpLayout scalpLayout(const StandardSignals& standard, bool fromBipolar, const QStringList& leftOut) {
    const QStringList& names = tenTwentyElectrodes();
    Matrix pairs = Matrix::Zero(std::ssize(standard.bipolar), tenTwentyCount);
    for (int row = 0; row < pairs.rows(); ++row) {
        const auto& [first, second] = standard.bipolar[row].inputs;
        if (standard.bipolar[row].missing() || leftOut.contains(first) || leftOut.contains(second))
            continue;
        pairs(row, names.indexOf(first)) = 1;
        pairs(row, names.indexOf(second)) = -1;
    }
    ScalpLayout layout;
    layout.fromBipolar = fromBipolar;
    for (int index = 0; index < tenTwentyCount; ++index) {
        if (fromBipolar ? pairs.col(index).any()
                        : !standard.referential[index].missing() && !leftOut.contains(names[index]))
            layout.electrodes.push_back(index);
    }
    if (layout.count() < ScalpLayout::fewestElectrodes)
        return {};

    findLayoutNeighbours(layout);
    if (fromBipolar)
        solveFromPairs(layout, pairs);
    else
        averageOwnElectrodes(layout);
    placeSources(layout);
    return layout;
}

SignalBlock scalpPotentials(const Chunk& chunk, const ScalpLayout& layout) {
    const SignalBlock& source = layout.fromBipolar ? chunk.bipolar() : chunk.referential();
    if (!layout.fromBipolar && layout.count() == tenTwentyCount)
        return source;
    SignalBlock potentials(layout.count(), source.sampleCount, source.rateHz, source.onsetSeconds);
    mixRows({layout.fromChunk.data(), source.values.data(), potentials.values.data(), layout.count(),
             source.channelCount, source.sampleCount});
    return potentials;
}

} // namespace nasion
