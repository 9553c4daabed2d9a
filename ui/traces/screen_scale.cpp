#include "ui/traces/screen_scale.h"

#include "core/base/tr.h"
#include "ui/common/labels.h"
#include "ui/common/settings.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QScreen>
#include <QSlider>

namespace nasion {
namespace {

constexpr double leastPixelsPerMillimetre = 2;
constexpr double mostPixelsPerMillimetre = 9;

bool isPlausibleScale(double pixelsPerMillimetre) {
    return pixelsPerMillimetre >= leastPixelsPerMillimetre && pixelsPerMillimetre <= mostPixelsPerMillimetre;
}

QString calibrationKey(const QWidget& widget) {
    return "calibration/" + widget.screen()->name().toUtf8().toPercentEncoding() + "px_per_mm";
}

double reportedScale(const QWidget& widget) {
    // Projectors and virtual screens report any size, or none.
    const double reported = widget.screen()->physicalDotsPerInchX() / 25.4;
    return isPlausibleScale(reported) ? reported : 96 / 25.4;
}

} // namespace

double pixelsPerMillimetreOf(const QWidget& widget) {
    const double calibrated = setting(calibrationKey(widget)).toDouble() / widget.devicePixelRatioF();
    return isPlausibleScale(calibrated) ? calibrated : reportedScale(widget);
}

bool calibrateScreen(QWidget& parent) {
    constexpr int barMillimetres = 100;
    QDialog dialog(&parent);
    dialog.setWindowTitle(Tr::tr("Calibrate the screen"));
    auto* bar = new QFrame;
    bar->setStyleSheet("background: " + theme().accent.name());
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setAccessibleName(Tr::tr("Length of the bar"));
    slider->setRange(int(leastPixelsPerMillimetre * barMillimetres),
                     int(mostPixelsPerMillimetre * barMillimetres));
    slider->setMinimumWidth(slider->maximum());
    QObject::connect(slider, &QSlider::valueChanged, bar,
                     [bar](int pixels) { bar->setFixedSize(pixels, 24); });
    const auto showScale = [slider](double scale) {
        slider->setValue(int(std::lround(scale * barMillimetres)));
    };
    bar->setFixedSize(slider->value(), 24);
    showScale(pixelsPerMillimetreOf(parent));

    auto* buttons =
        new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::Reset);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(buttons->button(QDialogButtonBox::Reset), &QPushButton::clicked, &dialog,
                     [&] { showScale(reportedScale(parent)); });

    auto* layout = new QVBoxLayout(&dialog);
    layout->setSpacing(14);
    layout->addWidget(
        plainLabel(Tr::tr("Hold a ruler to the screen, and move the slider until the bar is 100 mm long.")));
    layout->addWidget(bar);
    layout->addWidget(slider);
    layout->addWidget(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    // In device pixels, so that it survives a change of the desktop's scaling.
    setSetting(calibrationKey(parent), parent.devicePixelRatioF() * slider->value() / barMillimetres);
    return true;
}

} // namespace nasion
