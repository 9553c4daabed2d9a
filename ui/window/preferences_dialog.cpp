#include "ui/window/preferences_dialog.h"

#include "core/analysis/analysis_kinds.h"
#include "core/base/tr.h"
#include "core/engine/language.h"
#include "core/engine/result_cache.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace nasion {

PreferencesDialog::PreferencesDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_form(new QFormLayout(this)) {
    setWindowTitle(Tr::tr("Preferences"));
    m_form->setContentsMargins(18, 14, 18, 14);
    m_form->setHorizontalSpacing(18);
    addAppearance();
    addReading();
    addAnalysis();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_form->addRow(buttons);
    for (QPushButton* button : findChildren<QPushButton*>())
        button->setAutoDefault(false);
}

void PreferencesDialog::addChoice(const char* objectName, const QString& label, const QStringList& texts,
                                  int chosen, const std::function<void(Preferences&, int)>& apply) {
    auto* box = new QComboBox;
    box->setObjectName(objectName);
    box->addItems(texts);
    box->setCurrentIndex(std::max(0, chosen));
    connect(box, &QComboBox::currentIndexChanged, this,
            [apply](int index) { changePreferences([&](Preferences& changed) { apply(changed, index); }); });
    m_form->addRow(label, box);
}

QWidget* PreferencesDialog::checkBox(const QString& text, bool checked,
                                     const std::function<void(Preferences&, bool)>& apply) {
    auto* box = new QCheckBox(text);
    box->setChecked(checked);
    connect(box, &QCheckBox::toggled, this,
            [apply](bool now) { changePreferences([&](Preferences& changed) { apply(changed, now); }); });
    return box;
}

void PreferencesDialog::addAppearance() {
    m_form->addRow(plainLabel(Tr::tr("Appearance"), "heading"));
    addChoice("theme", Tr::tr("Theme"), {Tr::tr("Light"), Tr::tr("Dark")}, int(preferences().darkTheme),
              [](Preferences& chosen, int index) { chosen.darkTheme = index == 1; });
    const QStringList languages = QStringList{QString()} + offeredLanguages();
    addChoice("language", Tr::tr("Language (after a restart)"),
              {Tr::tr("The system's"), "English", "Português (Brasil)", "Español"},
              int(languages.indexOf(preferences().language)),
              [languages](Preferences& chosen, int index) { chosen.language = languages[index]; });
    auto* calibrate = new QPushButton(Tr::tr("Calibrate the screen…"));
    connect(calibrate, &QPushButton::clicked, m_workspace.actions["view.calibrate"], &QAction::trigger);
    m_form->addRow(Tr::tr("True millimetres"), calibrate);
    m_form->addRow(Tr::tr("Teaching"),
                   checkBox(Tr::tr("Hide the patient's identity"), preferences().hideIdentity,
                            [](Preferences& chosen, bool hidden) { chosen.hideIdentity = hidden; }));
}

void PreferencesDialog::addReading() {
    m_form->addRow(plainLabel(Tr::tr("Reading"), "heading"));
    auto* name = new QLineEdit(m_workspace.review.author());
    name->setObjectName("reviewer");
    connect(name, &QLineEdit::editingFinished, this,
            [this, name] { m_workspace.review.setAuthor(name->text()); });
    m_form->addRow(Tr::tr("Reviewer's name"), name);
    addChoice("electrodeNames", Tr::tr("Electrode names"), {"T7, T8, P7, P8", "T3, T4, T5, T6"},
              int(preferences().oldElectrodeNames),
              [](Preferences& chosen, int index) { chosen.oldElectrodeNames = index == 1; });
    addChoice("mains", Tr::tr("Mains frequency"), {"50 Hz", "60 Hz"}, int(preferences().mainsHz == 60),
              [](Preferences& chosen, int index) { chosen.mainsHz = 50 + 10 * index; });
}

void PreferencesDialog::addAnalysis() {
    m_form->addRow(plainLabel(Tr::tr("Analysis"), "heading"));
    QString label = Tr::tr("Run on opening");
    for (const AnalysisKind& kind : analysisKinds()) {
        if (!kind.runsOnOpening)
            continue;
        const auto choose = [id = kind.id](Preferences& chosen, bool wanted) {
            chosen.skippedAnalyses.removeAll(id);
            if (!wanted)
                chosen.skippedAnalyses.append(id);
        };
        m_form->addRow(std::exchange(label, {}),
                       checkBox(kind.title, !preferences().skippedAnalyses.contains(kind.id), choose));
    }

    auto* limit = new QSpinBox;
    limit->setRange(0, 100'000);
    limit->setSingleStep(256);
    limit->setSuffix(" MB");
    limit->setKeyboardTracking(false);
    limit->setValue(preferences().cacheMegabytes);
    connect(limit, &QSpinBox::valueChanged, this, [](int megabytes) {
        changePreferences([&](Preferences& chosen) { chosen.cacheMegabytes = megabytes; });
    });
    m_form->addRow(Tr::tr("Cache of results"), limit);
    auto* empty = new QPushButton;
    const auto showUse = [empty] {
        empty->setText(
            Tr::tr("Empty it (%L1 MB in use)").arg(double(ResultCache::usedBytes()) / (1 << 20), 0, 'f', 1));
    };
    showUse();
    connect(empty, &QPushButton::clicked, this, [showUse] {
        ResultCache::clear();
        showUse();
    });
    m_form->addRow(QString(), empty);
}

} // namespace nasion
