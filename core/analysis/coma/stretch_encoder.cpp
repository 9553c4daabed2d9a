#include "core/analysis/coma/stretch_encoder.h"

#include "core/analysis/coma/patient_stretches.h"
#include "core/analysis/coma/quantifiers.h"
#include "core/analysis/coma/scalp_grid.h"
#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/order_statistics.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

/// In the order of StretchEncoder::Kind.
QStringList encoderKindNames() {
    return {"quantifiers", "reservoirs", "network", "network_pieces"};
}

/// The limit keeps one artefact from ruling a gradient.
void scaleStretchValues(std::span<float> values, float unitMicrovolts) {
    for (float& value : values)
        value = std::clamp(value / unitMicrovolts, -10.0F, 10.0F);
}

bool readsStretches(const StretchEncoder& encoder) {
    if (encoder.kind == StretchEncoder::Kind::Quantifiers)
        return true;
    if (encoder.kind == StretchEncoder::Kind::Reservoirs)
        return encoder.reservoirs.layout.series == stretchElectrodeCount &&
               encoder.reservoirs.layout.samples == stretchSamples;
    const auto [rows, columns, time] = encoder.network.input.extent;
    return (rows == 5 || rows == 7) && columns == rows && encoder.network.input.channels == 1 &&
           stretchSamples % time == 0 && (encoder.needsReadout() || time == stretchSamples);
}

} // namespace

int StretchEncoder::outputCount() const {
    if (kind == Kind::Quantifiers)
        return int(quantifierFeatureNames(stretchElectrodes(), highHz).size());
    if (kind == Kind::Reservoirs)
        return reservoirs.featureCount();
    return kind == Kind::Network ? network.classCount() : pieces() * net::convolutionFeatureCount(network);
}

int StretchEncoder::pieces() const {
    return stretchSamples / network.input.extent.time;
}

net::Examples StretchEncoder::networkExamples(const Matrix& microvolts) const {
    return {int(microvolts.rows()) * pieces(),
            [&microvolts, grid = ScalpGrid(network.input.extent.rows, filledGrid), count = pieces(),
             unit = unitMicrovolts](int index, std::span<float> volume) {
                grid.place(rowSpan(microvolts, index / count), index % count * (stretchSamples / count),
                           volume);
                scaleStretchValues(volume, unit);
            }};
}

Matrix StretchEncoder::encode(const Matrix& microvolts, const Progress& progress) const {
    if (kind == Kind::Network)
        return net::classProbabilities(network, networkExamples(microvolts), progress);
    if (kind == Kind::NetworkPieces) {
        Matrix features = net::convolutionFeatures(network, networkExamples(microvolts), progress);
        // Eigen keeps the values when their number stays the same.
        features.resize(microvolts.rows(), pieces() * features.cols());
        return features;
    }
    if (kind == Kind::Reservoirs) {
        Matrix scaled = microvolts;
        scaleStretchValues({scaled.data(), std::size_t(scaled.size())}, unitMicrovolts);
        return echoFeatures(reservoirs, scaled, progress);
    }
    Matrix features(microvolts.rows(), outputCount());
    parallelFor(int(microvolts.rows()) / stretchesPerPatient, [&](int patient) {
        progress.throwIfCancelled();
        const int first = patient * stretchesPerPatient;
        features.middleRows(first, stretchesPerPatient) = quantifierFeatures(measureQuantifiers(
            microvolts.middleRows(first, stretchesPerPatient), stretchElectrodes(), highHz));
    });
    return features;
}

float typicalMicrovolts(const Matrix& microvolts) {
    std::vector<float> norms(microvolts.rows());
    for (int row = 0; row < microvolts.rows(); ++row)
        norms[row] = microvolts.row(row).norm();
    return std::max(0.01F, middleValue(norms) / std::sqrt(float(microvolts.cols())));
}

QJsonObject encoderToJson(const StretchEncoder& encoder) {
    QJsonObject stored{{"kind", encoderKindNames().at(int(encoder.kind))},
                       {"high_hz", encoder.highHz},
                       {"unit_uv", encoder.unitMicrovolts}};
    if (encoder.kind == StretchEncoder::Kind::Reservoirs) {
        stored["reservoirs"] = echoStateToJson(encoder.reservoirs);
    } else if (encoder.kind != StretchEncoder::Kind::Quantifiers) {
        stored["network"] = net::networkToJson(encoder.network);
        stored["filled_grid"] = encoder.filledGrid;
    }
    return stored;
}

StretchEncoder encoderFromJson(const QJsonObject& stored) {
    const auto kind = encoderKindNames().indexOf(requireString(stored, "kind"));
    StretchEncoder encoder{StretchEncoder::Kind(std::max<qsizetype>(kind, 0)),
                           requireNumber(stored, "high_hz"), float(requireNumber(stored, "unit_uv"))};
    if (encoder.kind == StretchEncoder::Kind::Reservoirs) {
        encoder.reservoirs = echoStateFromJson(requireObject(stored, "reservoirs"));
    } else if (encoder.kind != StretchEncoder::Kind::Quantifiers) {
        encoder.network = net::networkFromJson(requireObject(stored, "network"));
        encoder.filledGrid = stored.value("filled_grid").toBool();
    }
    if (kind < 0 || encoder.highHz < 20 || encoder.highHz > stretchFullBandHz ||
        !(encoder.unitMicrovolts > 0) || !readsStretches(encoder))
        throw Error(Tr::tr("the model was not made for stretches that this program can read"));
    return encoder;
}

} // namespace nasion
