#pragma once

#include <QStringList>

#include <vector>

namespace nasion {

/// A label that people put on marks.
struct LabelTerm {
    /// What is stored and exported; never translated.
    QString label;
    QString name;
    /// As 0xRRGGBB.
    unsigned colour = 0;
};

std::vector<LabelTerm> standardTerms();

/// A label that is no standard term is its own name, and has a colour that follows from its text.
LabelTerm termFor(const QString& label);
/// The standard label that has this name, or else the text itself.
QString labelFromName(const QString& name);

/// The user's labels in their order; the first ten have the number keys. It starts as the standard terms.
/// Throws when the file is damaged or newer.
QStringList loadVocabulary();
/// Throws rather than replace a file that cannot be loaded.
void saveVocabulary(const QStringList& labels);
QStringList standardVocabulary();

} // namespace nasion
