#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/study/sweep/run_sweep.h"
#include "core/study/sweep/sweep_output.h"
#include "tests/core/study/planted_study.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QDir>
#include <QTemporaryDir>

#include <atomic>

using namespace nasion;

class SweepTest : public QObject {
    Q_OBJECT

    std::atomic<int> m_prepared = 0;

    /// A stage for each feature alone.
    SweepPlan plan(const test::PlantedStudy& planted,
                   const std::vector<ClassifierSpec>& classifiers = {{"bayes"}, {"knn"}}) {
        SweepPlan made{planted.cases, {"feature", "classifier"}, {}};
        for (int feature = 0; feature < planted.features.cols(); ++feature) {
            const auto column = [this, &planted, feature](const Training&) {
                ++m_prepared;
                return std::make_shared<const Matrix>(planted.features.col(feature));
            };
            made.stages.push_back(classifierStage(planted.study, planted.cases, {QString::number(feature)},
                                                  column, classifiers));
        }
        return made;
    }

    static QJsonObject repeatable(const Study& study, const SweepResult& result) {
        QJsonObject json{{"friedman", sweepToJson(study, result)["friedman"]}};
        for (const SweepRow& row : result.rows)
            json[row.settings.join(' ')] = figureValue(row.figures, "auc");
        json["nested"] = result.nested ? figureValue(result.nested->result.figures, "auc") : -1;
        return json;
    }

private slots:
    void init() { m_prepared = 0; }

    void findsThePlantedFeatureAndSharesItsStages() {
        test::PlantedStudy planted(60, 1, 3);
        planted.study.validation.repeats = 2;
        const SweepResult result = runSweep(planted.study, plan(planted), {}, {});
        QCOMPARE(result.rows.size(), 8);
        QCOMPARE(m_prepared, 4 * (10 + 5 * 3));
        QCOMPARE(result.rows[result.winner].settings.first(), "0");
        QVERIFY(result.nested && figureValue(result.nested->result.figures, "accuracy") > 0.85);
        QCOMPARE(result.comparisons.size(), 3);
        QVERIFY(result.comparisons[0].friedman.test.p < 0.001);
        QCOMPARE(result.comparisons[0].friedman.meanRanks[0], 1);
        QVERIFY(result.comparisons[0].pairs[0].holmP < 0.05);

        planted.features = Matrix(planted.features.col(0));
        QCOMPARE(figureValues(result.rows[0].folds, "auc"),
                 figureValues(planted.evaluate("bayes").foldFigures(), "auc"));
    }

    void theNestedEstimateSeesThroughALuckyWinner() {
        std::vector<double> winners;
        std::vector<double> nested;
        for (int seed = 1; seed <= 8; ++seed) {
            test::PlantedStudy planted(20, 1, 0, 60, seed);
            const SweepResult result = runSweep(planted.study, plan(planted, {{"bayes"}}), {}, {});
            winners.push_back(figureValue(result.rows[result.winner].figures, "accuracy"));
            nested.push_back(result.nested ? figureValue(result.nested->result.figures, "accuracy") : 1);
        }
        QVERIFY(finiteMean(winners) > 0.72);
        COMPARE_NEAR(finiteMean(nested), 0.5, 0.12);
    }

    void resumesAndShardsToTheSameResult() {
        test::PlantedStudy planted(20, 1, 1, 2);
        const SweepPlan made = plan(planted);
        const QJsonObject whole = repeatable(planted.study, runSweep(planted.study, made, {}, {}));
        const int parts = m_prepared.exchange(0);

        const QTemporaryDir folder;
        std::stop_source stop;
        const Progress interrupted(stop.get_token(), [&](double fraction, const QString&) {
            if (fraction > 0.5)
                stop.request_stop();
        });
        setThreadCount(1);
        QVERIFY_THROWS_EXCEPTION(Cancelled, runSweep(planted.study, made, {folder.path()}, interrupted));
        setThreadCount(0);
        for (int shard = 0; shard < 3; ++shard)
            runSweepShard(planted.study, made, {folder.path()}, shard, 3, {});
        QVERIFY(m_prepared.exchange(0) <= parts + 1);
        writeFileAtomically(QDir(folder.path()).entryInfoList(QDir::Files).first().filePath(), "{");
        QCOMPARE(repeatable(planted.study, runSweep(planted.study, made, {folder.path()}, {})), whole);
        QCOMPARE(m_prepared.exchange(0), 1);

        planted.study.options["changed"] = "yes";
        runSweep(planted.study, made, {folder.path()}, {});
        QCOMPARE(m_prepared, parts);
    }

    void writesTablesWithTestSharesAndFailedRows() {
        test::PlantedStudy planted(20, 1, 3, 2);
        SweepPlan made = plan(planted);
        made.testShares = {0.2, 0.5, 0.8};
        made.stages.push_back(
            {{"=none"}, {{"knn"}}, [](const Training&) -> VariantFitter { throw Error("no, clusters"); }});
        const SweepResult result = runSweep(planted.study, made, {}, {});
        QCOMPARE(result.rows[1].settings, (QStringList{"0", "bayes", "0.5"}));
        QCOMPARE(result.rows[1].confusion.total(), 10);
        QCOMPARE(result.comparisons.front().friedman.blockCount, 3);

        const QTemporaryDir folder;
        writeSweep(folder.path(), planted.study, result);
        const QList<QByteArray> lines =
            readFile(folder.filePath("results.csv"), 1 << 20).trimmed().split('\n');
        QCOMPARE(lines.size(), 16);
        QVERIFY(lines.first().startsWith("feature,classifier,test_share,auc,accuracy,"));
        QVERIFY(lines.last().startsWith("'=none,knn,0.8,,") && lines.last().endsWith("\"no, clusters\""));
        const auto unzipped =
            test::runProgram("/usr/bin/python3",
                             {"-m", "zipfile", "-e", folder.filePath("sweep.xlsx"), folder.filePath("book")});
        if (unzipped.status < 0)
            QSKIP("needs Python to unpack the workbook");
        VERIFY_CONTAINS(readFile(folder.filePath("book/xl/sharedStrings.xml"), 1 << 20), "<t>=none</t>");
        const QByteArray sheet = readFile(folder.filePath("book/xl/worksheets/sheet1.xml"), 1 << 20);
        QVERIFY(sheet.contains("<c r=\"C16\"><v>0.8</v>") && !sheet.contains("<f>"));
    }
};

NASION_TEST(SweepTest)
#include "sweep_test.moc"
