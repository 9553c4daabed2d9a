#include "core/learn/classifier_spec.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"

#include <QVariant>

#include <cmath>

namespace nasion {
namespace {

const ClassifierParameter& findParameter(const QString& kind, const QString& name) {
    QStringList names;
    for (const auto* parameters : {&findClassifierKind(kind).parameters, &commonClassifierParameters()}) {
        for (const ClassifierParameter& parameter : *parameters) {
            if (parameter.name == name)
                return parameter;
            names.append(parameter.name);
        }
    }
    throw Error(
        Tr::tr("the classifier %1 has no parameter \"%2\" (it has: %3)").arg(kind, name, names.join(", ")));
}

QJsonValue parseParameter(const ClassifierParameter& parameter, const QString& text) {
    if (parameter.defaultValue.isBool() && (text == "true" || text == "false"))
        return text == "true";
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return parameter.defaultValue.isDouble() && isNumber ? QJsonValue(number) : QJsonValue(text);
}

/// What the value should have been; empty when it is fine.
QString expectedInstead(const ClassifierParameter& parameter, const QJsonValue& value) {
    if (parameter.defaultValue.isBool())
        return value.isBool() ? QString() : Tr::tr("true or false");
    if (parameter.defaultValue.isString()) {
        if (value.isString() && (parameter.choices.isEmpty() || parameter.choices.contains(value.toString())))
            return {};
        return parameter.choices.isEmpty() ? Tr::tr("a text")
                                           : Tr::tr("one of %1").arg(parameter.choices.join(", "));
    }
    const double number = value.toDouble(NAN);
    if (number >= parameter.minimum && number <= parameter.maximum &&
        (!parameter.integer || number == std::floor(number)))
        return {};
    return (parameter.integer ? Tr::tr("a whole number from %1 to %2") : Tr::tr("a number from %1 to %2"))
        .arg(parameter.minimum)
        .arg(parameter.maximum);
}

QStringList assignments(const QJsonObject& parameters) {
    QStringList parts;
    for (auto entry = parameters.begin(); entry != parameters.end(); ++entry)
        parts.append(entry.key() + '=' + entry.value().toVariant().toString());
    return parts;
}

} // namespace

ClassifierSpec ClassifierSpec::parse(const QString& text) {
    ClassifierSpec spec{text.section(':', 0, 0).trimmed().toLower()};
    for (const QString& part : text.section(':', 1).split(',', Qt::SkipEmptyParts)) {
        const QString name = part.section('=', 0, 0).trimmed().toLower();
        const QString value = part.contains('=') ? part.section('=', 1).trimmed().toLower() : "true";
        spec.parameters[name] = parseParameter(findParameter(spec.kind, name), value);
    }
    spec.check();
    return spec;
}

QString ClassifierSpec::text() const {
    return parameters.isEmpty() ? kind : kind + ':' + assignments(parameters).join(',');
}

QString ClassifierSpec::title() const {
    const QString& name = findClassifierKind(kind).title;
    return parameters.isEmpty() ? name : name + " (" + assignments(parameters).join(", ") + ')';
}

void ClassifierSpec::check() const {
    findClassifierKind(kind);
    for (auto entry = parameters.begin(); entry != parameters.end(); ++entry) {
        const QString expected = expectedInstead(findParameter(kind, entry.key()), entry.value());
        if (!expected.isEmpty())
            throw Error(Tr::tr("%1 of the classifier %2 must be %3, not \"%4\"")
                            .arg(entry.key(), kind, expected, entry.value().toVariant().toString()));
    }
}

ClassifierSpec ClassifierSpec::with(const QString& name, const QJsonValue& value) const {
    ClassifierSpec changed = *this;
    changed.parameters[name] = value;
    return changed;
}

QJsonValue ClassifierSpec::value(const QString& name) const {
    return parameters.contains(name) ? parameters.value(name) : findParameter(kind, name).defaultValue;
}

} // namespace nasion
