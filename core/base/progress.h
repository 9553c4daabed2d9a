#pragma once

#include <QString>

#include <functional>
#include <stop_token>

namespace nasion {

/// Lets long work say how far it is, and learn that it should stop. The default does neither.
class Progress {
public:
    /// Called from any thread, with the share done (0 to 1) and the current step, which may be empty.
    using Listener = std::function<void(double fraction, const QString& step)>;

    Progress() = default;
    explicit Progress(std::stop_token stop, Listener listener = {});

    bool cancelled() const { return m_stop.stop_requested(); }
    void throwIfCancelled() const;
    /// Also throws Cancelled, so a loop that reports can be stopped.
    void report(double fraction, const QString& step = {}) const;

    /// For a sub-task whose 0 to 1 is `from` to `to` of this one.
    Progress part(double from, double to) const;
    /// Stops with this one, and reports nothing.
    Progress silent() const { return Progress(m_stop); }

private:
    std::stop_token m_stop;
    Listener m_listener;
};

} // namespace nasion
