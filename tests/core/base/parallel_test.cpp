#include "core/base/parallel.h"
#include "core/base/progress.h"
#include "tests/support/test.h"

using namespace nasion;

class ParallelTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { setThreadCount(4); }
    void cleanupTestCase() { setThreadCount(0); }

    void visitsEveryIndexOnceWhenNested() {
        std::vector<int> visits(400);
        parallelFor(20,
                    [&](int outer) { parallelFor(20, [&](int inner) { ++visits[outer * 20 + inner]; }); });
        QCOMPARE(visits, std::vector<int>(400, 1));
    }

    void rethrowsTheFirstFailure() {
        const auto failFromTen = [](int index) {
            if (index >= 10)
                throw Error(QString::number(index));
        };
        QCOMPARE(test::errorOf([&] { parallelFor(100, failFromTen); }), "10");
    }

    void progressScalesAndCancels() {
        std::stop_source stop;
        double seen = 0;
        const Progress whole(stop.get_token(), [&](double fraction, const QString&) { seen = fraction; });
        whole.part(0.5, 1).report(0.5);
        QCOMPARE(seen, 0.75);
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, whole.part(0, 1).report(1));
    }
};

NASION_TEST(ParallelTest)
#include "parallel_test.moc"
