#pragma once

#include "core/base/tr.h"
#include "core/recording/recording.h"
#include "core/review/review.h"
#include "ui/document/finding_list.h"
#include "ui/document/viewport.h"

namespace nasion {

constexpr int defaultMostTracePages = 200;

/// All that a report is made from.
struct ReportContent {
    /// Indexed, and with the review's overrides.
    const Recording& recording;
    const Review& review;
    /// In any state: a section must say so when its analysis did not run.
    std::vector<SharedResult> results;
    TraceSettings settings;
    double sensitivity = defaultSensitivity;
    int mostTracePages = defaultMostTracePages;
    /// Leaves out the header's names and dates and the file's name. What people wrote stays.
    bool hidesIdentity = false;

    QString identifying(const QString& text) const { return hidesIdentity ? Tr::tr("(hidden)") : text; }

    /// Null when that analysis was not asked for.
    const AnalysisResult* result(const QString& id) const {
        const auto found =
            std::ranges::find_if(results, [&](const SharedResult& next) { return next->info.id == id; });
        return found == results.end() ? nullptr : found->get();
    }
    Reconciled reconciledAt(double atSensitivity) const {
        return reconcile(results, {.sensitivity = atSensitivity, .decisions = review.decisions});
    }
    QString timeText(double seconds, int decimals = 0) const {
        return formatMoment(seconds, recording.start, settings.clockTime, decimals);
    }
};

} // namespace nasion
