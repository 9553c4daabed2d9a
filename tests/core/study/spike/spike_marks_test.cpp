#include "core/study/spike/trial_labels.h"
#include "tests/support/test.h"

using namespace nasion;

class SpikeMarksTest : public QObject {
    Q_OBJECT

    static Candidate waveAt(double seconds, float microvolts) {
        Candidate candidate{seconds, 0, microvolts};
        candidate[Cue::FirstNeighbour] = 0.5F;
        return candidate;
    }

private slots:
    void readsWhatPeopleWrite() {
        for (const char* text : {"Spike", "sharp wave T4", "spike-and-wave", "spsw", "LPDs", "Espícula"})
            QVERIFY2(classOfMark(QString::fromUtf8(text)) == EpileptiformPattern, text);
        QVERIFY(classOfMark("no spikes") == BackgroundPattern);
        QVERIFY(classOfMark("wicket spike") == BackgroundPattern);
        QVERIFY(classOfMark("Eye blink") == BlinkPattern);
        QVERIFY(classOfMark("muscle artifact") == NoisePattern);
        QVERIFY(!classOfMark("patient denied dizziness"));
    }

    void marksAndDecisionsLabelTheirCandidates() {
        const DatasetItem item{
            .path = "a.edf",
            .subject = "a",
            .events = {
                {{10, 0}, "spike"}, {{20, 0.08}, "spike", {}, true}, {{30, 0.3}, "blink"}, {{50, 20}, "sz"}}};
        Trial trial;
        trial.candidates = {waveAt(9.95, 30),  waveAt(10.05, -90), waveAt(20.04, -80),
                            waveAt(30.1, 200), waveAt(40, 30),     waveAt(55, -150)};
        labelFromMarks(trial, readPatternMarks(item, {}), {0, 100});
        std::vector<int> classes, marked;
        for (const Trial::Label& label : trial.labels) {
            classes.push_back(label.patternClass);
            marked.push_back(label.marked ? 1 : 0);
        }
        QCOMPARE(classes, (std::vector<int>{-1, EpileptiformPattern, BackgroundPattern, BlinkPattern,
                                            BackgroundPattern, -1}));
        QCOMPARE(marked, (std::vector{0, 1, 1, 1, 0, 0}));
        QCOMPARE(trial.targets.size(), 1U);
        QCOMPARE(trial.freeSeconds, 0.0);
    }
};

NASION_TEST(SpikeMarksTest)
#include "spike_marks_test.moc"
