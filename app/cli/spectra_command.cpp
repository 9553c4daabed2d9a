#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/measure_arguments.h"
#include "core/analysis/spectra/class_spectra.h"
#include "core/analysis/spectra/spectra_json.h"
#include "core/base/error.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace nasion::cli {
namespace {

struct SpectraArguments : MeasureArguments {
    QString montage = "auto";
    QString bands = formatBands(standardBands());
    double windowSeconds = SpectraOptions().windowSeconds;
};

void printBandTable(const Spectra& spectra, const FrequencyBands& bands) {
    const double peakHz = posteriorDominantHz(spectra);
    printLine(Tr::tr("%1; %2 s analysed, %3 s left out as artefact")
                  .arg(spectraMontageName(spectra.montage))
                  .arg(spectra.seconds - spectra.leftOutSeconds, 0, 'f', 0)
                  .arg(spectra.leftOutSeconds, 0, 'f', 0));
    if (spectra.leftOutFor)
        printLine(Tr::tr("Left out: %1").arg(faultNames(spectra.leftOutFor)));
    printLine(std::isnan(peakHz) ? Tr::tr("No clear posterior peak")
                                 : Tr::tr("Posterior dominant frequency: %1 Hz").arg(peakHz, 0, 'f', 1));
    QString heading = Tr::tr("µV² (share)").leftJustified(14);
    for (const FrequencyBand& band : bands)
        heading += band.title().rightJustified(17);
    printLine(heading);

    std::vector<SpectrumGroup> rows = regionSpectra(spectra);
    for (const ChannelSpectrum& channel : spectra.channels)
        rows.push_back({{}, channel.name, channel.side, {}, channel.density});
    for (const SpectrumGroup& row : rows) {
        const auto power = measureBands(row.density, spectra.binWidthHz, bands, BandMeasure::Absolute);
        const auto share = measureBands(row.density, spectra.binWidthHz, bands, BandMeasure::Relative);
        QString line = row.title.leftJustified(14);
        for (std::size_t band = 0; band < bands.size(); ++band)
            line += std::isnan(share[band])
                        ? QString("n/a").rightJustified(17)
                        : QString("%1 (%2 %)").arg(power[band], 10, 'f', 2).arg(100 * share[band], 2, 'f', 0);
        printLine(line);
    }
}

int runSpectra(const SpectraArguments& arguments) {
    FrequencyBands bands;
    try {
        bands = parseBands(arguments.bands);
    } catch (const Error& error) {
        throw UsageError("--bands: " + error.message());
    }
    if (arguments.windowSeconds < 0.5 || arguments.windowSeconds > 30)
        throw UsageError("--window: " + Tr::tr("the window must be 0.5 to 30 s long"));
    const SpectraOptions options{SpectraMontage(spectraMontageIds().indexOf(arguments.montage)),
                                 arguments.windowSeconds, arguments.rejectsArtefact(true)};
    const Progress progress = consoleProgress(arguments.paths.front());

    std::vector<NamedSpectra> results;
    if (arguments.isGroup())
        results = classMeanSpectra(arguments.excerpts(), options, progress);
    else
        arguments.withRecording([&](const Recording& recording, const TimeSpan& span) {
            results.push_back({{}, measureSpectra(recording, span, options, progress)});
        });

    QJsonArray classes;
    for (const auto& [label, spectra] : results) {
        for (const QString& warning : spectra.warnings)
            printNotice(warning);
        QJsonObject object = spectraToJson(spectra, bands);
        if (arguments.isGroup()) {
            object["label"] = label;
            object["recordings"] = spectra.recordingCount;
        }
        classes.append(object);
        if (arguments.json)
            continue;
        if (arguments.isGroup())
            printLine("\n" +
                      (spectra.recordingCount == 1
                           ? Tr::tr("1 recording: %1").arg(label)
                           : Tr::tr("Mean of %1 recordings: %2").arg(spectra.recordingCount).arg(label)));
        printBandTable(spectra, bands);
    }
    if (arguments.json)
        printJson(arguments.isGroup() ? QJsonObject{{"classes", classes}} : classes.first().toObject());
    return 0;
}

} // namespace

Command spectraCommand() {
    auto state = std::make_shared<SpectraArguments>();
    std::vector<Argument> arguments = state->arguments();
    arguments.insert(arguments.end(),
                     {{"--montage", &state->montage,
                       Tr::tr("Default: the average reference if possible, or else the double banana"), false,
                       spectraMontageIds()},
                      {"--bands", &state->bands, Tr::tr("In Hz (default: %1)").arg(state->bands)},
                      {"--window", &state->windowSeconds, Tr::tr("Welch's window in seconds (default: 2)")}});
    return {"spectra", Tr::tr("Welch spectra and band powers, by channel and region"), arguments,
            [state] { return runSpectra(*state); }};
}

} // namespace nasion::cli
