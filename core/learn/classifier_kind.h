#pragma once

#include "core/learn/classifier.h"

#include <QJsonArray>
#include <QStringList>

namespace nasion {

struct ClassifierParameter {
    QString name;
    /// Its type is the parameter's: a flag, a number or a text.
    QJsonValue defaultValue;
    double minimum = 0;
    double maximum = 0;
    bool integer = false;
    /// The only texts that are accepted, unless empty.
    QStringList choices = {};

    static ClassifierParameter whole(const QString& name, int value, int minimum, int maximum) {
        return {name, value, double(minimum), double(maximum), true};
    }
    /// The first is the default.
    static ClassifierParameter oneOf(const QString& name, const QStringList& choices) {
        return {name, choices.first(), 0, 0, false, choices};
    }
};

/// The values that tuning tries for one parameter.
struct SearchAxis {
    QString name;
    /// For grid search.
    QJsonArray grid;
    /// For Bayesian optimisation, on a log scale. With no range it chooses among `grid`.
    double low = 0;
    double high = 0;
    bool integer = false;
    /// Unless empty: the parameter and the value with which alone this one is searched.
    std::pair<QString, QString> onlyWith = {};
    bool onGrid = true;
};

struct ClassifierShape {
    int featureCount = 0;
    int classCount = 0;
};

/// One family of classifiers: a file in classifiers/, and a line in classifier_kinds.cpp.
struct ClassifierKind {
    QString name;
    QString title;
    std::vector<ClassifierParameter> parameters;
    /// Every class has an example, and the weights are positive with a mean of 1.
    ClassifierPointer (*fit)(const ClassifierSpec& spec, const Examples& examples, std::uint64_t seed,
                             const Progress& progress) = nullptr;
    ClassifierPointer (*load)(const QJsonObject& saved, ClassifierShape shape) = nullptr;
    std::vector<SearchAxis> search = {};
    /// Otherwise a missing value is replaced by the training mean.
    bool acceptsMissing = false;
};

const std::vector<ClassifierKind>& classifierKinds();
/// Throws for an unknown name.
const ClassifierKind& findClassifierKind(const QString& name);

/// Those that every kind takes: see ClassifierSpec.
const std::vector<ClassifierParameter>& commonClassifierParameters();

} // namespace nasion
