#include "core/base/files.h"
#include "core/microstates/field_power.h"
#include "core/microstates/microstates.h"
#include "core/microstates/templates.h"
#include "core/recording/open_recording.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace nasion;

class MicrostateReferenceTest : public QObject {
    Q_OBJECT

    static QByteArray referenceFile(const QString& name) {
        return readFile(test::sharedPath("reference/" + name), 1 << 20);
    }

private slots:
    void initTestCase() { REQUIRE_CORPUS(); }

    void agreesWithPycrostates_data() {
        QTest::addColumn<QString>("method");
        QTest::addColumn<double>("allowedLoss");
        QTest::newRow("modified_kmeans_4") << "modified-kmeans" << 0.001;
        QTest::newRow("modified_kmeans_8") << "modified-kmeans" << 0.001;
        QTest::newRow("aahc_4") << "aahc" << 0.01;
    }
    void agreesWithPycrostates() {
        QFETCH(QString, method);
        QFETCH(double, allowedLoss);
        const QJsonDocument reference = QJsonDocument::fromJson(referenceFile("microstates.json"));
        const QJsonValue expected = reference[QTest::currentDataTag()];
        const int k = int(expected["maps"].toArray().size());
        const Recording recording = openRecording(test::corpusPath("dementia/sub-040.edf"));
        const MicrostateOptions options{
            {0, 0, false}, {clusterMethodFromId(method), k}, {.minimumSegmentMs = 0}};

        const Microstates own = analyseMicrostates(recording, recording.span(), options);
        qInfo("GEV at the peaks: %.5f", own.gevAtPeaks);
        QCOMPARE(own.pool.foundCount, reference["gfp_peaks"].toInt());
        QVERIFY(own.gevAtPeaks > expected["gev_at_peaks"].toDouble() - allowedLoss);

        MapSet given{reference["electrodes"].toVariant().toStringList(), Matrix(k, 19)};
        for (int cell = 0; cell < k * 19; ++cell)
            given.maps(cell / 19, cell % 19) = float(expected["maps"][cell / 19][cell % 19].toDouble());
        const Microstates fitted = analyseMicrostates(recording, recording.span(), options, given);
        const StateStatistics& statistics = fitted.statistics;
        for (int state = 0; state < k; ++state) {
            COMPARE_NEAR(statistics.gev[state], expected["gev"][state].toDouble(), 1e-4);
            COMPARE_NEAR(statistics.coverage[state], expected["coverage"][state].toDouble(), 1e-4);
            COMPARE_NEAR(statistics.occurrencePerSecond[state],
                         expected["occurrence_per_s"][state].toDouble(), 1e-4);
            COMPARE_NEAR(statistics.durationSeconds[state], expected["duration_s"][state].toDouble(), 1e-4);
            for (int next = 0; next < k; ++next)
                COMPARE_NEAR(statistics.transitions[state][next],
                             expected["transitions"][state][next].toDouble(), 1e-4);
        }
    }

    void templatesNameTheMetaMaps() {
        const QStringList lines =
            QString(referenceFile("metamaps.csv")).remove('\r').split('\n', Qt::SkipEmptyParts);
        const QStringList header = lines[0].split(',');
        for (const QString solution : {"k4_", "k5_", "k6_", "k7_"}) {
            const QStringList columns = header.filter(solution);
            MapSet published{{}, Matrix(columns.size(), lines.size() - 1)};
            for (int row = 1; row < lines.size(); ++row) {
                const QStringList cells = lines[row].split(',');
                published.electrodes << cells[0].section('/', 0, 0);
                for (int map = 0; map < columns.size(); ++map)
                    published.maps(map, row - 1) = cells[header.indexOf(columns[map])].toFloat();
            }
            for (const QStringList& electrodes : {published.electrodes, tenTwentyElectrodes()}) {
                const Matrix maps = atElectrodes(published, electrodes).maps;
                const MapSet named = nameMaps(electrodes, -maps.colwise().reverse());
                QCOMPARE(named.names, QStringList(columns).replaceInStrings(solution, ""));
                QVERIFY(mapCorrelations(named.maps, maps).diagonal().cwiseAbs().minCoeff() > 0.999);
                const double least = mapCorrelations(maps, templateMaps(electrodes).maps)
                                         .cwiseAbs()
                                         .rowwise()
                                         .maxCoeff()
                                         .minCoeff();
                qInfo("%s at %d electrodes: r is at least %.3f", qPrintable(solution), int(electrodes.size()),
                      least);
                QVERIFY(least > 0.93);
            }
        }
    }
};

NASION_TEST(MicrostateReferenceTest)
#include "microstate_reference_test.moc"
