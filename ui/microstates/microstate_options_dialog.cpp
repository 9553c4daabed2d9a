#include "ui/microstates/microstate_options_dialog.h"

#include "core/base/tr.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QPushButton>

namespace nasion {

std::optional<MicrostateOptions> askMicrostateOptions(QWidget* parent, MicrostateOptions options) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Microstate options"));
    auto* form = new QFormLayout(&dialog);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    const QPushButton* standard = buttons->addButton(Tr::tr("Standard"), QDialogButtonBox::ResetRole);
    const MicrostateOptions defaults;

    const auto addNumber = [&]<typename Number>(const QString& label, Number& value, Number usual,
                                                double least, double most, int decimals,
                                                const QString& unit) {
        auto* box = new QDoubleSpinBox;
        box->setDecimals(decimals);
        box->setRange(least, most);
        box->setSingleStep(most > 1 ? 1 : 0.05);
        box->setSuffix(unit);
        box->setSpecialValueText(least == 0 ? Tr::tr("Off") : QString());
        box->setValue(double(value));
        QObject::connect(box, &QDoubleSpinBox::valueChanged, box,
                         [&value](double chosen) { value = Number(chosen); });
        QObject::connect(standard, &QPushButton::clicked, box,
                         [box, usual] { box->setValue(double(usual)); });
        form->addRow(label, box);
    };
    addNumber(Tr::tr("Filter from"), options.screening.lowHz, defaults.screening.lowHz, 0, 100, 1, " Hz");
    addNumber(Tr::tr("Filter up to"), options.screening.highHz, defaults.screening.highHz, 0, 250, 1, " Hz");
    auto* artefact = new QCheckBox(Tr::tr("Leave out artefact"));
    artefact->setChecked(options.screening.rejectArtefact);
    QObject::connect(standard, &QPushButton::clicked, artefact, [artefact] { artefact->setChecked(true); });
    form->addRow(QString(), artefact);
    addNumber(Tr::tr("Random starts"), options.clustering.starts, defaults.clustering.starts, 1, 10000, 0,
              {});
    addNumber(Tr::tr("Seed"), options.clustering.seed, defaults.clustering.seed, 1, 1e9, 0, {});
    BackfitOptions& fit = options.backfit;
    addNumber(Tr::tr("Least correlation of a sample"), fit.correlationFloor,
              defaults.backfit.correlationFloor, 0, 1, 2, {});
    addNumber(Tr::tr("Windowed smoothing, to each side"), fit.smoothingHalfWindowMs,
              defaults.backfit.smoothingHalfWindowMs, 0, 500, 0, " ms");
    addNumber(Tr::tr("Strength of the smoothing"), fit.smoothingStrength, defaults.backfit.smoothingStrength,
              0.1, 1000, 1, {});
    addNumber(Tr::tr("Shortest run"), fit.minimumSegmentMs, defaults.backfit.minimumSegmentMs, 0, 500, 0,
              " ms");
    form->addRow(buttons);

    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    options.screening.rejectArtefact = artefact->isChecked();
    return options;
}

} // namespace nasion
