#include "core/study/coma/coma_variant.h"

#include "core/analysis/coma/patient_stretches.h"
#include "core/base/error.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

int comaChoice(const QString& option, const QString& value, const QStringList& choices) {
    if (!choices.contains(value))
        throw Error(
            Tr::tr("the option %1 cannot be \"%2\" (there are: %3)").arg(option, value, choices.join(", ")));
    return int(choices.indexOf(value));
}

/// A setting that a sweep can vary: its option in a model, and the list that replaces it in a sweep.
struct ComaAxis {
    QString option;
    QString listOption;
    bool (*counts)(const ComaVariant&);
};

/// In the order of comaAxisNames().
std::vector<ComaAxis> comaAxes() {
    const auto reservoir = [](const ComaVariant& variant) { return variant.isReservoir(); };
    const auto network = [](const ComaVariant& variant) { return variant.isNetwork(); };
    return {{"stretch_model", "stretch_models", [](const ComaVariant&) { return true; }},
            {"topology", "topologies", reservoir},
            {"electrode", "electrodes", [](const ComaVariant& variant) { return variant.model == "esn"; }},
            {"pieces", "piece_counts", [](const ComaVariant& variant) { return variant.usesPieces(); }},
            {"grid", "grids", network},
            {"fill", "fills", network}};
}

} // namespace

const QStringList& comaModelNames() {
    static const QStringList names{"quantifiers", "esn",           "ms-esn-1",      "ms-esn-2",
                                   "ms-esn-3",    "ms-esn-4",      "ms-deep-esn",   "cnn-c1",
                                   "cnn-c2",      "cnn-concat-c1", "cnn-concat-c2", "cnn-multi"};
    return names;
}

const QStringList& reservoirTopologyNames() {
    static const QStringList names{"regular", "small-world", "random"};
    return names;
}

EchoWiring ComaVariant::wiring() const {
    return EchoWiring(comaModelNames().indexOf(model) - comaModelNames().indexOf("esn"));
}

const QStringList& comaAxisNames() {
    static const QStringList names{"model", "topology", "electrode", "pieces", "grid", "fill"};
    return names;
}

QStringList ComaVariant::axisValues() const {
    QStringList values{model,
                       reservoirTopologyNames().at(int(reservoir.topology)),
                       electrode,
                       QString::number(pieces),
                       QString::number(gridSide),
                       filledGrid ? "true" : "false"};
    const std::vector<ComaAxis> axes = comaAxes();
    for (int axis = 0; axis < values.size(); ++axis)
        if (!axes[axis].counts(*this))
            values[axis].clear();
    return values;
}

QString ComaVariant::settings() const {
    const QStringList values = axisValues();
    QStringList parts;
    for (int axis = 1; axis < values.size(); ++axis)
        if (!values[axis].isEmpty())
            parts.append(comaAxisNames().at(axis) + '=' + values[axis]);
    return parts.join(' ');
}

ComaVariant comaVariantOf(const Study& study) {
    const auto choice = [&](const QString& option, const QStringList& choices) {
        return comaChoice(option, study.option(option), choices);
    };
    ComaVariant variant{comaModelNames().at(choice("stretch_model", comaModelNames())),
                        study.numberOption("stretch_high_hz", 20, stretchFullBandHz)};
    variant.reservoir = {.topology = ReservoirTopology(choice("topology", reservoirTopologyNames())),
                         .neurons = study.integerOption("neurons", 10, 1000),
                         .weightDeviation = study.numberOption("weight_sd", 0.001, 1),
                         .leakRate = study.numberOption("leak_rate", 0.001, 1)};
    const Electrode* electrode = findElectrode(study.option("electrode"));
    variant.electrode = electrode ? electrode->name : study.option("electrode");
    comaChoice("electrode", variant.electrode, stretchElectrodes());
    variant.pieces = study.integerOption("pieces", 1, 100);
    if (stretchSamples % variant.pieces != 0)
        throw Error(
            Tr::tr("the option pieces must divide the 400 samples of a stretch, as 10, 20 and 40 do"));
    variant.gridSide = choice("grid", {"5", "7"}) == 0 ? 5 : 7;
    variant.filledGrid = study.flagOption("fill");
    variant.training = {.maxEpochs = study.integerOption("epochs", 1, 10000),
                        .batchSize = study.integerOption("batch", 1, 256),
                        .learningRate = study.numberOption("learning_rate", 1e-7, 1),
                        .validationShare = study.numberOption("stopping_share", 0, 0.5),
                        .patience = study.integerOption("patience", 1, 10000)};
    return variant;
}

std::vector<ComaVariant> comaVariantsOf(const Study& study) {
    Study single;
    single.options = study.options;
    single.options["stretch_model"] = comaModelNames().first();
    const auto variantOf = [&](const TaskOptions& options) {
        single.options = options;
        return comaVariantOf(single);
    };
    std::vector<TaskOptions> combinations{single.options};
    for (const ComaAxis& axis : comaAxes()) {
        QStringList values = study.listOption(axis.listOption);
        if (values == QStringList{"all"} && axis.option == "stretch_model")
            values = comaModelNames();
        else if (values == QStringList{"all"} && axis.option == "electrode")
            values = stretchElectrodes();
        std::vector<TaskOptions> wider;
        for (TaskOptions& options : combinations) {
            for (const QString& value :
                 axis.counts(variantOf(options)) ? values : QStringList{options[axis.option]}) {
                options[axis.option] = value;
                wider.push_back(options);
            }
        }
        combinations = std::move(wider);
    }
    std::vector<ComaVariant> variants;
    std::ranges::transform(combinations, std::back_inserter(variants), variantOf);
    return variants;
}

int attentionVotesOf(const QString& vote) {
    const int index = comaChoice("vote", vote, {"mode", "attention-2", "attention-3", "attention-4"});
    return index == 0 ? 0 : index + 1;
}

} // namespace nasion
