#pragma once

#include "core/learn/network/network.h"
#include "core/learn/reservoir/echo_state.h"

namespace nasion {

/// The first half of a model: from stretches to what a readout reads, or straight to class probabilities.
struct StretchEncoder {
    enum class Kind {
        Quantifiers,
        Reservoirs,
        /// CNN-Standard and CNN-Multi, which need no readout.
        Network,
        /// CNN-Concat: the last convolution's output for each piece, joined.
        NetworkPieces,
    };

    Kind kind = Kind::Quantifiers;
    /// The upper edge of the stretches' band.
    double highHz = 40;
    /// One scale for all patients, so that a low voltage stays low.
    float unitMicrovolts = 1;
    EchoStateNetwork reservoirs = {};
    net::Network network = {};
    bool filledGrid = false;

    bool needsReadout() const { return kind != Kind::Network; }
    int outputCount() const;
    /// How many examples of the network make one stretch.
    int pieces() const;

    /// The network's examples, piece after piece. The stretches must outlive them.
    net::Examples networkExamples(const Matrix& microvolts) const;
    /// A row for each row of `microvolts`, which holds the nine stretches of one patient after another.
    Matrix encode(const Matrix& microvolts, const Progress& progress = {}) const;
};

/// The median of the stretches' root mean squares.
float typicalMicrovolts(const Matrix& microvolts);

QJsonObject encoderToJson(const StretchEncoder& encoder);
StretchEncoder encoderFromJson(const QJsonObject& stored);

} // namespace nasion
