#pragma once

#include "core/base/time_span.h"

#include <QJsonObject>
#include <QStringList>

#include <cmath>
#include <memory>
#include <span>
#include <vector>

namespace nasion {

/// A machine's suggestion. What a person decides about it lives in the review file.
struct Finding {
    /// Stable and never translated: "sz", "spike", "abnormal", ...; see finding_types.h.
    QString type;
    TimeSpan span;
    /// From 0 to 1.
    double confidence = 0;
    /// Derivations ("F7-T7") or electrodes ("F8"), the leading one first. Empty means all.
    QStringList channels;
    /// One line, for a clinician.
    QString reason;
    /// Whatever else its analysis and its views share. A "group" text makes the list group by it.
    QJsonObject details = {};

    bool operator==(const Finding&) const = default;
};

/// Values along the recording. Row r covers `stepSeconds` from r times that; NaN is "not analysed".
struct Track {
    QString name;
    double stepSeconds = 1;
    int width = 1;
    /// Whether it is a column of the scores table, which needs a width of 1.
    bool isScore = false;
    /// A chunk's part of a track starts here; a whole track starts at 0.
    int firstRow = 0;
    std::vector<float> values = {};

    int rowCount() const { return int(values.size()) / width; }
    std::span<const float> row(int index) const {
        return std::span(values).subspan(std::size_t(index) * width, width);
    }
    /// NaN outside the track.
    float valueAt(double seconds, int column = 0) const;
};

/// In years, with both ends.
struct AgeRange {
    double youngestYears = 0;
    double oldestYears = INFINITY;

    bool contains(double years) const { return years >= youngestYears && years <= oldestYears; }
    bool operator==(const AgeRange&) const = default;
};

/// A model's account of itself, shown wherever its findings are.
struct ModelCard {
    struct Figure {
        QString name;
        QString value;
    };

    QString title;
    QString summary;
    QString trainingData;
    QString validation;
    std::vector<Figure> figures;
    QStringList limits;
    QStringList credits;
    /// Those that it can speak for. It is not applied to a patient of another age.
    AgeRange ages = {};
};

struct AnalysisInfo {
    /// Stable and never translated: "seizure", "trends", ...
    QString id;
    QString title;
    /// Changes whenever results would: it names the code's revision and the model.
    QString version;
    /// Findings below this are kept, but shown only when the user raises the sensitivity.
    double threshold = 0.5;
    ModelCard card = {};
};

enum class AnalysisState { Running, Complete, Stopped, NotAnalysed };

struct RecordingContext;

struct AnalysisResult {
    AnalysisInfo info;
    AnalysisState state = AnalysisState::Running;
    /// Completes "Not analysed, because ...".
    QString whyNot;
    /// What was left out or assumed, in whole sentences, for the reader of the findings.
    QStringList notes;
    /// One line about the whole recording, such as its probability; often empty.
    QString headline;
    /// Sorted by onset.
    std::vector<Finding> findings;
    std::vector<Track> tracks;
    /// Goes into the summary file, under the analysis's id.
    QJsonObject summary;
    /// Set only while an analysis that readsContext() concludes.
    std::shared_ptr<const RecordingContext> context = {};
    /// NotAnalysed on purpose, since it does not hold for this age or in sleep. Nothing went wrong.
    bool withheld = false;

    const Track* track(const QString& name) const;
};

} // namespace nasion
