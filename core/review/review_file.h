#pragma once

#include "core/review/review.h"

namespace nasion {

inline const QString reviewFileSuffix = QStringLiteral(".nasion-review");
constexpr qint64 reviewFileLimitBytes = qint64(256) << 20;

/// The content of a review file; docs/formats/review.md describes it.
struct ReviewFile {
    QString fingerprint;
    /// The recording's name; in the user's data folder, its whole path.
    QString recording;
    Review review;
    /// Only in the user's data folder: what the file beside the recording held when this one was saved.
    std::optional<Review> base = {};
};

struct ReviewSummary {
    ReviewStatus status = ReviewStatus::NotStarted;
    int markCount = 0;
    int acceptedCount = 0;
    int rejectedCount = 0;
    /// Why a review file was not used; empty when all is well.
    QString problem = {};
};

ReviewSummary summaryOf(const Review& review);

/// Throws when the file is damaged or from a newer version.
ReviewFile readReviewFile(const QString& path);
QByteArray reviewFileBytes(const ReviewFile& file);

/// From the file's first line alone. Empty unless that is sound and has this fingerprint.
std::optional<ReviewSummary> peekReviewSummary(const QString& path, const QString& fingerprint);

} // namespace nasion
