#pragma once

#include "core/recording/labels/concepts.h"

#include <vector>

namespace nasion {

/// One concept in a label, and what the label says of it.
struct Mention {
    /// "Seizure", "seizure?", "no seizure" and "history of seizures".
    enum Stance { Affirmed, Doubted, Denied, Referred };
    /// "HV", "HV start", "HV end" and "post HV".
    enum Phase { Whole, Start, End, After };

    Concept what = Concept::Note;
    Stance stance = Affirmed;
    Phase phase = Whole;

    /// It is there at the label's time.
    bool isPresent() const { return stance == Affirmed && phase != After; }
    bool operator==(const Mention&) const = default;
};

struct Meaning {
    std::vector<Mention> mentions;
    /// Words that are neither known nor numbers.
    int unknownWordCount = 0;

    bool isProse() const { return unknownWordCount > 3; }
    bool says(Concept what) const;
    bool says(ConceptKind kind) const;
    bool has(Concept what, Mention::Stance stance) const;
    /// False when it names no concept, or only wonders about an abnormality.
    bool isPlaced() const;
};

/// What a mark's label or an annotation's text means: by the user's own word for it, or else by its words in
/// English, Portuguese or Spanish. No other code searches a label's text. It is called from any thread.
Meaning meaningOf(const QString& label);

/// For people: "Seizure; not: Artefact".
QString meaningText(const Meaning& meaning);

} // namespace nasion
