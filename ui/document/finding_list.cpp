#include "ui/document/finding_list.h"

#include <algorithm>

namespace nasion {
namespace {

double onsetOfFinding(const FindingRef& finding) {
    return finding.shown().span.onsetSeconds;
}

} // namespace

FindingList::Place FindingList::placeOf(const FindingRef& finding) const {
    Place successor;
    for (const int row : indicesIn(finding->span)) {
        for (int folded = -1; folded < std::ssize(m_folded[row]); ++folded) {
            const FindingRef& other = folded < 0 ? m_findings[row] : m_folded[row][folded];
            if (other.result->info.id != finding.result->info.id || other->type != finding->type ||
                !other->span.touches(finding->span))
                continue;
            if (other->span == finding->span && other->channels == finding->channels)
                return {row, folded};
            if (successor.row < 0 && other.result != finding.result)
                successor = {row, folded};
        }
    }
    return successor;
}

int FindingList::indexOf(const FindingRef& finding) const {
    return placeOf(finding).row;
}

void FindingList::setResults(std::vector<SharedResult> results) {
    m_results = std::move(results);
    rebuild();
}

SharedResult FindingList::shownResult(const QString& id) const {
    if (m_reconciled.interictal && m_reconciled.interictal->info.id == id)
        return m_reconciled.interictal;
    const auto found =
        std::ranges::find_if(m_results, [&](const SharedResult& result) { return result->info.id == id; });
    return found == m_results.end() ? nullptr : *found;
}

void FindingList::setDecisions(std::span<const Decision> decisions) {
    std::vector<Decision> bearing;
    std::ranges::copy_if(decisions, std::back_inserter(bearing), bearsOnFolding);
    if (std::exchange(m_decisions, bearing) != bearing)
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
    m_reconciled = reconcile(m_results, {m_sensitivity, m_showsOnRequest, m_decisions});
    const auto refOf = [this](const ListedFinding& listed) {
        return FindingRef{m_results[listed.result], listed.finding, listed.restated};
    };
    m_findings.clear();
    m_folded.clear();
    m_spans.clear();
    for (const FindingRow& row : m_reconciled.rows) {
        m_findings.push_back(refOf(row));
        std::ranges::transform(row.folded, std::back_inserter(m_folded.emplace_back()), refOf);
        m_spans.add(row.shown().span);
    }
    m_current = previous.finding ? placeOf(previous) : Place();
    emit changed();
    if (previous.finding)
        emit currentChanged();
}

const FindingRef* FindingList::current() const {
    if (m_current.row < 0)
        return nullptr;
    return m_current.folded < 0 ? &m_findings[m_current.row] : &m_folded[m_current.row][m_current.folded];
}

bool FindingList::moveTo(Place place) {
    if (place.row < -1 || place.row >= std::ssize(m_findings) || place.folded < -1 ||
        place.folded >= (place.row < 0 ? 0 : std::ssize(m_folded[place.row])))
        return false;
    if (std::exchange(m_current, place) != place)
        emit currentChanged();
    return true;
}

void FindingList::setCurrent(int index) {
    moveTo({index});
}

void FindingList::choose(int index) {
    chooseFolded(index, -1);
}

void FindingList::chooseFolded(int index, int folded) {
    if (moveTo({index, folded}) && current())
        emit chosen(FindingRef(*current()));
}

void FindingList::step(int direction, const TimeSpan& page) {
    const bool onPage = current() && current()->shown().span.touches(page);
    if (const int folded = m_current.folded + direction;
        onPage && m_current.folded >= 0 && folded < std::ssize(m_folded[m_current.row])) {
        chooseFolded(m_current.row, folded);
        return;
    }
    int next = m_current.row + direction;
    if (!onPage) {
        const double fromSeconds = direction > 0 ? page.onsetSeconds : page.endSeconds();
        next =
            int(std::ranges::lower_bound(m_findings, fromSeconds, {}, onsetOfFinding) - m_findings.begin());
        next -= direction < 0 ? 1 : 0;
    }
    if (next >= 0)
        choose(next);
}

} // namespace nasion
