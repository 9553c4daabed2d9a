#include "core/base/files.h"
#include "core/recording/write_edf.h"
#include "tests/core/microstates/planted_states.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace nasion;

class MeasureCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;
    QString path(const QString& name) const { return folder.filePath(name); }

private slots:
    void initTestCase() {
        for (const int seed : {1, 2})
            writeEdf(path(QString("%1.edf").arg(seed)),
                     test::PlantedStates(20, seed, tenTwentyElectrodes(), seed).recording());
        writeFileAtomically(path("manifest.tsv"), "path\tlabel\n1.edf\tnormal\n2.edf\tabnormal\n");
        writeEdf(path("flat.edf"), recordingFromSamples(tenTwentyElectrodes(), {19, 2500, 250}));
    }

    void microstatesKeepsItsContractAndReusesMaps() {
        const QJsonObject own = test::runCli({"microstates", path("1.edf"), "--k", "4", "--criteria", "2,6",
                                              "--save-maps", path("maps.json"), "--json"})
                                    .json();
        QCOMPARE(own["names"].toVariant().toStringList(), (QStringList{"A", "B", "C", "D"}));
        QCOMPARE(own["electrodes"].toVariant().toStringList(), tenTwentyElectrodes());
        for (const char* field : {"maps", "gev", "coverage", "occurrence_per_s", "duration_s", "transitions"})
            QCOMPARE(own[field].toArray().size(), 4);
        QVERIFY(own["gev_at_peaks"].toDouble() > 0.9);
        COMPARE_NEAR(own["duration_s"][0].toDouble(), 0.12, 0.015);
        QCOMPARE(own["suggested_k"].toInt(), 4);

        const QJsonObject other =
            test::runCli({"microstates", path("2.edf"), "--maps", path("maps.json"), "--json"}).json();
        COMPARE_NEAR(other["maps"][1][3].toDouble(), own["maps"][1][3].toDouble(), 1e-6);
        VERIFY_CONTAINS(test::runCli({"microstates", path("1.edf")}).output, "Coverage (%)");
    }

    void bandOffReproducesTheReference() {
        REQUIRE_CORPUS();
        const QJsonObject result = test::runCli({"microstates", test::corpusPath("dementia/sub-040.edf"),
                                                 "--k", "4", "--band", "off", "--min-segment", "0", "--json"})
                                       .json();
        QCOMPARE(result["gfp_peaks"].toInt(), 4814);
        COMPARE_NEAR(result["gev_at_peaks"].toDouble(), 0.80689, 0.001);
    }

    void aDatasetGivesGroupMapsAndClassMeans() {
        const QJsonObject group =
            test::runCli({"microstates", path("manifest.tsv"), "--lvq", "clustered", "--json"}).json();
        QCOMPARE(group["recordings"][1]["label"].toString(), "abnormal");
        QCOMPARE(group["lvq"]["before"]["names"].toVariant().toStringList(),
                 (QStringList{"A", "B", "C", "D"}));
        const QJsonObject means = test::runCli({"spectra", path("manifest.tsv"), "--json"}).json();
        QCOMPARE(means["classes"][0]["label"].toString(), "normal");
        QCOMPARE(means["classes"][1]["recordings"].toInt(), 1);
    }

    void spectraFindsTheRhythm() {
        const QJsonObject result = test::runCli({"spectra", path("1.edf"), "--from", "5", "--bands",
                                                 "slow:1-5,mid:5-15,ripple:200-300", "--json"})
                                       .json();
        QCOMPARE(result["analysed_s"].toDouble(), 15.0);
        QCOMPARE(result["channels"][0]["psd_uv2_per_hz"].toArray().size(),
                 result["frequencies_hz"].toArray().size());
        QVERIFY(result["regions"][4]["relative"]["mid"].toDouble() > 0.7);
        QVERIFY(result["regions"][4]["relative"]["ripple"].isNull());
        COMPARE_NEAR(result["posterior_dominant_hz"]["both"].toDouble(), 10.1, 0.3);
    }

    void namesWhatIsWrong_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        QTest::newRow("flat") << "microstates @flat.edf" << 1 << "flat.edf: no scalp maps";
        QTest::newRow("few peaks") << "microstates @1.edf --k 19 --to 0.4" << 1 << "k is 19";
        QTest::newRow("k") << "microstates @1.edf --k 20" << 2 << "--k";
        QTest::newRow("band") << "microstates @1.edf --band 30,1" << 2 << "--band";
        QTest::newRow("band above the rate") << "microstates @1.edf --band 200,300" << 1 << "250 Hz";
        QTest::newRow("onto the source") << "microstates @1.edf --save-maps @1.edf" << 1 << "1.edf";
        QTest::newRow("no classes") << "microstates @1.edf @2.edf --lvq random" << 1 << "two classes";
        QTest::newRow("past the end") << "spectra @1.edf --from 50" << 1 << "ends at 20 s";
        QTest::newRow("bands") << "spectra @1.edf --bands alpha" << 2 << "alpha:8-13";
    }
    void namesWhatIsWrong() {
        QFETCH(QString, line);
        QFETCH(QString, cause);
        const test::ProgramResult result =
            test::runCli(line.split(' ').replaceInStrings("@", path("") + "/"));
        QTEST(result.status, "status");
        VERIFY_CONTAINS(result.errors, cause);
        QCOMPARE(result.output, "");
    }
};

NASION_TEST(MeasureCommandsTest)
#include "measure_commands_test.moc"
