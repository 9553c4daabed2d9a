#include "ui/worklist/worklist.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/engine/create_analyses.h"
#include "core/recording/find_recordings.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"

#include <QDir>
#include <QLocale>

namespace nasion {
namespace {

bool isFinishedEntry(const WorklistEntry& entry) {
    return entry.analysed || !entry.error.isEmpty();
}

std::optional<double> figureOf(const WorklistEntry& entry, int column) {
    const std::array<std::optional<double>, 4> figures{entry.seizures, entry.spikes, entry.otherFindings,
                                                       entry.abnormalProbability};
    return figures[column - Worklist::Seizures];
}

bool isFigureColumn(int column) {
    return column >= Worklist::Seizures && column <= Worklist::Abnormal;
}

std::vector<WorklistEntry> surveyAll(const QStringList& paths, const Progress& progress) {
    std::vector<WorklistEntry> entries;
    for (const QString& path : paths) {
        progress.throwIfCancelled();
        entries.push_back(surveyRecording(path));
    }
    return entries;
}

} // namespace

Worklist::Worklist(Workspace& workspace) : m_workspace(workspace) {
    m_listing.onError = [this](const QString& message) {
        m_workspace.tell(message, NoticeKind::Problem);
        emit progressChanged();
    };
    m_analysing.onError = [this](const QString& message) {
        m_entries[m_analysingRow].error = message;
        analyseNext();
    };
    connect(&workspace.document.analysis(), &AnalysisSession::resultsChanged, this, &Worklist::analyseNext);
}

void Worklist::openFolder(const QString& folder) {
    m_folder = QDir(folder).absolutePath();
    m_paused = false;
    setEntries({});
    QStringList ids = defaultAnalysisIds();
    ids.removeIf([](const QString& id) { return preferences().skippedAnalyses.contains(id); });
    m_listing.start(
        [folder = m_folder, ids](const Progress& progress) {
            return std::pair(surveyAll(findRecordings(folder, progress), progress), createAnalyses(ids));
        },
        [this](std::pair<std::vector<WorklistEntry>, Analyses> listed) {
            m_analyses = std::move(listed.second);
            setEntries(std::move(listed.first));
        });
    emit progressChanged();
    m_workspace.showView("worklist");
}

void Worklist::setEntries(std::vector<WorklistEntry> entries) {
    m_analysing.cancel();
    m_refreshing.cancel();
    m_analysingRow = -1;
    beginResetModel();
    m_entries = std::move(entries);
    endResetModel();
    analyseNext();
}

int Worklist::finishedCount() const {
    return int(std::ranges::count_if(m_entries, isFinishedEntry));
}

void Worklist::setPaused(bool paused) {
    m_paused = paused;
    analyseNext();
}

void Worklist::announceRow(int row) {
    if (row >= 0)
        emit dataChanged(index(row, 0), index(row, ColumnCount - 1));
}

void Worklist::analyseNext() {
    const bool mustWait = m_paused || m_workspace.document.analysis().running();
    if (m_analysing.running() && !mustWait)
        return;
    m_analysing.cancel();
    announceRow(std::exchange(m_analysingRow, -1));
    const auto next = std::ranges::find_if_not(m_entries, isFinishedEntry);
    if (!mustWait && next != m_entries.end()) {
        m_analysingRow = int(next - m_entries.begin());
        m_analysing.start(
            [path = next->path, analyses = m_analyses](const Progress& progress) {
                return analyseForWorklist(path, analyses, progress);
            },
            [this](WorklistEntry entry) {
                m_entries[m_analysingRow] = std::move(entry);
                analyseNext();
            });
        announceRow(m_analysingRow);
    }
    emit progressChanged();
}

void Worklist::refreshReviews() {
    if (m_entries.empty())
        return;
    m_workspace.review.flush();
    QStringList paths;
    for (const WorklistEntry& entry : m_entries)
        paths.append(entry.path);
    m_refreshing.start([paths](const Progress& progress) { return surveyAll(paths, progress); },
                       [this](const std::vector<WorklistEntry>& surveyed) {
                           for (int row = 0; row < rowCount(); ++row) {
                               if (std::exchange(m_entries[row].review, surveyed[row].review) !=
                                   surveyed[row].review)
                                   announceRow(row);
                           }
                       });
}

QString Worklist::textOf(int row, int column) const {
    const WorklistEntry& entry = m_entries[row];
    if (column == Name)
        return preferences().hideIdentity
                   ? Tr::tr("Recording %1").arg(row + 1)
                   : QDir::toNativeSeparators(QDir(m_folder).relativeFilePath(entry.path));
    if (!entry.error.isEmpty())
        return column == Remarks ? "⚠ " + QString(entry.error).remove(entry.path + ": ") : QString();
    if (isFigureColumn(column)) {
        const auto figure = figureOf(entry, column);
        return figure           ? QLocale().toString(*figure, 'f', column == Abnormal ? 2 : 0)
               : entry.analysed ? Tr::tr("not analysed")
                                : "…";
    }
    if (column == Start)
        return entry.start.isValid() ? unlessIdentityHidden(entry.start.toString("yyyy-MM-dd hh:mm"))
                                     : Tr::tr("unknown");
    if (column == Duration)
        return formatDuration(entry.durationSeconds);
    if (column == ReviewState)
        return reviewStatusName(entry.review);
    return entry.analysed          ? entry.remarks.join(' ')
           : row == m_analysingRow ? Tr::tr("Analysing…")
                                   : Tr::tr("Waiting");
}

QVariant Worklist::sortKeyOf(int row, int column) const {
    const WorklistEntry& entry = m_entries[row];
    // What was not analysed sorts above what had no finding, since it still needs a reader.
    if (isFigureColumn(column))
        return figureOf(entry, column).value_or(1e-9);
    if (column == Duration)
        return entry.durationSeconds;
    return column == ReviewState ? QVariant(int(entry.review)) : QVariant(textOf(row, column));
}

QVariant Worklist::data(const QModelIndex& index, int role) const {
    const int column = index.column();
    const double figure = isFigureColumn(column) ? figureOf(m_entries[index.row()], column).value_or(0) : 0;
    const bool notable = column == Abnormal ? figure >= 0.5 : figure > 0;
    switch (role) {
    case Qt::DisplayRole:
        return textOf(index.row(), column);
    case sortRole:
        return sortKeyOf(index.row(), column);
    case Qt::ToolTipRole:
        return plainToolTip(textOf(index.row(), column == Name ? Name : Remarks));
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter | (isFigureColumn(column) ? Qt::AlignHCenter : Qt::AlignLeft));
    case Qt::FontRole:
        return labelFont(12, notable ? QFont::DemiBold : QFont::Normal);
    case Qt::ForegroundRole:
        if (notable && column == Seizures)
            return theme().danger;
        return notable || column == Name || column == ReviewState ? theme().text : theme().mutedText;
    default:
        return {};
    }
}

QVariant Worklist::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
        return int(Qt::AlignVCenter | (isFigureColumn(section) ? Qt::AlignHCenter : Qt::AlignLeft));
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Recording"),   Tr::tr("Start"),         Tr::tr("Duration"),
                       Tr::tr("Seizures"),    Tr::tr("Spikes"),        Tr::tr("Other findings"),
                       Tr::tr("P(abnormal)"), Tr::tr("Review status"), Tr::tr("Remarks")}
        .value(section);
}

} // namespace nasion
