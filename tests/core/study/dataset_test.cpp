#include "core/base/files.h"
#include "core/recording/memory_recording.h"
#include "core/recording/open_recording.h"
#include "core/recording/write_edf.h"
#include "core/review/review_store.h"
#include "core/study/item_features.h"
#include "tests/support/test.h"

#include <QDir>
#include <QFileInfo>
#include <QTemporaryDir>

#include <atomic>
#include <numeric>

using namespace nasion;

class DatasetTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;

    QString write(const QString& name, const QByteArray& content = "recording") {
        QString path = m_folder->filePath(name);
        makeFolder(QFileInfo(path).path());
        writeFileAtomically(path, content);
        return path;
    }

    /// "subject label split" for each item.
    static QStringList summary(const Dataset& dataset) {
        QStringList lines;
        for (const DatasetItem& item : dataset.items)
            lines.append(
                QStringList{item.subject, item.label, QStringList{"", "train", "eval"}[int(item.split)]}
                    .join(' ')
                    .simplified());
        return lines;
    }

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void recognisesLayouts_data() {
        QTest::addColumn<QStringList>("files");
        QTest::addColumn<QStringList>("expected");
        QTest::newRow("TUAB") << QStringList{"v3/edf/eval/abnormal/01_tcp_ar/aaab_s001_t000.edf",
                                             "v3/edf/train/abnormal/01_tcp_ar/aaac_s001_t000.edf",
                                             "v3/edf/train/normal/01_tcp_ar/000/s002_2013/aaac_s002_t001.edf"}
                              << QStringList{"aaab abnormal eval", "aaac abnormal train",
                                             "aaac normal train"};
        QTest::newRow("NMT") << QStringList{"abnormal/eval/0000007.edf", "normal/train/0000001.edf"}
                             << QStringList{"0000007 abnormal eval", "0000001 normal train"};
        QTest::newRow("CHB-MIT") << QStringList{"chb01/chb01_03.edf", "chb17/chb17b_63.edf",
                                                "chb21/chb21_19.edf"}
                                 << QStringList{"chb01", "chb17", "chb01"};
        QTest::newRow("BIDS") << QStringList{"sub-01/ses-1/eeg/sub-01_ses-1_task-a_eeg.edf",
                                             "sub-02/eeg/sub-02_eeg.bdf",
                                             "derivatives/sub-01/eeg/sub-01_eeg.edf"}
                              << QStringList{"sub-01", "sub-02"};
        QTest::newRow("a folder for each class")
            << QStringList{"Coma/ana/1.edf", "Coma/ana/2.EDF", "Coma/._b.edf", "awake/b.edf",
                           "awake/notes.txt"}
            << QStringList{"ana Coma", "ana Coma", "b awake"};
        QTest::newRow("a folder of recordings")
            << QStringList{"PN00/a.edf", "PN00/b.edf", "PN01/c.edf"} << QStringList{"PN00", "PN00", "PN01"};
    }

    void recognisesLayouts() {
        QFETCH(QStringList, files);
        QFETCH(QStringList, expected);
        for (const QString& name : files)
            write(name);
        const Dataset dataset = openDataset(m_folder->path());
        QCOMPARE(dataset.layout, QTest::currentDataTag());
        QCOMPARE(summary(dataset), expected);
    }

    void bidsGivesClassesAndEvents() {
        write("sub-01/eeg/sub-01_task-a_eeg.edf");
        write("sub-01/eeg/sub-01_task-a_events.tsv", "onset\tduration\teventType\n12.5\t30\tsz_foc\n");
        write("sub-02/eeg/sub-02_task-a_eeg.edf");
        write("participants.tsv", "participant_id\tage\tGroup\nsub-01\t70\tA\nsub-02\tn/a\tC\n");
        const Dataset dataset = openDataset(m_folder->path());
        QCOMPARE(summary(dataset), (QStringList{"sub-01 A", "sub-02 C"}));
        QCOMPARE(dataset.classNames(), (QStringList{"C", "A"}));
        QCOMPARE(dataset.items[0].events.size(), 1);
        QVERIFY(dataset.items[0].events[0].span == (TimeSpan{12.5, 30}));
        QCOMPARE(dataset.items[0].events[0].text, "sz_foc");
    }

    void aChbMitSummaryGivesEachFileItsSeizures() {
        write("chb01/chb01_01.edf");
        write("chb01/chb01_03.edf");
        write("chb01/chb01-summary.txt",
              "Data Sampling Rate: 256 Hz\n\nFile Name: chb01_01.edf\nNumber of Seizures in File: 0\n\n"
              "File Name: chb01_03.edf\nNumber of Seizures in File: 1\nSeizure Start Time: 2996 seconds\n"
              "Seizure End Time: 3036 seconds\n");
        const Dataset dataset = openDataset(m_folder->path());
        QCOMPARE(dataset.items.size(), 2);
        QVERIFY(dataset.items[0].events.empty());
        QCOMPARE(dataset.items[1].events.size(), 1);
        QVERIFY(dataset.items[1].events[0].span == (TimeSpan{2996, 40}));
    }

    void aTableBesideRecordingsGivesTheirClasses() {
        for (const char* name : {"S01.edf", "S02.edf", "S100.edf"})
            write(name);
        write("README.txt", "Three recordings.");
        write("gold.csv", "Sample;Epileptiform\n1;1\n2;0\n100;1\n");
        QCOMPARE(summary(openDataset(m_folder->path())), (QStringList{"S01 1", "S02 0", "S100 1"}));
    }

    void aManifestReadsHoweverItWasSaved() {
        write("data/a.edf");
        write("data/b.edf");
        const QString manifest =
            write("list.csv", "\xEF\xBB\xBFMy cohort\r\n Path ;Subject;Label;Split;Site\r\n"
                              "data\\a.edf;P1;Normal;Train;north\r\n;;;;\r\ndata/b;p1;normal ;test;n/a\r\n"
                              "data/gone.edf;P3;abnormal;;\r\n./data/a.edf;P1;normal;train;\r\n");
        const Dataset dataset = openDatasets({manifest, manifest});
        QCOMPARE(summary(dataset), (QStringList{"P1 Normal train", "P1 Normal eval"}));
        QCOMPARE(dataset.items[0].columns.value("site"), "north");
        QVERIFY(dataset.skipped.front().path.endsWith("gone.edf"));
    }

    void badInputIsNamed() {
        const auto problem = [](const QString& path) { return test::errorOf([&] { openDataset(path); }); };
        VERIFY_CONTAINS(problem(m_folder->filePath("none")), "no such file or folder");
        VERIFY_CONTAINS(problem(m_folder->path()), "no EDF or BDF");
        write("a.edf");
        VERIFY_CONTAINS(problem(write("1.tsv", "name\tlabel\na.edf\tx\n")), "heading \"path\"");
        VERIFY_CONTAINS(problem(write("2.tsv", "path\tlabel\na.edf\tx\na.edf\ty\n")),
                        "both as \"x\" and as \"y\"");
        VERIFY_CONTAINS(problem(write("3.tsv", "path\tsplit\na.edf\tmaybe\n")), "train or eval");
        write("b.edf");
        write("b_events.tsv", QByteArray("\0\1\2", 3));
        const Dataset dataset = openDataset(write("4.tsv", "path\tlabel\na.edf\tx\nb.edf\tx\n"));
        QCOMPARE(dataset.items.size(), 1);
        VERIFY_CONTAINS(dataset.skipped.front().reason, "b_events.tsv");
        Study study{{}, {}, dataset};
        VERIFY_CONTAINS(test::errorOf([&] { keepLabelledItems(study); }), "one class only (x)");
    }

    void featuresAreCachedByContentAndBadFilesSkipped() {
        write("set/a.edf", "1");
        write("set/b.edf", "bad");
        write("set/c.edf", "3");
        std::atomic<int> computed = 0;
        const auto run = [&](const QString& recipe) {
            Study study{.task = {},
                        .preset = {},
                        .dataset = openDataset(m_folder->filePath("set")),
                        .cacheFolder = m_folder->filePath("cache")};
            computed = 0;
            const auto extract = [&](const DatasetItem& item, const Progress&) {
                const QByteArray content = readFile(item.path, 99);
                if (content == "bad")
                    throw Error(item.path, "not an EDF file");
                ++computed;
                return ItemFeatures{{Matrix(0, 2), Matrix::Constant(2, 3, content.toFloat())},
                                    {{"text", QString(content)}}};
            };
            const ItemFeatures last = extractFeatures(study, recipe, extract, {}).back();
            return QString("%1 %2 %3 %4")
                .arg(last.item)
                .arg(last.matrices[1].sum())
                .arg(last.info["text"].toString(), study.dataset.skipped[0].reason);
        };
        QCOMPARE(run("one"), "2 18 3 not an EDF file");
        QCOMPARE(run("one"), "2 18 3 not an EDF file");
        QCOMPARE(computed, 0);
        write("set/c.edf", "10");
        QCOMPARE(run("one"), "2 60 10 not an EDF file");
        QCOMPARE(computed, 1);
        run("two");
        QCOMPARE(computed, 2);
        for (const QFileInfo& entry : QDir(m_folder->filePath("cache")).entryInfoList(QDir::Files))
            QVERIFY(QFile::resize(entry.filePath(), entry.size() - 1));
        QCOMPARE(run("two"), "2 60 10 not an EDF file");
        QCOMPARE(computed, 2);
    }

    void reviewsGiveClassesEventsAndKnownNegatives() {
        const auto review = [&](const QString& name, const Review& content) {
            const QString path = m_folder->filePath(name);
            SignalBlock samples(1, 200, 100);
            std::iota(samples.values.begin(), samples.values.end(), name.front().toLatin1());
            writeEdf(path, recordingFromSamples({"Cz"}, samples));
            const std::array edits{editBetween({}, content)};
            ReviewStore(openRecording(path)).save(edits);
        };
        Decision rejected;
        rejected.id = "1";
        rejected.verdict = Verdict::Rejected;
        rejected.type = "spike";
        rejected.span = {1, 0.1};
        Review finished;
        finished.decisions = {rejected};
        review("a.edf", finished);
        finished.completions = {{"reader", reviewTimeNow()}};
        review("b.edf", finished);
        finished.marks = {{{{0.5, 1}, "sz"}, "2"}};
        finished.overrides.emplace_back().bad = true;
        review("c.edf", finished);

        // Other tests may have reviewed recordings too.
        Dataset dataset = openDataset(reviewedDatasetName);
        std::erase_if(dataset.items,
                      [&](const DatasetItem& item) { return !item.path.startsWith(m_folder->path()); });
        QCOMPARE(summary(dataset), (QStringList{"a", "b normal", "c abnormal"}));
        const std::vector<MarkedEvent> events = openDataset(m_folder->path()).items[2].events;
        QCOMPARE(events.size(), 2);
        QVERIFY(dataset.items[1].columns != dataset.items[2].columns);
        QVERIFY(events[0].text == "sz" && !events[0].rejected && events[1].text == "spike" &&
                events[1].rejected);
    }

    void opensTheCorpus() {
        REQUIRE_CORPUS();
        const Dataset seizures = openDataset(test::corpusPath("seizure"));
        QCOMPARE(seizures.personCount(), 26);
        int count = 0;
        for (const DatasetItem& item : seizures.items)
            count += int(std::ranges::count_if(
                item.events, [](const MarkedEvent& event) { return event.text.startsWith("sz"); }));
        QCOMPARE(count, 99);
        QCOMPARE(openDataset(test::corpusPath("dementia")).classNames(), (QStringList{"normal", "abnormal"}));
    }
};

NASION_TEST(DatasetTest)
#include "dataset_test.moc"
