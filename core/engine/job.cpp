#include "core/engine/job.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QElapsedTimer>
#include <QPointer>
#include <QThreadPool>

#include <atomic>
#include <mutex>

namespace nasion {
namespace {

std::atomic<int> runningJobCount = 0;

/// Not the global pool: a page must never queue behind an analysis. It waits for its work when the program
/// ends.
QThreadPool& jobPool() {
    static QPointer<QThreadPool> pool;
    if (!pool) {
        pool = new QThreadPool(QCoreApplication::instance());
        pool->setMaxThreadCount(64);
    }
    return *pool;
}

} // namespace

struct Job::Run : std::enable_shared_from_this<Run> {
    std::stop_source stop;
    std::mutex mutex;
    /// Null once the job has moved on.
    QObject* receiver = nullptr;
    QElapsedTimer sinceProgress;

    void post(std::function<void()> action) {
        const std::scoped_lock lock(mutex);
        if (!receiver)
            return;
        const auto unlessStale = [run = shared_from_this(), action = std::move(action)] {
            if (!run->stop.stop_requested())
                action();
        };
        QMetaObject::invokeMethod(receiver, unlessStale, Qt::QueuedConnection);
    }

    bool progressIsDue() {
        const std::scoped_lock lock(mutex);
        if (sinceProgress.isValid() && !sinceProgress.hasExpired(50))
            return false;
        sinceProgress.start();
        return true;
    }
};

Job::Job() : m_receiver(std::make_unique<QObject>()) {}

Job::~Job() {
    cancel();
}

void Job::cancel() {
    const std::shared_ptr<Run> run = std::exchange(m_run, nullptr);
    if (!run)
        return;
    --runningJobCount;
    run->stop.request_stop();
    const std::scoped_lock lock(run->mutex);
    run->receiver = nullptr;
}

bool Job::anyRunning() {
    return runningJobCount > 0;
}

void Job::launch(std::function<std::function<void()>(const Progress&, const Post&)> work) {
    cancel();
    m_run = std::make_shared<Run>();
    m_run->receiver = m_receiver.get();
    ++runningJobCount;

    // `this` is used only inside posted actions, which never run after cancel().
    jobPool().start([this, run = m_run, work = std::move(work)] {
        const Progress progress(run->stop.get_token(), [this, run](double fraction, const QString& step) {
            if (!run->progressIsDue())
                return;
            run->post([this, fraction, step] {
                if (onProgress)
                    onProgress(fraction, step);
            });
        });
        const auto failure = [this](const QString& message) {
            return [this, message] {
                if (onError)
                    onError(message);
            };
        };
        std::function<void()> finish = [] {};
        try {
            finish = work(progress, [run](std::function<void()> action) { run->post(std::move(action)); });
        } catch (const Cancelled&) {
            // Nobody waits for the result.
        } catch (const std::bad_alloc&) {
            finish = failure(Tr::tr("there is not enough memory"));
        } catch (const std::exception& problem) {
            finish = failure(QString::fromUtf8(problem.what()));
        }
        run->post([this, finish = std::move(finish)] {
            cancel();
            finish();
        });
    });
}

} // namespace nasion
