#include "ui/common/labels.h"

#include <QHelpEvent>
#include <QLocale>
#include <QRegularExpression>
#include <QStylePainter>
#include <QToolTip>

namespace nasion {

namespace {

class ElidingLabel : public QLabel {
public:
    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QStylePainter(this).drawItemText(contentsRect(), int(alignment()), palette(), isEnabled(),
                                         shownText(), foregroundRole());
    }

    bool event(QEvent* event) override {
        if (event->type() != QEvent::ToolTip || !toolTip().isEmpty() || shownText() == text())
            return QLabel::event(event);
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(text()), this);
        return true;
    }

private:
    QString shownText() const {
        return fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width() + 1);
    }
};

QLabel* withPlainText(QLabel* label, const QString& text, const char* role) {
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

} // namespace

QLabel* plainLabel(const QString& text, const char* role, QWidget* parent) {
    return withPlainText(new QLabel(parent), text, role);
}

QLabel* elidingLabel(const QString& text, const char* role) {
    return withPlainText(new ElidingLabel, text, role);
}

QLabel* paragraphLabel(const QString& text, const char* role, QWidget* parent) {
    QLabel* label = plainLabel(text, role, parent);
    label->setWordWrap(true);
    return label;
}

QString capitalised(const QString& text) {
    return text.left(1).toUpper() + text.mid(1);
}

QString withLocalDecimals(QString text) {
    static const QRegularExpression point(R"((?<=\d)\.(?=\d))");
    return text.replace(point, QLocale().decimalPoint());
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace nasion
