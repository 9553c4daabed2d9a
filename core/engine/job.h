#pragma once

#include "core/base/progress.h"

#include <memory>
#include <type_traits>

class QObject;

namespace nasion {

/// Runs one piece of work at a time off its owner's thread, and delivers only the newest result.
/// Starting again, cancelling and destroying never wait, so the work must own (capture by value) all it uses.
class Job {
public:
    /// Lets the work run something on the owner's thread, unless the job has moved on by then.
    using Post = std::function<void(std::function<void()>)>;

    Job();
    ~Job();
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    /// Both are called on the owner's thread.
    std::function<void(double fraction, const QString& step)> onProgress;
    std::function<void(const QString& message)> onError;

    /// `work(progress)` or `work(progress, post)` runs in the background; then `done(result)` runs here.
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)](const Progress& progress,
                                                                const Post& post) mutable {
            const auto run = [&] {
                if constexpr (std::is_invocable_v<Work&, const Progress&>)
                    return work(progress);
                else
                    return work(progress, post);
            };
            return std::function<void()>([result = std::make_shared<decltype(run())>(run()), done]() mutable {
                done(std::move(*result));
            });
        });
    }

    void cancel();
    bool running() const { return m_run != nullptr; }
    /// Whether any job of the program has yet to deliver.
    static bool anyRunning();

private:
    struct Run;

    void launch(std::function<std::function<void()>(const Progress&, const Post&)> work);

    std::unique_ptr<QObject> m_receiver;
    std::shared_ptr<Run> m_run;
};

} // namespace nasion
