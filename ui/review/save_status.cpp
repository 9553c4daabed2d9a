#include "ui/review/save_status.h"

#include "core/base/tr.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"

#include <QMessageBox>

namespace nasion {

SaveStatus::SaveStatus(ReviewDocument& review) : m_review(review) {
    setObjectName("saveStatus");
    setTextFormat(Qt::PlainText);
    setProperty("role", "muted");
    setMinimumWidth(fontMetrics().horizontalAdvance(Tr::tr("Saving…")) + 4);
    connect(&review, &ReviewDocument::saveStateChanged, this, &SaveStatus::refresh);
    refresh();
}

void SaveStatus::refresh() {
    const SaveState state = m_review.saveState();
    const QString path = m_review.savedPath();
    setText(state == SaveState::Failed   ? Tr::tr("⚠ Not saved")
            : state == SaveState::Saving ? Tr::tr("Saving…")
            : path.isEmpty()             ? QString()
                                         : Tr::tr("Saved"));
    setToolTip(plainToolTip(path.isEmpty() ? path : unlessIdentityHidden(path)));
    if (const QString sheet =
            state == SaveState::Failed ? "font-weight: 600; color: " + theme().danger.name() : "";
        sheet != styleSheet())
        setStyleSheet(sheet);
}

bool mayQuit(ReviewDocument& review, QWidget& window) {
    while (!review.flush()) {
        const auto answer = QMessageBox::warning(
            &window, Tr::tr("Your work is not saved"),
            Tr::tr("Some marks or decisions could not be written to disk. Make room and retry, or cancel and "
                   "export the annotations to another disk."),
            QMessageBox::Retry | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Retry);
        if (answer != QMessageBox::Retry)
            return answer == QMessageBox::Discard;
    }
    return true;
}

} // namespace nasion
