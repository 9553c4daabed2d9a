#include "ui/document/finding_list.h"

#include <algorithm>

namespace nasion {
namespace {

double onsetOfFinding(const FindingRef& finding) {
    return finding->span.onsetSeconds;
}

} // namespace

int FindingList::indexOf(const FindingRef& finding) const {
    int successor = -1;
    for (const int index : indicesIn(finding->span)) {
        const FindingRef& other = m_findings[index];
        if (other.result->info.id != finding.result->info.id || other->type != finding->type)
            continue;
        if (other->span == finding->span && other->channels == finding->channels)
            return index;
        if (successor < 0 && other.result != finding.result)
            successor = index;
    }
    return successor;
}

void FindingList::setResults(std::vector<SharedResult> results) {
    m_results = std::move(results);
    rebuild();
}

void FindingList::setSensitivity(double sensitivity) {
    if (std::exchange(m_sensitivity, sensitivity) != sensitivity)
        rebuild();
}

void FindingList::setShowsOnRequest(bool shown) {
    if (std::exchange(m_showsOnRequest, shown) != shown)
        rebuild();
}

void FindingList::rebuild() {
    const FindingRef previous = current() ? *current() : FindingRef();
    QStringList hiddenTypes;
    for (const FindingType& type : findingTypes()) {
        if (type.onRequest && !m_showsOnRequest)
            hiddenTypes.append(type.type);
    }
    m_findings.clear();
    for (const SharedResult& result : m_results) {
        const double threshold = thresholdAt(m_sensitivity, result->info);
        for (const Finding& finding : result->findings) {
            if (finding.confidence >= threshold && !hiddenTypes.contains(finding.type))
                m_findings.push_back({result, &finding});
        }
    }
    std::ranges::stable_sort(m_findings, {}, onsetOfFinding);
    m_spans.clear();
    for (const FindingRef& finding : m_findings)
        m_spans.add(finding->span);
    m_current = previous.finding ? indexOf(previous) : -1;
    emit changed();
    if (previous.finding)
        emit currentChanged();
}

void FindingList::setCurrent(int index) {
    if (index >= -1 && index < std::ssize(m_findings) && std::exchange(m_current, index) != index)
        emit currentChanged();
}

void FindingList::choose(int index) {
    setCurrent(index);
    if (index >= 0 && index == m_current)
        emit chosen(FindingRef(*current()));
}

void FindingList::step(int direction, const TimeSpan& page) {
    int next = m_current + direction;
    if (!current() || !(*current())->span.touches(page)) {
        const double fromSeconds = direction > 0 ? page.onsetSeconds : page.endSeconds();
        next =
            int(std::ranges::lower_bound(m_findings, fromSeconds, {}, onsetOfFinding) - m_findings.begin());
        next -= direction < 0 ? 1 : 0;
    }
    if (next >= 0)
        choose(next);
}

} // namespace nasion
