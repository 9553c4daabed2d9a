#include "core/base/files.h"
#include "core/microstates/group_maps.h"
#include "core/microstates/microstates.h"
#include "tests/core/microstates/planted_states.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class MicrostatesTest : public QObject {
    Q_OBJECT

    static Microstates analysed(const Recording& recording, const std::optional<MapSet>& given = {}) {
        return analyseMicrostates(recording, recording.span(), {.clustering = {.starts = 10}}, given);
    }

private slots:
    void piecesAddUpToTheWhole() {
        const test::PlantedStates planted(130, 4);
        const Microstates pieced =
            analyseMicrostates(planted.recording(), {0, 130}, {.screening = {0, 0, false}}, planted.truth);
        const Segmentation whole = backfit(asMatrix(planted.microvolts), 250, planted.truth.maps);
        QCOMPARE(pieced.pool.foundCount, peakTopographies(asMatrix(planted.microvolts)).rows());
        QCOMPARE(pieced.statistics.transitions, stateStatistics(whole, 4, 250).transitions);
        QCOMPARE(pieced.statistics.durationSeconds, stateStatistics(whole, 4, 250).durationSeconds);
        QCOMPARE(traceStates(pieced, {0, 130})[1].labels,
                 std::vector(whole.labels.begin() + 15000, whole.labels.begin() + 30000));
    }

    void leavesOutBrokenChannelsAndArtefact() {
        test::PlantedStates planted(30);
        std::ranges::fill(planted.microvolts.channel(3), 40.0F);
        std::ranges::fill(planted.microvolts.channel(4), NAN);
        std::ranges::fill(planted.microvolts.channel(8).subspan(2600, 30), 900.0F);
        planted.microvolts.channel(9)[5100] = NAN;
        Recording recording = planted.recording();
        recording.channels[18].bad = true;

        const Microstates result = analysed(recording);
        QCOMPARE(result.scalp.warnings,
                 (QStringList{"O2 was left out: marked bad", "F3 was left out: flat signal",
                              "Fz was left out: values that are not numbers"}));
        QCOMPARE(result.maps.electrodes.size(), 16);
        QCOMPARE(result.maps.names, planted.truth.names);
        COMPARE_NEAR(result.leftOutSeconds, 2.5, 0.5);
        QCOMPARE(traceStates(result, {10, 2})[0].labels[110], leftOutState);
    }

    void keepsArtefactWhenThereIsNothingElse() {
        test::PlantedStates planted(10);
        asMatrix(planted.microvolts) *= 100;
        const Microstates result = analysed(planted.recording());
        QCOMPARE(result.scalp.warnings, QStringList{artefactKeptWarning()});
        QCOMPARE(result.statistics.seconds, 10.0);
    }

    void saysWhyThereAreNoMaps() {
        const auto problemWith = [](const Recording& recording) {
            return test::errorOf([&] { analysed(recording); });
        };
        VERIFY_CONTAINS(problemWith(recordingFromSamples(tenTwentyElectrodes(), {19, 2500, 250})), "flat");
        const QStringList pairs = QString("Fp1-F7 F7-T7 T7-P7 P7-O1 Fp2-F8 F8-T8 T8-P8 P8-O2").split(' ');
        VERIFY_CONTAINS(problemWith(recordingFromSamples(pairs, {8, 2500, 250})), "only bipolar");
        VERIFY_CONTAINS(problemWith(test::PlantedStates(0.1).recording()), "peaks");
    }

    void savedMapsFitAnotherCap() {
        QStringList cap;
        for (const Electrode& electrode : allElectrodes()) {
            if (electrode.z >= 0)
                cap << electrode.name;
        }
        QVERIFY(cap.size() > 64);
        const QTemporaryDir folder;
        saveMapSet(folder.filePath("maps.json"), analysed(test::PlantedStates(20).recording()).maps);
        const test::PlantedStates dense(10, 1, cap);
        const Microstates result = analysed(dense.recording(), loadMapSet(folder.filePath("maps.json")));
        QCOMPARE(result.maps.names, dense.truth.names);
        QVERIFY(dense.worstRecovery(result.maps.maps) > 0.98);
        QVERIFY(dense.worstRecovery(analysed(dense.recording()).maps.maps) > 0.98);
    }

    void refusesDamagedMaps() {
        const QTemporaryDir folder;
        const auto problemWith = [&](const QByteArray& electrode, const QByteArray& map) {
            writeFileAtomically(folder.filePath("m"),
                                R"({"format": "nasion-microstate-maps", "version": 1, "names": ["", ""],)"
                                R"("electrodes": ["C3", "C4", ")" +
                                    electrode + R"("], "maps": [[1, 2, 3], )" + map + "]}");
            return test::errorOf([&] { loadMapSet(folder.filePath("m")); });
        };
        QCOMPARE(problemWith("Cz", "[3, 1, 2]"), "");
        VERIFY_CONTAINS(problemWith("X9", "[3, 1, 2]"), "X9");
        VERIFY_CONTAINS(problemWith("Cz", "[3, 1]"), "map 2 does not have");
        VERIFY_CONTAINS(problemWith("Cz", "[1, 1, 1]"), "map 2 is flat");
    }

    void aPoorMatchStaysUnnamed() {
        Matrix maps = randomMaps(2, 19, 5);
        maps.row(1) = -templateMaps(tenTwentyElectrodes()).maps.row(2);
        const MapSet named = nameMaps(tenTwentyElectrodes(), maps);
        QCOMPARE(named.names, (QStringList{"C", ""}));
        QCOMPARE(named.labels(), (QStringList{"C", "2"}));
    }

    void aGroupPoolsUnlikeRecordings() {
        const test::PlantedStates full(15);
        const test::PlantedStates partial(15, 1, tenTwentyElectrodes().first(17), 2);
        const std::vector<Excerpt> members{{"a", [&] { return full.recording(); }, {}, "normal"},
                                           {"b", [&] { return partial.recording(); }, {}, "abnormal"},
                                           {"c", []() -> Recording { throw Error("unreadable"); }}};
        QStringList warnings;
        const PeakPool pool = poolGroupPeaks(members, {1, 30}, 1, warnings);
        QCOMPARE(warnings, QStringList{"c was skipped: unreadable"});
        QCOMPARE(pool.electrodes, tenTwentyElectrodes());
        const MapSet maps = fitMaps(pool, {.starts = 10});
        QVERIFY(full.worstRecovery(maps.maps) > 0.98);
        const TunedMaps tuned = tuneMaps(pool, maps);
        QVERIFY(tuned.classes.contains("normal") && tuned.classes.contains("abnormal"));
        QVERIFY(!tuned.after.maps.isApprox(tuned.before.maps));
    }
};

NASION_TEST(MicrostatesTest)
#include "microstates_test.moc"
