#pragma once

#include "core/learn/network/training.h"
#include "core/learn/reservoir/echo_state.h"
#include "core/study/study.h"

namespace nasion {

/// "quantifiers", the six reservoir wirings and the five uses of a network, as options name them.
const QStringList& comaModelNames();
const QStringList& reservoirTopologyNames();
/// The settings that a sweep varies, the model first.
const QStringList& comaAxisNames();

/// One way to encode stretches, before anything is fitted.
struct ComaVariant {
    /// One of comaModelNames().
    QString model;
    double highHz = 40;
    ReservoirOptions reservoir = {};
    /// For the single-electrode reservoir.
    QString electrode = "O1";
    int pieces = 10;
    int gridSide = 5;
    bool filledGrid = false;
    net::TrainingOptions training = {};

    bool isReservoir() const { return model.contains("esn"); }
    bool isNetwork() const { return model.startsWith("cnn"); }
    bool isConcat() const { return model.startsWith("cnn-concat"); }
    bool usesPieces() const { return isConcat() || (isReservoir() && model != "ms-esn-1"); }
    bool needsReadout() const { return !isNetwork() || isConcat(); }
    EchoWiring wiring() const;

    /// A value for each of comaAxisNames(), empty where it does not count for this model.
    QStringList axisValues() const;
    /// Those after the model, for people: "grid=5 fill=false".
    QString settings() const;
};

/// The one that a study's options name. Throws, naming the option, when a value does not fit.
ComaVariant comaVariantOf(const Study& study);
/// Every combination of a sweep's lists.
std::vector<ComaVariant> comaVariantsOf(const Study& study);

/// 0 for "mode"; 2 to 4 for "attention-2" to "attention-4".
int attentionVotesOf(const QString& vote);

} // namespace nasion
