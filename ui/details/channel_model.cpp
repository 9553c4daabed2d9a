#include "ui/details/channel_model.h"

#include "core/base/tr.h"
#include "core/recording/channel_labels.h"
#include "core/recording/unit_repair.h"
#include "ui/common/labels.h"

#include <QFont>
#include <QLocale>

namespace nasion {
namespace {

QString inputsText(const Channel& channel) {
    if (!channel.electrode.isEmpty())
        return channel.reference.isEmpty() ? channel.electrode : channel.electrode + "-" + channel.reference;
    const bool named = channel.type == ChannelType::Ecg || channel.type == ChannelType::Eog ||
                       channel.type == ChannelType::Emg;
    return named ? channelTypeName(channel.type).toUpper() : QString();
}

/// What the file's numbers are taken to be in.
QString fileUnitText(const Channel& channel) {
    for (const char* unit : {"nV", "µV", "mV", "V"}) {
        if (channel.isVoltage() && microvoltsPer(unit) == channel.unitFactor)
            return unit;
    }
    return channel.unit;
}

QString channelFacts(const Channel& channel) {
    QStringList lines{channel.label,
                      Tr::tr("The header's range: %L1 to %L2 %3")
                          .arg(channel.physicalMinimum)
                          .arg(channel.physicalMaximum)
                          .arg(channel.declaredUnit),
                      channel.transducer, channel.prefiltering};
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace

ChannelModel::ChannelModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), m_workspace(workspace), m_recording(workspace.document.recording()) {
    connect(&workspace.document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change == RecordingChange::Opened || change == RecordingChange::Closed) {
            beginResetModel();
            m_recording = m_workspace.document.recording();
            endResetModel();
        } else if (rowCount() > 0) {
            m_recording = m_workspace.document.recording();
            emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
        }
    });
}

int ChannelModel::rowCount(const QModelIndex& parent) const {
    return m_recording && !parent.isValid() ? int(m_recording->channels.size()) : 0;
}

QVariant ChannelModel::data(const QModelIndex& index, int role) const {
    const Channel& channel = m_recording->channels[index.row()];
    if (role == Qt::ToolTipRole)
        return plainToolTip(channelFacts(channel));
    if (role == Qt::CheckStateRole && index.column() == Bad)
        return channel.bad ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::FontRole) {
        const ChannelOverride chosen = m_workspace.review.overrideOf(index.row());
        QFont font;
        font.setBold((index.column() == Electrode && chosen.electrode) ||
                     (index.column() == Unit && chosen.unit));
        return font;
    }
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    const QStringList texts{channel.label,
                            inputsText(channel),
                            fileUnitText(channel),
                            QLocale().toString(channel.rateHz, 'g', 5),
                            {}};
    const bool unknownUnit = index.column() == Unit && channel.unit.isEmpty() && role == Qt::DisplayRole;
    return unknownUnit ? "?" : texts[index.column()];
}

QVariant ChannelModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Label"), Tr::tr("Electrode"), Tr::tr("Unit"), Tr::tr("Hz"), Tr::tr("Bad")}
        .value(section);
}

Qt::ItemFlags ChannelModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    flags.setFlag(Qt::ItemIsEditable, index.column() == Electrode || index.column() == Unit);
    flags.setFlag(Qt::ItemIsUserCheckable, index.column() == Bad);
    return flags;
}

bool ChannelModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid())
        return false;
    const Channel& asRead = m_workspace.document.recordingAsRead()->channels[index.row()];
    ChannelOverride chosen = m_workspace.review.overrideOf(index.row());
    const QString text = value.toString().trimmed();
    if (index.column() == Bad && role == Qt::CheckStateRole) {
        chosen.bad = value.toInt() == Qt::Checked;
    } else if (index.column() == Unit && role == Qt::EditRole) {
        chosen.unit = text == fileUnitText(asRead) ? std::nullopt : std::optional(text);
    } else if (index.column() == Electrode && role == Qt::EditRole) {
        Channel named;
        identifyChannel(named, text);
        if (!text.isEmpty() && inputsText(named).isEmpty()) {
            m_workspace.tell(Tr::tr("\"%1\" is no electrode. Type a name such as C3, a pair such as Fp1-F7, "
                                    "or ECG, EOG or EMG.")
                                 .arg(text));
            return false;
        }
        chosen.electrode =
            inputsText(named) == inputsText(asRead) ? std::nullopt : std::optional(inputsText(named));
    } else {
        return false;
    }
    if (chosen != m_workspace.review.overrideOf(index.row()))
        m_workspace.review.setOverrides({chosen});
    return true;
}

bool ChannelModel::hasUnitRepair() const {
    for (int row = 0; row < rowCount(); ++row) {
        if (hasReinterpretedUnit(m_recording->channels[row]) && !m_workspace.review.overrideOf(row).unit)
            return true;
    }
    return false;
}

void ChannelModel::undoUnitRepair() {
    std::vector<ChannelOverride> overrides;
    for (int row = 0; row < rowCount(); ++row) {
        ChannelOverride chosen = m_workspace.review.overrideOf(row);
        if (hasReinterpretedUnit(m_recording->channels[row]) && !chosen.unit) {
            chosen.unit = m_recording->channels[row].declaredUnit;
            overrides.push_back(chosen);
        }
    }
    m_workspace.review.setOverrides(overrides);
}

} // namespace nasion
