#pragma once

#include "core/analysis/finding_types.h"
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

    const Finding* operator->() const { return finding; }
    const Finding& operator*() const { return *finding; }
};

/// How a person's decision changes the way a finding is drawn.
struct FindingLook {
    /// Follows the finding's name: "✓", "rejected", ...
    QString remark = {};
    bool muted = false;
};

/// The findings that pass the sensitivity, in time order, and the one that is being looked at.
class FindingList : public QObject {
    Q_OBJECT

public:
    const std::vector<FindingRef>& all() const { return m_findings; }
    std::vector<int> indicesIn(const TimeSpan& span) const { return m_spans.touching(span); }
    /// The same finding, or the one that replaced it in a newer result; -1 when there is none.
    int indexOf(const FindingRef& finding) const;

    const std::vector<SharedResult>& results() const { return m_results; }
    void setResults(std::vector<SharedResult> results);

    double sensitivity() const { return m_sensitivity; }
    void setSensitivity(double sensitivity);
    /// Whether blinks and artefacts are listed too.
    bool showsOnRequest() const { return m_showsOnRequest; }
    void setShowsOnRequest(bool shown);

    /// -1 when there is none.
    int currentIndex() const { return m_current; }
    const FindingRef* current() const { return m_current < 0 ? nullptr : &m_findings[m_current]; }
    void setCurrent(int index);
    /// Makes it current, and brings it into view.
    void choose(int index);
    /// The next (+1) or previous (-1) after the current one, if that is on `page`, or else from the page.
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
    void rebuild();

    std::vector<SharedResult> m_results;
    std::vector<FindingRef> m_findings;
    SpanIndex m_spans;
    double m_sensitivity = defaultSensitivity;
    bool m_showsOnRequest = false;
    int m_current = -1;
    std::function<FindingLook(const FindingRef&)> m_lookOf;
};

} // namespace nasion
