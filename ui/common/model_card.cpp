#include "ui/common/model_card.h"

#include "core/analysis/context/ages.h"
#include "core/base/tr.h"
#include "ui/common/labels.h"

#include <QBoxLayout>
#include <QDialog>
#include <QTextBrowser>

namespace nasion {

QString modelCardHtml(const ModelCard& card, const QString& version) {
    QString html = "<h2>" + card.title.toHtmlEscaped() + "</h2><p>" + card.summary.toHtmlEscaped() + "</p>";
    const auto addSection = [&](const QString& title, QStringList texts) {
        texts.removeAll(QString());
        html += texts.isEmpty() ? "" : "<h4>" + title + "</h4>";
        for (const QString& text : texts)
            html += "<p style='margin: 4px 0'>" + text.toHtmlEscaped() + "</p>";
    };
    addSection(Tr::tr("Training data"), {card.trainingData});
    addSection(Tr::tr("Validation"), {card.validation});
    html += "<table cellpadding='2'>";
    for (const ModelCard::Figure& figure : card.figures)
        html += "<tr><td>" + figure.name.toHtmlEscaped() + "&emsp;</td><td>" +
                withLocalDecimals(figure.value).toHtmlEscaped() + "</td></tr>";
    html += "</table>";
    if (const QString ages = ageRangeText(card.ages); !ages.isEmpty())
        addSection(Tr::tr("Ages"), {Tr::tr("It is applied only to patients %1.").arg(ages)});
    addSection(Tr::tr("Limits"), card.limits);
    addSection(Tr::tr("Credits"), card.credits);
    addSection(Tr::tr("Version"), {version});
    return html;
}

void showModelCard(const AnalysisInfo& info, QWidget* parent) {
    ModelCard card = info.card;
    if (card.title.isEmpty())
        card.title = info.title;
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("modelCard");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Model card"));
    auto* text = new QTextBrowser;
    text->setAccessibleName(Tr::tr("Model card"));
    text->setFrameShape(QFrame::NoFrame);
    text->document()->setDocumentMargin(20);
    text->setHtml(modelCardHtml(card, info.version));
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins({});
    layout->addWidget(text);
    dialog->resize(580, 620);
    dialog->show();
}

} // namespace nasion
