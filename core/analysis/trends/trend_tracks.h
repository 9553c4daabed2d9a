#pragma once

#include <QString>

/// The tracks of the analysis "trends"; docs/methods/trends.md defines them.
namespace nasion::trends {

inline const QString analysisId = QStringLiteral("trends");

/// A row holds the density in dB re 1 µV²/Hz, from 0.5 Hz up in steps of 0.5 Hz.
inline const QString spectrogramLeft = QStringLiteral("spectrogram_left");
inline const QString spectrogramRight = QStringLiteral("spectrogram_right");
constexpr int spectrogramBins = 50;
constexpr double spectrogramTopHz = 25;

/// A row holds the lower and the upper margin, in µV from peak to peak.
inline const QString aeegLeft = QStringLiteral("aeeg_left");
inline const QString aeegRight = QStringLiteral("aeeg_right");

/// From -1 (all power on the left) to 1.
inline const QString asymmetry = QStringLiteral("asymmetry");
inline const QString suppressionRatio = QStringLiteral("suppression_ratio");
inline const QString alphaDeltaLeft = QStringLiteral("alpha_delta_left");
inline const QString alphaDeltaRight = QStringLiteral("alpha_delta_right");

/// The share of the channels with each fault.
inline const QString flat = QStringLiteral("flat");
inline const QString saturated = QStringLiteral("saturated");
inline const QString mains = QStringLiteral("mains");
inline const QString muscle = QStringLiteral("muscle");

} // namespace nasion::trends
