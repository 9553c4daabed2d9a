#include "core/engine/job.h"
#include "tests/support/test.h"

#include <QSemaphore>

using namespace nasion;

class JobTest : public QObject {
    Q_OBJECT

private slots:
    void deliversOnlyTheNewestResult() {
        Job job;
        std::vector<int> delivered;
        const auto gate = std::make_shared<QSemaphore>();
        const auto sawCancel = std::make_shared<std::atomic<bool>>(false);
        const auto keep = [&](int value) { delivered.push_back(value); };
        const auto slow = [gate, sawCancel](const Progress& progress) {
            gate->acquire();
            *sawCancel = progress.cancelled();
            return 1;
        };
        job.start(slow, keep);
        job.start([](const Progress&) { return 2; }, keep);
        gate->release();
        QTRY_VERIFY_WITH_TIMEOUT(*sawCancel && !Job::anyRunning(), 60000);
        QCOMPARE(delivered, std::vector{2});
    }

    void turnsAnExceptionIntoAMessage() {
        Job job;
        QString message;
        job.onError = [&](const QString& text) { message = text; };
        job.start([](const Progress&) -> int { throw Error("no such thing"); },
                  [](int) { QFAIL("delivered"); });
        QTRY_COMPARE_WITH_TIMEOUT(message, "no such thing", 60000);
        QVERIFY(!job.running());
    }

    void canBeDestroyedWhileItsWorkGoesOn() {
        const auto gate = std::make_shared<QSemaphore>();
        const auto ended = std::make_shared<QSemaphore>();
        bool called = false;
        const auto work = [gate, ended, &called](const Progress&, const Job::Post& post) {
            gate->acquire();
            post([&called] { called = true; });
            ended->release();
            return 0;
        };
        Job().start(work, [&](int) { called = true; });
        gate->release();
        ended->acquire();
        QCoreApplication::processEvents();
        QVERIFY(!called);
    }
};

NASION_TEST(JobTest)
#include "job_test.moc"
