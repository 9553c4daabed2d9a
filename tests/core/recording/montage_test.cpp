#include "core/recording/channel_labels.h"
#include "core/recording/memory_recording.h"
#include "core/recording/read_signals.h"
#include "tests/support/test.h"

using namespace nasion;

class MontageTest : public QObject {
    Q_OBJECT

    /// Each electrode has its own steady voltage, so that any derivation's true value is known.
    static double voltageOf(const QString& electrode) {
        const Electrode* found = findElectrode(electrode);
        return found ? 3.0 * double(found - allElectrodes().data()) : -70;
    }

    static Recording recordingOf(const QStringList& labels) {
        SignalBlock block(int(labels.size()), 1, 100);
        for (int row = 0; row < block.channelCount; ++row) {
            Channel channel;
            identifyChannel(channel, labels[row]);
            block.values[row] = float(voltageOf(channel.electrode) - voltageOf(channel.reference));
        }
        return recordingFromSamples(labels, block);
    }

    static double valueOf(const Recording& recording, const Derivation& derivation) {
        return readDerivations(recording, {&derivation, 1}, recording.segments[0], recording.span())
            .values[0];
    }

    static Derivation derive(const Recording& recording, const QString& first, const QString& second) {
        return deriveMontage(recording, {"", "", {{{first, second}}}})[0];
    }

    static QStringList namesOf(const QString& montage) {
        QStringList names;
        for (const Derivation& row :
             deriveMontage(recordingOf(tenTwentyElectrodes()), standardMontage(montage)))
            names.append(row.name);
        return names;
    }

private slots:
    void readsVendorsLabels() {
        const QList<std::pair<const char*, const char*>> cases{{"EEG Fp1-Ref", "eeg Fp1 "},
                                                               {"EEG FP1-LE", "eeg Fp1 LE"},
                                                               {"EEG Fp1-G2", "eeg Fp1 G2"},
                                                               {"E FP1-Ref", "eeg Fp1 "},
                                                               {"FP1-CS2", "eeg Fp1 CS2"},
                                                               {"Fp1-Avg", "eeg Fp1 AVG"},
                                                               {"C3_M2", "eeg C3 M2"},
                                                               {"Fc5.", "eeg FC5 "},
                                                               {"C3..", "eeg C3 "},
                                                               {"POL T1", "eeg T1 "},
                                                               {"EKG EKG", "ecg  "},
                                                               {"T3-T5", "eeg T7 P7"},
                                                               {"01", "eeg O1 "},
                                                               {"POL $A1", "other  "},
                                                               {"EEG EKG1-REF", "ecg  "},
                                                               {"T8-P8-1", "eeg T8 P8"},
                                                               {"-", "placeholder  "},
                                                               {"EOG(L)", "eog  "},
                                                               {"EEG Fpz-Cz", "eeg Fpz Cz"},
                                                               {"sine 8 Hz", "other  "},
                                                               {"EEG 26-REF", "eeg  "}};
        for (const auto& [label, expected] : cases) {
            Channel channel;
            identifyChannel(channel, label);
            QCOMPARE(channelTypeName(channel.type) + " " + channel.electrode + " " + channel.reference,
                     expected);
        }
    }

    void connectorsAreNotElectrodes() {
        QStringList labels{"C3", "C4"};
        for (int number = 1; number <= 16; ++number)
            labels.append(QString("A%1").arg(number));
        for (const Channel& channel : recordingOf(labels).channels)
            QVERIFY(channel.electrode.isEmpty());
    }

    void standardMontagesFollowTheGuideline() {
        QCOMPARE(namesOf("LB-18.1").join(' '),
                 "Fp1-F7 F7-T7 T7-P7 P7-O1 Fp1-F3 F3-C3 C3-P3 P3-O1 Fz-Cz Cz-Pz "
                 "Fp2-F4 F4-C4 C4-P4 P4-O2 Fp2-F8 F8-T8 T8-P8 P8-O2");
        QCOMPARE(namesOf("LB-18.2")[0] + namesOf("LB-18.2")[6], "Fz-CzFp2-F4");
        QCOMPARE(namesOf("LB-18.3")[4] + namesOf("LB-18.3")[17], "Fp2-F8Cz-Pz");
        QCOMPARE(namesOf("TB-18.1").size(), 18);
    }

    void everyMontageOfAReferentialFileIsExact() {
        const Recording recording = recordingOf(tenTwentyElectrodes() + QStringList{"A1", "A2"});
        for (const Montage& montage : standardMontages()) {
            for (const Derivation& row : deriveMontage(recording, montage)) {
                const auto& [first, second] = row.inputs;
                const QStringList references = second == averageInput     ? tenTwentyElectrodes()
                                               : second == laplacianInput ? tenTwentyNeighbours(first)
                                                                          : QStringList{second};
                double expected = voltageOf(first);
                for (const QString& reference : references)
                    expected -= voltageOf(reference) / double(references.size());
                COMPARE_NEAR(valueOf(recording, row), expected, 1e-3);
            }
        }
    }

    void aBipolarFileGivesOnlyWhatItDetermines() {
        const Recording recording = recordingOf(namesOf("LB-18.3"));
        COMPARE_NEAR(valueOf(recording, derive(recording, "F7", "F3")), voltageOf("F7") - voltageOf("F3"),
                     1e-3);
        VERIFY_CONTAINS(derive(recording, "Fp1", "Fp2").whyMissing, "share no reference");
        VERIFY_CONTAINS(derive(recording, "Fp1", "A1").whyMissing, "A1 was not recorded");
        QVERIFY(derive(recording, "C3", averageInput).missing());
        QVERIFY(derive(recording, "C3", laplacianInput).missing());
        QVERIFY(mappableElectrodes(recording).isEmpty());
    }

    void channelsAreSubtractedOnlyWhenTheirReferencesConnect() {
        QVERIFY(derive(recordingOf({"C3-A2", "C4-A1"}), "C3", "C4").missing());
        QVERIFY(derive(recordingOf({"C3-LE", "C4-Avg"}), "C3", "C4").missing());
        const Recording joined = recordingOf({"C3-A2", "C4-A1", "A2-A1"});
        COMPARE_NEAR(valueOf(joined, derive(joined, "C3", "C4")), voltageOf("C3") - voltageOf("C4"), 1e-3);
    }

    void aBadChannelStaysOutOfTheAverage() {
        const std::vector<ChannelOverride> overrides{{.channel = 0, .bad = true}};
        const Recording recording = withOverrides(recordingOf({"Fp1", "C3", "C4"}), overrides);
        COMPARE_NEAR(valueOf(recording, derive(recording, "C3", averageInput)),
                     (voltageOf("C3") - voltageOf("C4")) / 2, 1e-3);
        QVERIFY(!derive(recording, "Fp1", "C3").usable());
    }

    void electrodesLieOnTheSphereInTheirPlaces() {
        for (const Electrode& electrode : allElectrodes())
            COMPARE_NEAR(std::hypot(electrode.x, electrode.y, electrode.z), 1, 1e-9);
        COMPARE_NEAR(findElectrode("C3")->x, -std::sqrt(0.5), 1e-9);
        COMPARE_NEAR(findElectrode("T4")->x, 1, 1e-9);
        QCOMPARE(homologousElectrode("FT9") + homologousElectrode("P4") + homologousElectrode("Cz"),
                 "FT10P3Cz");
    }
};

NASION_TEST(MontageTest)
#include "montage_test.moc"
