#include "ui/window/recording_summary.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/recording/patient.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"
#include "ui/report/report_sections.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QToolButton>

namespace nasion {

RecordingSummary::RecordingSummary(Workspace& workspace)
    : m_document(workspace.document), m_synthetic(plainLabel(Tr::tr("SYNTHETIC: not a patient"))),
      m_facts(elidingLabel({}, "muted")), m_repairs(new QToolButton) {
    m_synthetic->setObjectName("synthetic");
    m_synthetic->setStyleSheet(
        "background: #FFE8A3; color: #5C4000; border-radius: 3px; padding: 1px 7px; font-weight: 600");
    m_repairs->setObjectName("repairs");
    m_repairs->setAutoRaise(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->setSpacing(10);
    layout->addWidget(m_synthetic, 0, Qt::AlignVCenter);
    layout->addWidget(m_facts);
    layout->addWidget(m_repairs);
    connect(m_repairs, &QToolButton::clicked, workspace.actions["view.details"], &QAction::trigger);
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, &RecordingSummary::refresh);
    connect(&m_document, &Document::recordingChanged, this, &RecordingSummary::refresh);
    refresh();
}

void RecordingSummary::refresh() {
    const auto& recording = m_document.recording();
    m_synthetic->setVisible(recording && recording->isSynthetic());
    m_repairs->setVisible(recording && !recording->warnings.isEmpty());
    m_facts->clear();

    if (!recording)
        return;
    const auto shortened = [this](const QString& text) {
        return fontMetrics().elidedText(text, Qt::ElideMiddle, 190);
    };
    const Patient patient = patientOf(*recording);
    const QString age = recording->ageYears ? ageText(*recording->ageYears) : Tr::tr("adult assumed");
    const QString sexAndAge = patient.sex == Sex::Unknown ? age : sexText(patient.sex) + ", " + age;
    QStringList facts{shortened(QFileInfo(recording->path).fileName()),
                      recording->isSynthetic() ? QString() : shortened(patientText(*recording)), sexAndAge,
                      recording->start.isValid() ? recording->start.toString("yyyy-MM-dd hh:mm")
                                                 : Tr::tr("start unknown"),
                      formatDuration(recording->durationSeconds())};
    if (preferences().hideIdentity)
        facts = {Tr::tr("Identity hidden"), sexAndAge, facts.last()};
    facts.removeAll(QString());
    m_facts->setText(facts.join("  ·  "));
    const auto count = recording->warnings.size();
    m_repairs->setText(count == 1 ? Tr::tr("⚠ 1 repair") : Tr::tr("⚠ %1 repairs").arg(count));
    m_repairs->setToolTip(plainToolTip(recording->warnings.join('\n')));
}

} // namespace nasion
