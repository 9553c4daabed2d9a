#include "core/base/progress.h"

#include "core/base/error.h"

namespace nasion {

Progress::Progress(std::stop_token stop, Listener listener)
    : m_stop(std::move(stop)), m_listener(std::move(listener)) {}

void Progress::throwIfCancelled() const {
    if (cancelled())
        throw Cancelled();
}

void Progress::report(double fraction, const QString& step) const {
    throwIfCancelled();
    if (m_listener)
        m_listener(fraction, step);
}

Progress Progress::part(double from, double to) const {
    if (!m_listener)
        return *this;
    return Progress(m_stop, [listener = m_listener, from, to](double fraction, const QString& step) {
        listener(from + fraction * (to - from), step);
    });
}

} // namespace nasion
