#include "core/base/random.h"
#include "core/recording/channel_labels.h"
#include "core/recording/memory_recording.h"
#include "core/recording/open_recording.h"
#include "core/recording/read_signals.h"
#include "core/recording/stored_reference.h"
#include "core/recording/unit_repair.h"
#include "tests/support/test.h"

#include <QDir>

using namespace nasion;

class ChannelCasesTest : public QObject {
    Q_OBJECT

    /// "A:1-3" is A1, A2 and A3.
    static std::vector<Channel> channelsNamed(const QString& list) {
        std::vector<Channel> channels;
        for (const QString& entry : list.split(' ')) {
            const QStringList range = entry.section(':', 1).split('-');
            if (!entry.contains(':'))
                channels.emplace_back().label = entry;
            for (int number = range[0].toInt(); entry.contains(':') && number <= range[1].toInt(); ++number)
                channels.emplace_back().label = entry.section(':', 0, 0) + QString::number(number);
        }
        return channels;
    }

    /// Activity whose field is smooth over the scalp, against a reference that is off it.
    static SignalBlock smoothField() {
        const QStringList& names = tenTwentyElectrodes();
        SignalBlock block(int(names.size()), 2560, 128);
        Random random(1);
        for (const Electrode& source : allElectrodes()) {
            for (int sample = 0; sample < block.sampleCount; ++sample) {
                const double value = 6 * random.normal();
                for (int row = 0; row < block.channelCount; ++row) {
                    const Electrode& site = requireElectrode(names[row]);
                    const double cosine = site.x * source.x + site.y * source.y + site.z * source.z;
                    block.channel(row)[sample] += float(value * std::exp(3 * (cosine - 1)));
                }
            }
        }
        for (int sample = 0; sample < block.sampleCount; ++sample) {
            const auto atReference = float(15 * random.normal());
            for (int row = 0; row < block.channelCount; ++row)
                block.channel(row)[sample] -= atReference;
        }
        return block;
    }

    static SignalBlock against(SignalBlock block, int reference) {
        const std::vector<float> values(block.channel(reference).begin(), block.channel(reference).end());
        for (int row = 0; row < block.channelCount; ++row)
            std::ranges::transform(block.channel(row), values, block.channel(row).begin(), std::minus());
        return block;
    }

    static SignalBlock withZeros(SignalBlock block, int row) {
        std::ranges::fill(block.channel(row), 0.0F);
        return block;
    }

    static QString referenceIn(const SignalBlock& block, const QStringList& labels = tenTwentyElectrodes()) {
        Recording recording = recordingFromSamples(labels, block);
        findStoredReference(recording, probeEeg(recording));
        QString found;
        for (const Channel& channel : recording.channels)
            found += channel.isStoredReference ? channel.electrode : QString();
        return found;
    }

    static Recording scaled(SignalBlock block, float factor) {
        std::ranges::for_each(block.values, [factor](float& value) { value *= factor; });
        Recording recording = recordingFromSamples(tenTwentyElectrodes(), block);
        doubtUnits(recording, probeEeg(recording));
        return recording;
    }

private slots:
    void readsTheUsualSpellings() {
        const QList<std::pair<QString, QString>> cases{
            {"EEG.Fp1|EEG_Fp1|EEGFp1|eeg fp1|Fp1 (EEG)|Fp1_EEG|EEG(Fp1)|Fp 1|Fp1.Ref|FP1REF|Fp1 - Ref|"
             "EEG.Fp1-Ref|Fp1 [µV]|Ch1 Fp1|RAW_Fp1|Fp1-Ref-0|\"Fp1\"",
             "Fp1/"},
            {"T3/T7|T7 (T3)|EEG.T3", "T7/"},
            {"Fp1–F7|Fp1F7|EEG Fp1-EEG F7|Fp1.F7|Fp1 − F7", "Fp1/F7"},
            {"C3A2|C3:A2", "C3/A2"},
            {"C3-A1+A2|C3-(A1+A2)|C3-A1/A2", "C3/A1+A2"},
            {"C'3|C3'|CQ_AF3|POW.AF3.Theta|EEG.Counter|SpO2|PCO2|EOG.Fp1|Photic|DC01", "/"}};
        for (const auto& [labels, inputs] : cases) {
            for (const QString& label : labels.split('|')) {
                Channel channel;
                identifyChannel(channel, label);
                QCOMPARE(label + ' ' + channel.electrode + '/' + channel.reference, label + ' ' + inputs);
            }
        }
        std::vector<Channel> numbered = channelsNamed("01-Fp1 02-Fp2 03-F3");
        identifyChannels(numbered);
        QCOMPARE(numbered[0].electrode + numbered[0].reference + numbered[2].electrode, "Fp1F3");
    }

    void depthContactsAreNoElectrodes() {
        const QString scalp = "Fp1 Fp2 F3 F4 C3 C4 P3 P4 O1 O2 F7 F8 T3 T4 T5 T6 Fz Cz Pz";
        for (const QString depth : {"A:1-10 C:1-10 F:1-10", "F:1-8", "T:1-8", "T:1-6", "C:1-4 P:1-8 O:1-6",
                                    "F8 F7 F6 F5 F4 F3 F2 F1", "C1 C2 C3 C5 C6 C7", "A:1-4"}) {
            for (const bool depthFirst : {true, false}) {
                std::vector<Channel> channels =
                    channelsNamed(depthFirst ? depth + ' ' + scalp : scalp + ' ' + depth);
                VERIFY_CONTAINS(depth + identifyChannels(channels).join(' '), "depth electrode");
                const auto first = depthFirst ? std::ssize(channels) - 19 : 0;
                for (int index = 0; index < std::ssize(channels); ++index)
                    QVERIFY2(channels[index].electrode.isEmpty() == (index < first || index >= first + 19),
                             qPrintable(depth + ": " + channels[index].label));
            }
        }
        std::vector<Channel> alone = channelsNamed("F:1-8 P:1-8 T:1-6");
        identifyChannels(alone);
        QCOMPARE(std::ranges::count(alone, QString(), &Channel::electrode), 22);
    }

    void aCapInNumericalOrderIsNoShaft() {
        for (const QString cap :
             {"C:1-6 Cz F:1-10 Fz FC:1-6 P:1-8 Pz Oz T:7-10", "C3 C4 Cz T:1-6 A1 A2", "T:3-6"}) {
            std::vector<Channel> channels = channelsNamed(cap);
            QCOMPARE(identifyChannels(channels), QStringList());
            QCOMPARE(std::ranges::count(channels, QString(), &Channel::electrode), 0);
        }
        std::vector<Channel> twice = channelsNamed("F3 C3 Cz F3");
        VERIFY_CONTAINS(identifyChannels(twice).join(' '), "first good one: F3.");
    }

    void separateEarsGiveAnAverageButNoInexactPair() {
        QStringList labels;
        for (const QString& name : tenTwentyElectrodes())
            labels.append(name + (findElectrode(name)->side() == Side::Left || name == "Cz" ? "-A1" : "-A2"));
        const SignalBlock block = smoothField();
        const Recording ears = recordingFromSamples(labels, block);
        const Recording common = recordingFromSamples(tenTwentyElectrodes(), block);
        QCOMPARE(mappableElectrodes(ears), tenTwentyElectrodes());
        const auto averaged = [](const Recording& recording) {
            return readDerivations(recording, deriveAverageReference(recording, tenTwentyElectrodes()),
                                   recording.segments[0], {0, 1});
        };
        const SignalBlock found = averaged(ears), expected = averaged(common);
        for (std::size_t index = 0; index < expected.values.size(); ++index)
            COMPARE_NEAR(found.values.at(index), expected.values[index], 1e-3);
        QCOMPARE(std::ranges::count_if(deriveMontage(ears, doubleBanana()), &Derivation::missing), 2);
    }

    void tellsTheReferenceFromADeadElectrode() {
        const SignalBlock field = smoothField();
        const QStringList& names = tenTwentyElectrodes();
        for (int row = 0; row < names.size(); ++row) {
            QCOMPARE(referenceIn(against(field, row)), names[row]);
            QCOMPARE(referenceIn(withZeros(field, row)), QString());
        }
        const int vertex = int(names.indexOf("Cz"));
        QCOMPARE(referenceIn(withZeros(against(field, vertex), int(names.indexOf("T8")))), "Cz");
        const auto labelled = [&](const QString& reference) {
            return (names.join(reference + ' ') + reference).split(' ');
        };
        QCOMPARE(referenceIn(withZeros(field, vertex), labelled("-Cz")), "Cz");
        QCOMPARE(referenceIn(against(field, vertex), labelled("-LE")), QString());
    }

    void tellsThemApartInRealEeg() {
        REQUIRE_CORPUS();
        int trials = 0, found = 0, mistaken = 0;
        for (const QFileInfo& file : QDir(test::corpusPath("other_site")).entryInfoList({"*.edf"})) {
            const Recording recording = openRecording(file.filePath());
            Montage recorded{"", "", {{}}};
            for (const QString& name : tenTwentyElectrodes())
                recorded.chains[0].push_back({name, {}});
            const SignalBlock block = readDerivations(recording, deriveMontage(recording, recorded),
                                                      recording.segments[0], {0, 30});
            for (int row = 0; row < block.channelCount; ++row, ++trials) {
                found += int(referenceIn(against(block, row)) == tenTwentyElectrodes()[row]);
                mistaken += int(!referenceIn(withZeros(block, row)).isEmpty());
            }
        }
        qInfo("of %d: %d references found, %d dead electrodes mistaken", trials, found, mistaken);
        QVERIFY(found > 0.85 * trials && mistaken < 0.15 * trials);
    }

    void doubtsAUnitThatIsAThousandTimesOff() {
        const SignalBlock field = smoothField();
        VERIFY_CONTAINS(scaled(field, 1e-3F).warnings.join(' '), "too small");
        VERIFY_CONTAINS(scaled(field, 1e-6F).warnings.join(' '), "too small");
        VERIFY_CONTAINS(scaled(field, 1e3F).warnings.join(' '), "too large");
        // The second is 1 to 2 µV from peak to peak, as in electrocerebral inactivity.
        for (const float factor : {1.0F, 0.015F, 20.0F, 0.0F})
            QCOMPARE(scaled(field, factor).warnings, QStringList());
        const std::vector<ChannelOverride> corrected{{0, "mV"}};
        QCOMPARE(withOverrides(scaled(field, 1e-3F), corrected).warnings, QStringList());
    }

    void opensTheKnownCases() {
        REQUIRE_CORPUS();
        const auto open = [](const QString& name) {
            return openRecordingHeader(test::sharedPath("cases/" + name + "/case.edf"));
        };
        for (const char* name : {"depth_and_scalp", "dotted_names", "ipsilateral_ears"})
            QCOMPARE(mappableElectrodes(open(name)).size(), 19);
        QVERIFY(open("reference_stored_as_zeros").channels.at(17).isStoredReference);
        VERIFY_CONTAINS(open("millivolts_called_microvolts").warnings.join(' '), "unit is doubtful");
        for (const char* name : {"unplugged", "long_bursts", "calibration_referential"})
            QCOMPARE(open(name).warnings, QStringList());
    }
};

NASION_TEST(ChannelCasesTest)
#include "channel_cases_test.moc"
