#pragma once

#include <QJsonObject>
#include <QString>

namespace nasion {

/// A classifier with its settings and the steps before it. As text: "svm:kernel=rbf,c=10,scale=standard".
/// docs/methods/learning.md lists the kinds and their parameters. Every kind also takes:
///   balance=true             each class weighs the same in all
///   log=true                 a signed logarithm of each feature
///   scale=standard|minmax    of each feature
///   pca=N, whiten=true       N principal components
///   select=N                 sequential forward selection of at most N features
///   tune=grid|bayes          of the parameters left unset; with tune_folds=10, tune_steps=30
struct ClassifierSpec {
    QString kind;
    /// Only those that differ from the defaults need to be here.
    QJsonObject parameters = {};

    /// Throws when the kind or a parameter is unknown, or a value is out of range.
    static ClassifierSpec parse(const QString& text);
    QString text() const;
    /// For people: "SVM (kernel=rbf, c=10)".
    QString title() const;
    void check() const;

    ClassifierSpec with(const QString& name, const QJsonValue& value) const;

    /// The given value, or else the default.
    QJsonValue value(const QString& name) const;
    double number(const QString& name) const { return value(name).toDouble(); }
    int integer(const QString& name) const { return value(name).toInt(); }
    bool flag(const QString& name) const { return value(name).toBool(); }
    QString choice(const QString& name) const { return value(name).toString(); }

    bool operator==(const ClassifierSpec&) const = default;
};

} // namespace nasion
