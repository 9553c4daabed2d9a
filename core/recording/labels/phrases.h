#pragma once

#include "core/recording/labels/concepts.h"

#include <QStringList>

namespace nasion {

/// What a phrase does in a label.
enum class PhraseRole {
    Names,
    /// An abbreviation or an everyday word, which names its concept only when the label says nothing else.
    NamesAlone,
    DeniesNext,
    DeniesLast,
    Doubts,
    Starts,
    Ends,
    /// "After": what follows is over.
    Follows,
    /// "During", "history of": what follows is only referred to.
    Refers,
    /// "With", "but": a denial or a doubt reaches no further.
    Separates,
    /// "Focal", "patient", "of": it changes nothing.
    Qualifies,
};

struct Phrase {
    PhraseRole role = PhraseRole::Qualifies;
    Concept what = Concept::Note;
    int wordCount = 1;
};

/// In lower case and without accents. Numbers stand apart, and "," and "?" stand for the punctuation.
QStringList labelWords(const QString& text);

/// The longest phrase of English, Portuguese or Spanish that begins at `first`; null when there is none.
const Phrase* phraseAt(const QStringList& words, qsizetype first);

} // namespace nasion
