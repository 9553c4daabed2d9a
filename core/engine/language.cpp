#include "core/engine/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <clocale>

namespace nasion {

QStringList offeredLanguages() {
    return {"en", "pt_BR", "es"};
}

QString languageFor(const QString& localeName) {
    for (const QString& wanted :
         localeName.isEmpty() ? QLocale::system().uiLanguages() : QStringList{localeName}) {
        for (const QString& offered : offeredLanguages()) {
            if (QLocale(offered).language() == QLocale(wanted).language())
                return offered;
        }
    }
    return "en";
}

void installLanguage(const QString& localeName) {
    // Qt has given the C library the user's locale, but the C libraries that we call write data files.
    std::setlocale(LC_NUMERIC, "C");
    QLocale locale = localeName.isEmpty() ? QLocale::system() : QLocale(localeName);
    // In "1.234" or "1,234", a separator of thousands is too easily read as a decimal one.
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    QLocale::setDefault(locale);

    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    const QString language = languageFor(localeName);
    if (language == "en")
        return;
    for (const QString& stem : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_",
                                QString(":/translations/nasion_")}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(stem + language))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace nasion
