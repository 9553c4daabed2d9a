#pragma once

#include "core/analysis/reconcile/reconcile.h"
#include "core/base/span_index.h"

#include <QObject>

#include <functional>
#include <memory>

namespace nasion {

using SharedResult = std::shared_ptr<const AnalysisResult>;

/// A finding with the result that it belongs to, which this keeps alive.
struct FindingRef {
    SharedResult result;
    const Finding* finding = nullptr;
    /// See ListedFinding.
    std::shared_ptr<const Finding> restated = {};

    /// What to draw and name. Decisions go by the finding itself.
    const Finding& shown() const { return restated ? *restated : *finding; }
    const Finding* operator->() const { return finding; }
    const Finding& operator*() const { return *finding; }
};

/// How a person's decision changes the way a finding is drawn.
struct FindingLook {
    /// Follows the finding's name: "✓", "rejected", ...
    QString remark = {};
    bool muted = false;
};

/// The findings that pass the sensitivity, reconciled into rows in time order, and the one that is being
/// looked at.
class FindingList : public QObject {
    Q_OBJECT

public:
    /// The rows, without what is folded under them.
    const std::vector<FindingRef>& all() const { return m_findings; }
    const std::vector<FindingRef>& foldedUnder(int index) const { return m_folded[index]; }
    /// Its rows, and what is folded under each, are in the same order as those two.
    const Reconciled& reconciled() const { return m_reconciled; }
    std::vector<int> indicesIn(const TimeSpan& span) const { return m_spans.touching(span); }
    /// The row of the same finding, or of the one that replaced it in a newer result; -1 when there is none.
    int indexOf(const FindingRef& finding) const;

    const std::vector<SharedResult>& results() const { return m_results; }
    void setResults(std::vector<SharedResult> results);
    /// An analysis's result for its trend and its rates: for spikes, the one between the seizures. May be
    /// null.
    SharedResult shownResult(const QString& id) const;
    /// The review's, since a rejected finding hides no other.
    void setDecisions(std::span<const Decision> decisions);

    double sensitivity() const { return m_sensitivity; }
    void setSensitivity(double sensitivity);
    /// Whether blinks and artefacts are listed too.
    bool showsOnRequest() const { return m_showsOnRequest; }
    void setShowsOnRequest(bool shown);

    /// The current finding's row, or the row that it is folded under; -1 when there is none.
    int currentIndex() const { return m_current.row; }
    /// Its place among those folded under that row; -1 for the row itself.
    int currentFolded() const { return m_current.folded; }
    const FindingRef* current() const;
    void setCurrent(int index);
    /// Makes it current, and brings it into view.
    void choose(int index);
    void chooseFolded(int index, int folded);
    /// The next (+1) or previous (-1) after the current one, if that is on `page`, or else from the page.
    /// It goes through what is folded under a row only from within.
    void step(int direction, const TimeSpan& page);

    FindingLook lookOf(const FindingRef& finding) const {
        return m_lookOf ? m_lookOf(finding) : FindingLook();
    }
    /// Emit looksChanged() whenever its answers change.
    void setLookProvider(std::function<FindingLook(const FindingRef&)> provider) {
        m_lookOf = std::move(provider);
    }

signals:
    /// Indices from before are void.
    void changed();
    void currentChanged();
    void chosen(const nasion::FindingRef& finding);
    void looksChanged();

private:
    struct Place {
        int row = -1;
        int folded = -1;

        bool operator==(const Place&) const = default;
    };

    void rebuild();
    Place placeOf(const FindingRef& finding) const;
    /// False when there is no such place.
    bool moveTo(Place place);

    std::vector<SharedResult> m_results;
    std::vector<Decision> m_decisions;
    Reconciled m_reconciled;
    std::vector<FindingRef> m_findings;
    std::vector<std::vector<FindingRef>> m_folded;
    SpanIndex m_spans;
    double m_sensitivity = defaultSensitivity;
    bool m_showsOnRequest = false;
    Place m_current;
    std::function<FindingLook(const FindingRef&)> m_lookOf;
};

} // namespace nasion
