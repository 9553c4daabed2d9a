#include "core/analysis/spectra/channel_detail.h"
#include "core/analysis/spectra/class_spectra.h"
#include "core/analysis/spectra/spectral_measures.h"
#include "core/base/random.h"
#include "core/recording/memory_recording.h"
#include "core/recording/open_recording.h"
#include "core/signal/welch.h"
#include "tests/support/test.h"

#include <numbers>

using namespace nasion;

class SpectraTest : public QObject {
    Q_OBJECT

    /// Noise everywhere, and a rhythm of 30 µV at O1 and 15 µV at O2, in opposite phase.
    static SignalBlock posteriorRhythm(int seconds, double hz, double gain = 1) {
        SignalBlock block(19, seconds * 200, 200);
        Random random(1);
        for (int sample = 0; sample < block.sampleCount; ++sample) {
            for (int row = 0; row < 19; ++row) {
                const double microvolts = row == 17 ? 30 : row == 18 ? -15 : 0;
                block.channel(row)[sample] =
                    float(gain * (random.normal(0, 2) +
                                  microvolts * std::sin(2 * std::numbers::pi * hz * sample / 200)));
            }
        }
        return block;
    }
    static Recording recordingOf(const SignalBlock& block) {
        return recordingFromSamples(tenTwentyElectrodes(), block);
    }

private slots:
    void matchesScipyOnRealEeg() {
        REQUIRE_CORPUS();
        const Recording recording = openRecording(test::corpusPath("dementia/sub-040.edf"));
        const Spectra spectra = measureSpectra(recording, recording.span(), {.rejectArtefact = false});
        // scipy.signal.welch and coherence with nperseg=190, on the average reference that MNE reads.
        const std::array bins{2, 19, 60};
        const std::array atO1{118.9906, 11.66127, 0.09596066};
        const std::array atFp1MinusF7{28.14301, 0.6979677, 0.1214195};
        const std::array coherenceOfC3AndC4{0.8682875, 0.07222149, 0.00576892};
        const auto pair = std::ranges::find(spectra.homologues, "C3", &HomologousPair::left);
        for (std::size_t index = 0; index < bins.size(); ++index) {
            COMPARE_NEAR(spectra.channel("O1")->density[bins[index]] / atO1[index], 1, 1e-4);
            COMPARE_NEAR(spectra.bananaPairs[0].density[bins[index]] / atFp1MinusF7[index], 1, 1e-4);
            COMPARE_NEAR(pair->coherence[bins[index]], coherenceOfC3AndC4[index], 1e-4);
        }
    }

    void piecesAddUpToTheWhole() {
        const SignalBlock block = posteriorRhythm(140, 9.3);
        const Spectra spectra =
            measureSpectra(recordingOf(block), {3.25, 130}, {SpectraMontage::Recorded, 3.5});
        const Spectrum whole = welch(block.channel(17).subspan(650, 26000), 200, 700);
        QCOMPARE(spectra.binCount(), 351);
        for (int bin = 0; bin < spectra.binCount(); ++bin)
            COMPARE_NEAR(spectra.channel("O1")->density[bin] / whole.values[bin], 1, 1e-4);
    }

    void measuresAPlantedRhythm() {
        const Spectra spectra =
            measureSpectra(recordingOf(posteriorRhythm(40, 9.3)), {0, 40}, {SpectraMontage::Recorded});
        COMPARE_NEAR(posteriorDominantHz(spectra), 9.3, 0.05);
        const SpectrumGroup occipital = regionSpectra(spectra)[4];
        QCOMPARE(occipital.channels, (QStringList{"O1", "O2"}));
        QCOMPARE(regionSpectra(spectra)[2].channels, (QStringList{"T7", "T8", "P7", "P8"}));
        COMPARE_NEAR(measureBands(occipital.density, 0.5, standardBands(), BandMeasure::Absolute)[2],
                     (450 + 112.5) / 2, 3);
        COMPARE_NEAR(measureBands(occipital.density, 0.5, standardBands(), BandMeasure::Relative)[2], 1,
                     0.01);
        QVERIFY(std::isnan(
            measureBands(occipital.density, 0.5, {{"ripple", 120, 200}}, BandMeasure::Absolute)[0]));
        QCOMPARE(spectra.homologues.size(), 8U);
        COMPARE_NEAR(bandAsymmetry(spectra, spectra.homologues.back(), standardBands())[2], -0.6, 0.01);
        COMPARE_NEAR(spectra.homologues.back().coherence[19], 1, 0.01);
        QVERIFY(spectra.homologues.front().coherence[19] < 0.2);
    }

    void aFallingSpectrumHasNoPosteriorPeak() {
        Spectra spectra;
        spectra.binWidthHz = 0.5;
        spectra.windowCount = 100;
        spectra.channels = {{"O1", {"O1", ""}}};
        for (int bin = 0; bin < 80; ++bin)
            spectra.channels[0].density.push_back((bin == 20 ? 110.0F : 100.0F) / float(bin + 1));
        QVERIFY(std::isnan(posteriorDominantHz(spectra)));
    }

    void chainsAreTheSameInEveryMontage() {
        const Recording recording = recordingOf(posteriorRhythm(20, 10));
        const auto derived = chainSpectra(measureSpectra(recording, {0, 20}));
        const auto direct = chainSpectra(measureSpectra(recording, {0, 20}, {SpectraMontage::DoubleBanana}));
        QCOMPARE(derived[0].channels, (QStringList{"Fp1-F7", "F7-T7", "T7-P7", "P7-O1"}));
        for (std::size_t chain = 0; chain < 5; ++chain)
            COMPARE_NEAR(derived[chain].density[20] / direct[chain].density[20], 1, 1e-3);
    }

    void leavesOutArtefactAndFlatChannels() {
        SignalBlock block = posteriorRhythm(40, 10);
        std::ranges::fill(block.channel(0), 0.0F);
        std::ranges::fill(block.channel(8).subspan(2080, 20), 900.0F);
        const Spectra clean = measureSpectra(recordingOf(block), {0, 40});
        QCOMPARE(clean.warnings, QStringList{"Fp1 was left out: flat signal"});
        QVERIFY(!clean.channel("Fp1"));
        COMPARE_NEAR(clean.leftOutSeconds, 1.5, 0.5);
        QVERIFY(clean.channel("C3")->density[4] < 0.1);
        QVERIFY(
            measureSpectra(recordingOf(block), {0, 40}, {.rejectArtefact = false}).channel("C3")->density[4] >
            10);
        VERIFY_CONTAINS(test::errorOf([&] { measureSpectra(recordingOf(block), {5, 0.2}); }), "0.5 s");
        VERIFY_CONTAINS(test::errorOf([&] { measureSpectra(recordingOf({19, 800, 200}), {0, 4}); }), "flat");
    }

    void classMeansAreGeometric() {
        const auto member = [](double hz, double gain, const QString& label) {
            return Excerpt{label, [=] { return recordingOf(posteriorRhythm(10, hz, gain)); }, {}, label};
        };
        const std::vector members{member(10, 0.5, "normal"), member(6, 1, "slow"), member(10, 2, "normal")};
        const auto means = classMeanSpectra(members, {});
        QCOMPARE(means[0].spectra.recordingCount, 2);
        COMPARE_NEAR(posteriorDominantHz(means[1].spectra), 6, 0.05);
        COMPARE_NEAR(means[0].spectra.channel("O1")->density[20] /
                         means[1].spectra.channel("O1")->density[12],
                     1, 0.02);
    }

    void aSpectrogramShowsWhenAndFiltersShowWhat() {
        SignalBlock block = posteriorRhythm(100, 10);
        std::ranges::copy(posteriorRhythm(50, 50).channel(17), block.channel(17).begin());
        const ChannelDetail detail = measureChannel(recordingOf(block), {0, 100}, {}, "O1", {1, 70, 50}, 20);
        QCOMPARE(detail.columns.size(), 20U);
        QCOMPARE(std::ranges::max_element(detail.columns[8]) - detail.columns[8].begin(), 100);
        QCOMPARE(std::ranges::max_element(detail.columns[11]) - detail.columns[11].begin(), 20);
        QVERIFY(detail.filtered[100] < 0.01 * detail.unfiltered[100]);
        COMPARE_NEAR(detail.filtered[20] / detail.unfiltered[20], 1, 0.05);
    }

    void bandsAreParsedAndChecked() {
        QVERIFY(parseBands(formatBands(standardBands())) == standardBands());
        for (const char* wrong : {"", "8-13", "a:13-8", "a:1-2,a:2-3", "a:nan-3"})
            QVERIFY2(!test::errorOf([&] { parseBands(wrong); }).isEmpty(), wrong);
    }
};

NASION_TEST(SpectraTest)
#include "spectra_test.moc"
