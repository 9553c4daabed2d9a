#include "core/recording/labels/stated_conditions.h"
#include "core/recording/open_recording.h"
#include "tests/support/edf_builder.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class ConditionsTest : public QObject {
    Q_OBJECT

    static Recording annotated(std::vector<FileAnnotation> annotations, double seconds = 7200) {
        Recording recording;
        recording.segments = {{{0, seconds}, 0, 1}};
        recording.annotations = std::move(annotations);
        return recording;
    }

    static QString described(const std::vector<StatedCondition>& conditions) {
        const QStringList names{"artefact", "cal",   "hv",     "photic", "open",
                                "closed",   "awake", "drowsy", "asleep"};
        QStringList parts;
        for (const StatedCondition& stated : conditions)
            parts.append(QString("%1 %2-%3%4 %5")
                             .arg(names[int(stated.condition)])
                             .arg(stated.span.onsetSeconds)
                             .arg(stated.span.endSeconds())
                             .arg(stated.byReviewer ? "*" : "", stated.channels.join('+'))
                             .trimmed());
        return parts.join(", ");
    }

    static QString from(std::vector<FileAnnotation> annotations, const std::vector<Statement>& marks = {}) {
        return described(statedConditions(annotated(std::move(annotations)), marks));
    }

private slots:
    void artefactsAreLeftOutWhereTheyAreMarked() {
        QCOMPARE(from({{{10, 20}, "BAD_artefact"}, {{25, 10}, "chewing"}, {{100, 0}, "Movimento"}}),
                 "artefact 10-35, artefact 99-101");
        QCOMPARE(from({{{10, 0}, "muscle start"}, {{70, 0}, "muscle end"}, {{900, 0}, "artefact end"}}),
                 "artefact 10-70");
        QCOMPARE(from({{{10, 5}, "pop T3"}, {{20, 5}, "muscle", "F7,F8"}}),
                 "artefact 10-15 T7, artefact 20-25 F7+F8");
        const QStringList front = statedConditions(annotated({{{10, 5}, "Blink"}})).at(0).channels;
        QVERIFY(front.contains("Fp1") && !front.contains("O1"));
    }

    void aFindingHidesNothing() {
        for (const char* label :
             {"No artefact", "artefact-free", "sem artefatos", "seizure with muscle artefact", "BAD_seizure",
              "artefact or seizure?", "spike during HV", "crise no sono",
              "the mother says that he does not usually sleep much at home"})
            QCOMPARE(from({{{10, 20}, QString::fromUtf8(label)}}), QString());
    }

    void hyperventilationHasItsAfterEffect() {
        QCOMPARE(from({{{100, 0}, "HV start"}, {{340, 0}, "HV end"}}), "hv 100-430");
        QCOMPARE(from({{{100, 60}, "Hyperventilation"}, {{160, 0}, "HV end"}}), "hv 100-250");
        QCOMPARE(from({{{100, 1}, "HV"}}), "hv 100-370");
        QCOMPARE(
            from({{{100, 0}, "Início da hiperventilação"}, {{160, 0}, "HV 1 min"}, {{200, 0}, "Post HV"}}),
            "hv 100-290");
        QCOMPARE(from({{{100, 0}, "HV start"}, {{5000, 0}, "HV: end"}}), "hv 100-370, hv 4820-5090");
    }

    void theRestBetweenFlashTrainsStays() {
        QCOMPARE(from({{{10, 0}, "Photic 6 Hz"},
                       {{30, 0}, "Photic 9 Hz"},
                       {{35, 0}, "Photic off"},
                       {{60, 8}, "IPS"}}),
                 "photic 10-20, photic 30-35, photic 60-68");
        QCOMPARE(from({{{10, 0}, "Photic on"}, {{100, 0}, "Photic 6 Hz"}, {{200, 0}, "Photic off"}}),
                 "photic 10-200");
    }

    void aCalibrationIsNeverGuessedToBeLong() {
        QCOMPARE(
            from(
                {{{0, 0}, "Calibration"}, {{100, 0}, "Impedance check start"}, {{5000, 0}, "impedance end"}}),
            "cal 0-10, cal 100-110");
        QCOMPARE(from({{{0, 0}, "CAL on"}, {{45, 0}, "CAL off"}}), "cal 0-45");
    }

    void aStateHoldsUntilTheNextOrItsLimit() {
        QCOMPARE(from({{{0, 0}, "Eyes closed"}, {{40, 0}, "Eyes open"}, {{50, 0}, "Eyes closed"}}),
                 "closed 0-40, open 40-50, closed 50-350");
        QCOMPARE(from({{{0, 0}, "Drowsy"}, {{60, 0}, "Asleep"}, {{2000, 0}, "Awake"}, {{7000, 0}, "Asleep"}}),
                 "drowsy 0-60, asleep 60-2000, awake 2000-2120, asleep 7000-7200");
        QCOMPARE(from({{{0, 30}, "Sleep stage W"}, {{30, 30}, "Sleep stage 2"}, {{60, 30}, "Sleep stage R"}}),
                 "awake 0-30, asleep 30-90");
    }

    void aReviewerDisplacesTheFile() {
        QCOMPARE(from({{{0, 300}, "N2"}}, {{{100, 50}, "awake", {"F7-T7"}}}),
                 "asleep 0-100, awake 100-150*, asleep 150-300");
        QCOMPARE(from({{{0, 0}, "HV start"}}, {{{60, 0}, "HV end"}}), "hv 0-150");
    }

    void takesAHundredThousandMarks() {
        std::vector<FileAnnotation> annotations;
        std::vector<Statement> marks;
        for (int index = 0; index < 50'000; ++index) {
            annotations.push_back({{10.0 * index, 0}, index % 2 == 0 ? "eyes open" : "eyes closed"});
            marks.push_back({{10.0 * index, 1}, QString("muscle %1").arg(index)});
        }
        QCOMPARE(statedConditions(annotated(annotations, 500'000), marks).size(), 100'000U);
    }

    void indexingReadsThem() {
        const QTemporaryDir folder;
        test::EdfBuilder file;
        file.withAnnotations([](int record) {
            return test::tal("+" + QByteArray::number(record) + "||$" + (record == 0 ? "+1~2|BAD_x|$" : ""));
        });
        QCOMPARE(described(openRecording(file.write(folder.filePath("a.edf"))).conditions), "artefact 1-3");
    }
};

NASION_TEST(ConditionsTest)
#include "conditions_test.moc"
