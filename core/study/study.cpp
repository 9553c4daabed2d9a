#include "core/study/study.h"

#include "core/base/error.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

[[noreturn]] void throwBadOption(const QString& name, const QString& expected, const QString& value) {
    throw Error(Tr::tr("the option %1 must be %2, not \"%3\"").arg(name, expected, value));
}

} // namespace

void Study::addNote(const QString& note) {
    if (!notes.contains(note))
        notes.append(note);
}

QString Study::option(const QString& name) const {
    if (!options.contains(name))
        throw Error(Tr::tr("the task %1 has no option \"%2\"").arg(task, name));
    return options.value(name).trimmed();
}

bool Study::flagOption(const QString& name) const {
    const QString text = option(name).toLower();
    const bool on = QStringList{"true", "yes", "on", "1"}.contains(text);
    if (!on && !QStringList{"false", "no", "off", "0"}.contains(text))
        throwBadOption(name, Tr::tr("true or false"), text);
    return on;
}

int Study::integerOption(const QString& name, int minimum, int maximum) const {
    bool valid = false;
    const int value = option(name).toInt(&valid);
    if (!valid || value < minimum || value > maximum)
        throwBadOption(name, Tr::tr("a whole number from %1 to %2").arg(minimum).arg(maximum), option(name));
    return value;
}

double Study::numberOption(const QString& name, double minimum, double maximum) const {
    bool valid = false;
    const double value = option(name).replace(',', '.').toDouble(&valid);
    if (!valid || !std::isfinite(value) || value < minimum || value > maximum)
        throwBadOption(name, Tr::tr("a number from %1 to %2").arg(minimum).arg(maximum), option(name));
    return value;
}

QStringList Study::listOption(const QString& name) const {
    QString text = option(name).replace(';', ' ');
    if (!text.contains(':'))
        text.replace(',', ' ');
    QStringList values = text.simplified().split(' ', Qt::SkipEmptyParts);
    values.removeDuplicates();
    if (values.isEmpty())
        throwBadOption(name, Tr::tr("a list of one value or more"), option(name));
    return values;
}

std::vector<int> Study::integerListOption(const QString& name, int minimum, int maximum) const {
    std::vector<int> values;
    for (const QString& part : listOption(name)) {
        bool validFirst = false;
        bool validLast = false;
        const int first = part.section('-', 0, 0).toInt(&validFirst);
        const int last = (part.contains('-') ? part.section('-', 1) : part).toInt(&validLast);
        if (!validFirst || !validLast || first < minimum || last > maximum || last < first)
            throwBadOption(name, Tr::tr("whole numbers or ranges from %1 to %2").arg(minimum).arg(maximum),
                           part);
        for (int value = first; value <= last; ++value) {
            if (std::ranges::find(values, value) == values.end())
                values.push_back(value);
        }
    }
    return values;
}

} // namespace nasion
