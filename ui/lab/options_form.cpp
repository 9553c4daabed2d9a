#include "ui/lab/options_form.h"

#include "core/base/tr.h"
#include "ui/common/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace nasion {
namespace {

enum SchemeChoice { presetScheme, foldScheme, holdoutScheme };

QSpinBox* namedSpinBox(const char* name, int minimum, int maximum, int value) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(minimum, maximum);
    box->setValue(value);
    return box;
}

} // namespace

OptionsForm::OptionsForm(QWidget* parent)
    : QWidget(parent), m_form(new QFormLayout(this)), m_scheme(new QComboBox),
      m_folds(namedSpinBox("folds", 2, 1000, 5)), m_testPercent(namedSpinBox("testPercent", 1, 99, 20)),
      m_repeats(namedSpinBox("repeats", 1, 100, 1)), m_seed(namedSpinBox("seed", 0, 999999, 1)),
      m_mixed(new QCheckBox(Tr::tr("Mix people, as the theses did"))) {
    m_scheme->setObjectName("scheme");
    m_scheme->addItems({Tr::tr("The preset's"), Tr::tr("Folds"), Tr::tr("Holdout")});
    m_scheme->setToolTip(Tr::tr("With the preset's, a data set's own split is kept."));
    m_testPercent->setSuffix(" %");
    m_mixed->setObjectName("mixed");
    m_mixed->setToolTip(
        Tr::tr("One person may then be in both training and test, which flatters the figures."));
    m_form->setContentsMargins({});
    m_form->setVerticalSpacing(4);
    m_form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    m_form->addRow(Tr::tr("Validation"), m_scheme);
    m_form->addRow(Tr::tr("Folds"), m_folds);
    m_form->addRow(Tr::tr("Test share"), m_testPercent);
    m_form->addRow(Tr::tr("Repeats"), m_repeats);
    m_form->addRow(Tr::tr("Seed"), m_seed);
    m_form->addRow(m_mixed);
    connect(m_scheme, &QComboBox::currentIndexChanged, this, [this] { updateRows(); });
}

void OptionsForm::setPreset(const TaskInfo& task, const QString& preset) {
    for (const Field& field : std::exchange(m_fields, {}))
        m_form->removeRow(field.editor);
    const Study defaults = resolveRequest(task, {task.name, {}, preset});
    m_scheme->setCurrentIndex(presetScheme);
    m_scheme->setItemText(presetScheme,
                          defaults.validation.folds > 0
                              ? Tr::tr("Preset: %1 folds").arg(defaults.validation.folds)
                              : Tr::tr("Preset: holdout of %1 %").arg(100 * defaults.validation.testShare));
    m_repeats->setValue(defaults.validation.repeats);
    m_mixed->setChecked(defaults.validation.mixed);
    for (const TaskOption& option : task.options)
        addField(option, defaults.options.value(option.name));
    updateRows();
}

void OptionsForm::addField(TaskOption option, const QString& value) {
    option.defaultValue = value;
    Field field{option, nullptr, {}};
    if (option.choices.size() == 2 && option.choices.contains("true") && option.choices.contains("false")) {
        auto* box = new QCheckBox(option.title);
        box->setChecked(value == "true");
        field = {option, box, [box] { return QString(box->isChecked() ? "true" : "false"); }};
        m_form->addRow(box);
    } else if (!option.choices.isEmpty()) {
        auto* box = new QComboBox;
        box->addItems(option.choices);
        box->setCurrentText(value);
        field = {option, box, [box] { return box->currentText(); }};
        m_form->addRow(option.title, box);
    } else {
        auto* line = new QLineEdit(value);
        line->setCursorPosition(0);
        // A long value gets a line of its own, under its label.
        line->setMinimumWidth(value.size() > 16 ? 220 : 60);
        field = {option, line, [line] { return line->text(); }};
        m_form->addRow(option.title, line);
    }
    field.editor->setObjectName("option." + option.name);
    field.editor->setToolTip(plainToolTip(option.help));
    m_fields.push_back(field);
}

void OptionsForm::setSweeping(bool sweeping) {
    m_sweeping = sweeping;
    updateRows();
}

void OptionsForm::updateRows() {
    m_form->setRowVisible(m_folds, m_scheme->currentIndex() == foldScheme);
    m_form->setRowVisible(m_testPercent, m_scheme->currentIndex() == holdoutScheme);
    const TaskOption::Use unused = m_sweeping ? TaskOption::Use::model : TaskOption::Use::sweep;
    for (const Field& field : m_fields)
        m_form->setRowVisible(field.editor, field.option.use != unused);
}

void OptionsForm::applyTo(StudyRequest& request) const {
    if (m_scheme->currentIndex() == foldScheme)
        request.folds = m_folds->value();
    if (m_scheme->currentIndex() == holdoutScheme)
        request.testShare = m_testPercent->value() / 100.0;
    request.repeats = m_repeats->value();
    request.seed = m_seed->value();
    request.mixed = m_mixed->isChecked();
    for (const Field& field : m_fields) {
        if (field.value() != field.option.defaultValue)
            request.options[field.option.name] = field.value();
    }
}

} // namespace nasion
