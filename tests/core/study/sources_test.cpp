#include "core/study/sources.h"
#include "tests/support/test.h"

using namespace nasion;

class SourcesTest : public QObject {
    Q_OBJECT

    Dataset m_dataset;
    Cases m_cases{{"normal", "abnormal"}};

    void add(const QString& subject, int label, const QString& dataset,
             const QMap<QString, QString>& columns = {}) {
        m_cases.list.push_back({int(m_dataset.items.size()), label});
        m_dataset.items.push_back(
            {.path = subject, .subject = subject, .dataset = dataset, .columns = columns});
    }

private slots:
    void initTestCase() {
        add("a", 0, "volunteers", {{"source", "North"}});
        add("b", 0, "volunteers", {{"source", "north"}});
        add("c", 0, "volunteers", {{"source", "referral"}, {"site", "South"}});
        add("a", 1, "clinic");
        add("d", 1, "clinic");
    }

    void aSourceIsTheSiteOrTheSourceOrTheDataSet() {
        QCOMPARE(sourcesOfCases(m_dataset, m_cases),
                 (QStringList{"North", "North", "South", "clinic", "clinic"}));
        QCOMPARE(sourcesOfCases(m_dataset, m_cases, {"volunteers"}).count("volunteers"), 3);
    }

    void aFoldKeepsOutItsSourceAndItsPeople() {
        const std::vector<Fold> folds = sourceFolds(m_dataset, m_cases, sourcesOfCases(m_dataset, m_cases));
        // Without the clinic, nobody abnormal would be left to learn from.
        QCOMPARE(folds.size(), 2);
        QCOMPARE(folds[0].test, (std::vector{0, 1}));
        QCOMPARE(folds[0].train, (std::vector{2, 4}));
        QCOMPARE(folds[1].test, std::vector{2});
        QCOMPARE(folds[1].train, (std::vector{0, 1, 3, 4}));
    }
};

NASION_TEST(SourcesTest)
#include "sources_test.moc"
