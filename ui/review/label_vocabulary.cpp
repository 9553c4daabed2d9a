#include "ui/review/label_vocabulary.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/labels/user_meanings.h"
#include "core/review/vocabulary.h"
#include "ui/common/labels.h"
#include "ui/review/meanings_dialog.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QInputDialog>
#include <QMenu>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTimer>

namespace nasion {
namespace {

QString menuNameOf(const QString& label) {
    return termFor(label).name.simplified().replace('&', "&&");
}

QString namesByLine(const QStringList& labels) {
    QStringList names;
    for (const QString& label : labels)
        names.append(termFor(label).name);
    return names.join('\n');
}

} // namespace

QIcon labelIcon(const QString& label) {
    QPixmap dot(32, 32);
    dot.fill(Qt::transparent);
    QPainter painter(&dot);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(termFor(label).colour));
    painter.drawEllipse(QPointF(16, 16), 8, 8);
    painter.end();
    return dot;
}

LabelVocabulary::LabelVocabulary(Workspace& workspace, QWidget& window)
    : QObject(&window), m_workspace(workspace), m_window(window), m_labels(standardVocabulary()) {
    try {
        m_labels = loadVocabulary();
    } catch (const Error& problem) {
        QTimer::singleShot(0, this,
                           [this, text = problem.message()] { m_workspace.tell(text, NoticeKind::Problem); });
    }
    if (const QString problem = userMeaningsProblem(); !problem.isEmpty())
        QTimer::singleShot(0, this, [this, problem] { m_workspace.tell(problem, NoticeKind::Problem); });
    workspace.actions.on("mark.vocabulary", this, [this] { edit(); });
    workspace.actions.on("mark.meanings", this,
                         [this] { MeaningsDialog(m_workspace, m_labels, &m_window).exec(); });
    nameActions();
}

QString LabelVocabulary::actionId(int index) {
    return "mark.label" + QString::number(index + 1);
}

void LabelVocabulary::nameActions() {
    for (int index = 0; index < keyCount; ++index) {
        QAction* action = m_workspace.actions[actionId(index)];
        action->setVisible(index < m_labels.size());
        action->setText(menuNameOf(m_labels.value(index)));
        action->setIcon(labelIcon(m_labels.value(index)));
    }
}

void LabelVocabulary::setLabels(QStringList labels) {
    labels.removeAll(QString());
    labels.removeDuplicates();
    if (labels == m_labels)
        return;
    m_labels = std::move(labels);
    nameActions();
    emit changed();
    m_workspace.attempt([&] { saveVocabulary(m_labels); });
}

void LabelVocabulary::fillMenu(QMenu& menu, const Choice& choose) {
    for (int index = 0; index < m_labels.size(); ++index) {
        const QString key = index < keyCount ? QString("&%1  ").arg((index + 1) % keyCount) : QString();
        menu.addAction(labelIcon(m_labels[index]), key + menuNameOf(m_labels[index]), this,
                       [choose, label = m_labels[index]] { choose(label); });
    }
    menu.addSeparator();
    menu.addAction(Tr::tr("&Other…"), this, [this, choose] {
        const QString label =
            labelFromName(QInputDialog::getText(&m_window, Tr::tr("New label"), Tr::tr("Label:")));
        if (label.isEmpty())
            return;
        setLabels(m_labels + QStringList{label});
        choose(label);
    });
}

void LabelVocabulary::popUp(const QPoint& globalPosition, const Choice& choose) {
    auto* menu = new QMenu(&m_window);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillMenu(*menu, choose);
    menu->popup(globalPosition);
}

void LabelVocabulary::edit() {
    QDialog dialog(&m_window);
    dialog.setWindowTitle(Tr::tr("Labels"));
    auto* text = new QPlainTextEdit(namesByLine(m_labels));
    text->setAccessibleName(Tr::tr("Labels"));
    text->setTabChangesFocus(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel |
                                         QDialogButtonBox::RestoreDefaults);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, text,
            [text] { text->setPlainText(namesByLine(standardVocabulary())); });
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(paragraphLabel(Tr::tr("One label on each line. The first ten have the keys 1 to 9 and "
                                            "0. Marks that exist keep their labels."),
                                     "muted"));
    layout->addWidget(text);
    layout->addWidget(buttons);
    dialog.resize(360, 560);
    if (dialog.exec() != QDialog::Accepted)
        return;
    QStringList labels;
    for (const QString& name : text->toPlainText().split('\n'))
        labels.append(labelFromName(name));
    setLabels(labels);
}

} // namespace nasion
