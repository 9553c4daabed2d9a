#include "core/study/coma/coma_options.h"

#include "core/base/tr.h"
#include "core/study/coma/coma_variant.h"

namespace nasion {
namespace {

const Validation comaValidation{.folds = 5, .repeats = 3};

/// The three that the thesis kept for long feature vectors come first.
QString comaReadouts(int count) {
    const QStringList specs{"knn:k=5,scale=standard,balance=true",
                            "svm:kernel=linear,c=0.01,scale=standard,balance=true",
                            "svm:kernel=rbf,scale=standard,balance=true",
                            "logistic:c=0.01,scale=standard,balance=true",
                            "tree:depth=4,balance=true",
                            "forest:balance=true",
                            "mlp:layers=32,epochs=30,scale=standard,balance=true",
                            "bayes:balance=true"};
    return specs.first(count).join(' ');
}

/// As the thesis's table 3 selects them.
QString publishedComaReadouts(int count) {
    const QStringList specs{
        "knn:k=1", "svm:kernel=linear,c=256", "svm:kernel=rbf,c=256,gamma=1", "logistic:penalty=l1,c=256",
        "tree",    "forest:trees=1024",       "mlp:layers=2n,rate=0.0005",    "bayes"};
    return specs.first(count).join(' ');
}

} // namespace

std::vector<TaskOption> comaOptions() {
    const auto model = TaskOption::Use::model;
    const auto sweep = TaskOption::Use::sweep;
    return {
        {"stretch_model", Tr::tr("Model"), "quantifiers", Tr::tr("What reads each stretch."),
         comaModelNames(), model},
        {"readout",
         Tr::tr("Readout"),
         "logistic:c=0.01,scale=standard,balance=true",
         Tr::tr("The classifier after quantifiers, reservoirs or CNN-Concat."),
         {},
         model},
        {"vote",
         Tr::tr("Vote"),
         "mode",
         Tr::tr("With attention-N, N of the nine votes are enough for the rarer of two classes."),
         {"mode", "attention-2", "attention-3", "attention-4"},
         model},
        {"topology", Tr::tr("Reservoir topology"), "regular", {}, reservoirTopologyNames(), model},
        {"electrode", Tr::tr("Electrode"), "O1", Tr::tr("The one that the model esn reads."), {}, model},
        {"pieces",
         Tr::tr("Pieces"),
         "10",
         Tr::tr("How reservoirs and CNN-Concat cut a stretch: 10, 20 or 40."),
         {},
         model},
        {"grid", Tr::tr("CNN grid"), "5", Tr::tr("Cells on a side of the scalp grid."), {"5", "7"}, model},
        {"fill",
         Tr::tr("Fill the grid"),
         "false",
         Tr::tr("An empty cell takes the mean of its neighbours."),
         {"false", "true"},
         model},
        {"stretch_models",
         Tr::tr("Models"),
         "all",
         Tr::tr("Any of: %1.").arg(comaModelNames().join(' ')),
         {},
         sweep},
        {"readouts", Tr::tr("Readouts"), comaReadouts(8), Tr::tr("For quantifiers and esn."), {}, sweep},
        {"wide_readouts",
         Tr::tr("Readouts of long vectors"),
         comaReadouts(3),
         Tr::tr("For the multi-series reservoirs and CNN-Concat."),
         {},
         sweep},
        {"votes", Tr::tr("Votes"), "mode attention-2 attention-3 attention-4", {}, {}, sweep},
        {"topologies",
         Tr::tr("Reservoir topologies"),
         "regular",
         reservoirTopologyNames().join(' '),
         {},
         sweep},
        {"electrodes", Tr::tr("Electrodes"), "O1", Tr::tr("For the model esn; or all."), {}, sweep},
        {"piece_counts", Tr::tr("Piece counts"), "10", "10 20 40", {}, sweep},
        {"grids", Tr::tr("CNN grids"), "5", "5 7", {}, sweep},
        {"fills", Tr::tr("Grid fillings"), "false", "false true", {}, sweep},
        {"stretch_high_hz", Tr::tr("Upper edge (Hz)"), "40",
         Tr::tr("Of the stretches' band, from 20 to 100.")},
        {"neurons", Tr::tr("Reservoir neurons"), "200"},
        {"weight_sd", Tr::tr("Reservoir weight deviation"), "0.15"},
        {"leak_rate", Tr::tr("Reservoir leak rate"), "0.5"},
        {"epochs", Tr::tr("CNN epochs"), "30", Tr::tr("The most that are run.")},
        {"patience", Tr::tr("CNN patience"), "5", Tr::tr("Epochs without a gain before training stops.")},
        {"stopping_share", Tr::tr("Share for early stopping"), "0.2",
         Tr::tr("Of the training patients. With 0, every epoch is run.")},
        {"batch", Tr::tr("CNN batch"), "16", Tr::tr("Stretches in one step.")},
        {"learning_rate", Tr::tr("CNN learning rate"), "0.0003"},
    };
}

std::vector<TaskPreset> comaPresets() {
    return {
        {"recommended",
         Tr::tr("Recommended"),
         Tr::tr("Quantifiers up to 40 Hz with logistic regression, and the mode of nine votes."),
         {},
         comaValidation},
        {"published",
         Tr::tr("Published (Bissaro 2021)"),
         Tr::tr("The thesis's best model: C1 on the 5 × 5 grid, with the attention vote. Its sweep is the "
                "thesis's whole comparison, and takes days."),
         {{"stretch_model", "cnn-c1"},
          {"vote", "attention-3"},
          {"stretch_high_hz", "100"},
          {"readout", publishedComaReadouts(1)},
          {"readouts", publishedComaReadouts(8)},
          {"wide_readouts", publishedComaReadouts(3)},
          {"topologies", reservoirTopologyNames().join(' ')},
          {"electrodes", "all"},
          {"piece_counts", "10 20 40"},
          {"grids", "5 7"},
          {"fills", "false true"}},
         comaValidation}};
}

std::vector<TaskPreset> stretchFamilyPresets() {
    return {{"quantifiers",
             Tr::tr("Nine stretches: quantifiers"),
             Tr::tr("Band shares, their variation, median frequency and coherence."),
             {{"stretch_model", "quantifiers"}, {"stretch_models", "quantifiers"}},
             comaValidation},
            {"reservoir",
             Tr::tr("Nine stretches: echo state network"),
             Tr::tr("MS-DeepESN; a sweep compares all six wirings."),
             {{"stretch_model", "ms-deep-esn"},
              {"stretch_models", comaModelNames().filter("esn").join(' ')},
              {"readout", comaReadouts(3).section(' ', 2)}},
             comaValidation},
            {"cnn",
             Tr::tr("Nine stretches: 3-D CNN"),
             Tr::tr("C1; a sweep compares all five uses of the nets."),
             {{"stretch_model", "cnn-c1"}, {"stretch_models", comaModelNames().filter("cnn").join(' ')}},
             {.folds = 5}}};
}

} // namespace nasion
