#include "ui/window/welcome_screen.h"

#include "core/base/tr.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"
#include "ui/window/recent_files.h"

#include <QBoxLayout>
#include <QDir>
#include <QListWidget>
#include <QPushButton>

namespace nasion {

WelcomeScreen::WelcomeScreen(Workspace& workspace)
    : m_recentHeading(plainLabel(Tr::tr("Recent"), "heading")), m_recent(new QListWidget) {
    auto* icon = new QLabel;
    icon->setPixmap(QIcon(":/icons/nasion.svg").pixmap(QSize(72, 72), devicePixelRatioF()));
    QLabel* name = plainLabel("Nasion");
    name->setStyleSheet("font-size: 30px; font-weight: 600");
    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(name);
    words->addWidget(paragraphLabel(Tr::tr("Open an EDF or BDF recording, or drop one here. While you read, "
                                           "Nasion marks what deserves a look."),
                                    "muted"));
    auto* title = new QHBoxLayout;
    title->setSpacing(18);
    title->addWidget(icon);
    title->addLayout(words, 1);

    auto* buttons = new QHBoxLayout;
    for (const char* id : {"file.open", "file.openFolder", "file.demo"}) {
        QAction* action = workspace.actions[id];
        auto* button = new QPushButton(action->text());
        button->setToolTip(action->toolTip());
        button->setMinimumHeight(34);
        if (buttons->count() == 0) {
            button->setProperty("role", "primary");
            setFocusProxy(button);
        }
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons->addWidget(button, 1);
    }

    m_recent->setAccessibleName(Tr::tr("Recent"));
    m_recent->setFrameShape(QFrame::NoFrame);
    m_recent->setStyleSheet("QListWidget { background: transparent } QListWidget::item { padding: 4px 0 }");
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->viewport()->setCursor(Qt::PointingHandCursor);
    const auto open = [&workspace](QListWidgetItem* item) {
        workspace.document.open(item->data(Qt::UserRole).toString());
    };
    connect(m_recent, &QListWidget::itemClicked, this, open);
    connect(m_recent, &QListWidget::itemActivated, this, open);
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, &WelcomeScreen::listRecentFiles);

    auto* column = new QWidget;
    column->setFixedWidth(540);
    auto* columnLayout = new QVBoxLayout(column);
    columnLayout->setSpacing(16);
    columnLayout->addStretch(2);
    columnLayout->addLayout(title);
    columnLayout->addLayout(buttons);
    columnLayout->addWidget(m_recentHeading);
    columnLayout->addWidget(m_recent, 3);
    columnLayout->addStretch(3);
    columnLayout->addWidget(paragraphLabel(
        Tr::tr("Findings are suggestions for a clinician. Nasion is not a medical device."), "muted"));
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(column, 0, Qt::AlignHCenter);
}

void WelcomeScreen::showEvent(QShowEvent*) {
    listRecentFiles();
}

void WelcomeScreen::listRecentFiles() {
    m_recent->clear();
    for (const QString& path : preferences().hideIdentity ? QStringList() : recentFiles().mid(0, 6)) {
        const QFileInfo file(path);
        auto* item = new QListWidgetItem(file.fileName() + "   ·   " + QDir::toNativeSeparators(file.path()),
                                         m_recent);
        item->setData(Qt::UserRole, path);
    }
    m_recentHeading->setVisible(m_recent->count() > 0);
    m_recent->setVisible(m_recent->count() > 0);
}

} // namespace nasion
