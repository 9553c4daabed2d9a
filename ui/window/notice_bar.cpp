#include "ui/window/notice_bar.h"

#include "core/base/tr.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QToolButton>

namespace nasion {

NoticeBar::NoticeBar(Workspace& workspace) : m_label(paragraphLabel()) {
    setObjectName("notice");
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* close = new QToolButton;
    close->setText(Tr::tr("Dismiss"));
    close->setAutoRaise(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 3, 6, 3);
    layout->addWidget(m_label, 1);
    layout->addWidget(close);
    hide();

    m_informationTimer.setSingleShot(true);
    connect(&m_informationTimer, &QTimer::timeout, this, [this] { display(m_problem, theme().danger); });
    connect(close, &QToolButton::clicked, this, &NoticeBar::dismiss);
    connect(&workspace, &Workspace::noticeRaised, this, &NoticeBar::showNotice);
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this,
            [this] { m_label->setText(withoutHiddenPaths(text())); });
    // What was wrong with one recording says nothing about the next.
    connect(&workspace.document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change == RecordingChange::Opened)
            dismiss();
    });
}

QString NoticeBar::text() const {
    return m_label->text();
}

void NoticeBar::showNotice(const QString& text, NoticeKind kind) {
    constexpr int informationMilliseconds = 6000;
    if (kind == NoticeKind::Problem) {
        m_informationTimer.stop();
        m_problem = text;
    } else {
        m_informationTimer.start(informationMilliseconds);
    }
    display(text, kind == NoticeKind::Problem ? theme().danger : theme().accent);
}

void NoticeBar::dismiss() {
    m_informationTimer.stop();
    m_problem.clear();
    display({}, {});
}

void NoticeBar::display(const QString& text, const QColor& colour) {
    m_label->setText(withoutHiddenPaths(text));
    setStyleSheet(QString("#notice { background: %1; border-left: 4px solid %2; }")
                      .arg(withAlpha(colour, 0.12).name(QColor::HexArgb), colour.name()));
    setVisible(!text.isEmpty());
}

} // namespace nasion
