#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"
#include "core/recording/derivation.h"
#include "core/review/review.h"

namespace nasion {

/// A patient is judged on nine stretches of 2 s at 200 Hz (Bissaro 2021).
constexpr int stretchesPerPatient = 9;
constexpr int stretchRateHz = 200;
constexpr int stretchSamples = 400;
constexpr double stretchSeconds = 2;
/// With this upper edge, only the rate limits a stretch's band.
constexpr double stretchFullBandHz = stretchRateHz / 2.0;

struct Stretches {
    /// In the order of time.
    std::vector<TimeSpan> spans;
    /// A row for each stretch, which holds one series after another.
    Matrix microvolts;
    /// How many of them the user marked.
    int markedCount = 0;
    /// What was assumed or repaired, in whole sentences.
    QStringList notes;
};

/// Whether an annotation asks for a stretch: its first word is "stretch", "trecho" or "tramo".
bool marksStretch(const QString& text);
/// The recording with a review's stretch marks among its annotations, where analyses look for them.
Recording withStretchMarks(Recording recording, const Review& review);
/// Those among the recording's annotations.
std::vector<TimeSpan> stretchMarksIn(const Recording& recording);

/// Up to nine stretches of the derivations, from 1 Hz to `highHz` and without mains hum: the marked ones,
/// and then clean ones spread over the recording. The work does not grow with the recording's length.
Stretches pickStretches(const Recording& recording, std::span<const Derivation> derivations,
                        std::span<const TimeSpan> marks, double highHz, const Progress& progress = {});

} // namespace nasion
