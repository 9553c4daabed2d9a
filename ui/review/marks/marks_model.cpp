#include "ui/review/marks/marks_model.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/review/vocabulary.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/review/label_vocabulary.h"

namespace nasion {

MarksModel::MarksModel(const Document& document, const MarkList& marks, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_marks(marks) {
    connect(&marks, &MarkList::changed, this, &MarksModel::rebuild);
    rebuild();
}

void MarksModel::setFilter(const MarkFilter& filter) {
    m_filter = filter;
    rebuild();
}

void MarksModel::sort(int column, Qt::SortOrder order) {
    m_sortColumn = column;
    m_sortOrder = order;
    rebuild();
}

void MarksModel::rebuild() {
    const auto holdsText = [this](const QString& text) {
        return text.contains(m_filter.text, Qt::CaseInsensitive);
    };
    QStringList labelsByName;
    for (const LabelTerm& term : standardTerms()) {
        if (holdsText(term.name))
            labelsByName.append(term.label);
    }
    const auto passes = [&](const Mark* mark) {
        if (m_filter.source != MarkFilter::Source::All &&
            MarkList::isFromFile(*mark) != (m_filter.source == MarkFilter::Source::File))
            return false;
        if (!m_filter.label.isEmpty() && mark->label != m_filter.label)
            return false;
        return m_filter.text.isEmpty() || holdsText(mark->label) || holdsText(mark->comment) ||
               holdsText(mark->author) || std::ranges::any_of(mark->channels, holdsText) ||
               labelsByName.contains(mark->label);
    };
    // The old rows point at marks that are gone by now.
    std::vector<const Mark*> rows;
    std::ranges::copy_if(m_marks.all(), std::back_inserter(rows), passes);
    m_rows = std::move(rows);
    beginResetModel();
    sortRows();
    endResetModel();
}

void MarksModel::sortRows() {
    if (m_sortColumn == Length) {
        std::ranges::stable_sort(m_rows, {}, [](const Mark* mark) { return mark->span.durationSeconds; });
    } else if (m_sortColumn == Label || m_sortColumn == Author) {
        // Most texts repeat, so only the distinct ones are compared.
        QHash<QString, std::vector<const Mark*>> byText;
        for (const Mark* mark : m_rows)
            byText[m_sortColumn == Label ? mark->label : mark->author].push_back(mark);
        std::vector<std::pair<QString, QString>> order;
        for (const QString& text : byText.keys())
            order.emplace_back((m_sortColumn == Label ? termFor(text).name : text).toCaseFolded(), text);
        std::ranges::sort(order);
        m_rows.clear();
        for (const auto& [shown, text] : order)
            std::ranges::copy(byText[text], std::back_inserter(m_rows));
    }
    if (m_sortOrder == Qt::DescendingOrder)
        std::ranges::reverse(m_rows);
}

QVariant MarksModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.row() >= rowCount())
        return {};
    const Mark& mark = *m_rows[index.row()];
    const bool fromFile = MarkList::isFromFile(mark);
    if (role == Qt::ToolTipRole)
        return plainToolTip(describeMark(mark));
    if (role == Qt::ForegroundRole && (index.column() > Label || fromFile))
        return theme().mutedText;
    if (role == Qt::DecorationRole && index.column() == Label && !fromFile)
        return labelIcon(mark.label);
    if (role != Qt::DisplayRole)
        return {};
    switch (index.column()) {
    case Time:
        return m_document.timeText(mark.span.onsetSeconds);
    case Label:
        return (termFor(mark.label).name + (mark.comment.isEmpty() ? "" : ": " + mark.comment)).simplified();
    case Length:
        return mark.span.empty() ? QString() : formatDuration(mark.span.durationSeconds);
    default:
        return fromFile ? Tr::tr("file") : mark.author;
    }
}

QVariant MarksModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Time"), Tr::tr("Label"), Tr::tr("Length"), Tr::tr("By")}.value(section);
}

} // namespace nasion
