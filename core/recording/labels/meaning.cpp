#include "core/recording/labels/meaning.h"

#include "core/base/tr.h"
#include "core/recording/labels/phrases.h"
#include "core/recording/labels/user_meanings.h"

#include <algorithm>

namespace nasion {
namespace {

/// Reads a label's words from left to right. A clause ends at punctuation, and at "with" or "but".
class LabelReader {
public:
    explicit LabelReader(const QString& label) : m_words(labelWords(label)) {
        // MNE leaves out whatever begins with "bad".
        if (m_words.value(0) == "bad" && (!phraseAt(m_words, 0) || label.contains('_'))) {
            m_meaning.mentions.push_back({Concept::Artefact});
            m_next = 1;
        }
        if (const Phrase* first = m_words.isEmpty() ? nullptr : phraseAt(m_words, 0);
            first && first->what == Concept::Stretch)
            m_meaning.mentions.push_back({Concept::Stretch});
        while (m_next < m_words.size())
            readPhrase();
        endClause();
        if (m_meaning.mentions.empty() && m_meaning.unknownWordCount == 0 && m_alone)
            m_meaning.mentions.push_back({m_alone->what, m_alone->stance, m_lastPhase});
    }

    Meaning meaning() && { return std::move(m_meaning); }
    Mention::Phase phase() const { return m_lastPhase; }

private:
    void readPhrase() {
        const QString& word = m_words[m_next];
        const Phrase* phrase = phraseAt(m_words, m_next);
        m_next += phrase ? phrase->wordCount : 1;
        m_phrasesSinceClause += phrase ? 1 : 0;
        if (phrase)
            follow(*phrase);
        else if (word == ",")
            endClause();
        else if (word == "on")
            m_phase = m_next == m_words.size() ? Mention::Start : m_phase;
        else if (!word[0].isDigit())
            passUnknownWord();
    }

    void follow(const Phrase& phrase) {
        switch (phrase.role) {
        case PhraseRole::Names:
            m_meaning.mentions.push_back({phrase.what, m_stance, m_after ? Mention::After : Mention::Whole});
            // Deep in a sentence, a seizure may be yesterday's.
            if (phrase.what == Concept::Seizure && m_stance == Mention::Affirmed && m_meaning.isProse())
                m_meaning.mentions.back().stance = Mention::Doubted;
            // A denial goes on through "no spikes or seizures"; "after" is about one thing.
            m_after = false;
            m_unknownSinceMention = 0;
            if (m_stance == Mention::Referred)
                m_stance = Mention::Affirmed;
            break;
        case PhraseRole::NamesAlone:
            m_alone = {phrase.what, m_stance};
            m_phase = m_after ? Mention::After : m_phase;
            break;
        case PhraseRole::DeniesNext:
            deny();
            break;
        case PhraseRole::DeniesLast:
            reviseLast(Mention::Denied);
            break;
        case PhraseRole::Doubts:
            doubt();
            break;
        case PhraseRole::Starts:
            // "Start to end" is all of it.
            m_phase = m_phase == Mention::End ? Mention::Whole : Mention::Start;
            break;
        case PhraseRole::Ends:
            m_phase = m_phase == Mention::Start ? Mention::Whole : Mention::End;
            break;
        case PhraseRole::Follows:
            m_after = true;
            break;
        case PhraseRole::Refers:
            m_stance = Mention::Referred;
            break;
        case PhraseRole::Separates:
            endClause();
            break;
        case PhraseRole::Qualifies:
            break;
        }
    }

    void deny() {
        const QString next = m_words.value(m_next) == "," ? m_words.value(m_next + 1) : m_words.value(m_next);
        if (next.isEmpty())
            reviseLast(Mention::Denied);
        else if (!next[0].isDigit() || m_meaning.mentions.empty()) // Not "seizure no. 2".
            m_stance = Mention::Denied;
    }

    /// "Seizure?" and "seizure (possible)" look back; "possible seizure" looks ahead.
    void doubt() {
        const QString& word = m_words[m_next - 1];
        const bool looksBack = word == "?" || word == "like" || m_words.value(m_next, ",") == ",";
        if (looksBack && (!m_meaning.mentions.empty() || m_alone))
            reviseLast(Mention::Doubted);
        else if (m_stance != Mention::Denied)
            m_stance = Mention::Doubted;
    }

    /// "Seizure: none" is about the seizure, and "seizure, clinical signs: none" is not.
    bool isAboutLast() const {
        return m_unknownSinceMention == 0 &&
               (m_clauseStart < m_meaning.mentions.size() || m_phrasesSinceClause <= 1);
    }

    void reviseLast(Mention::Stance stance) {
        if (m_meaning.mentions.empty() && m_alone)
            m_alone->stance = stance;
        else if (!m_meaning.mentions.empty() && m_meaning.mentions.back().stance != Mention::Denied &&
                 isAboutLast())
            m_meaning.mentions.back().stance = stance;
    }

    void passUnknownWord() {
        ++m_meaning.unknownWordCount;
        ++m_unknownSinceMention;
        // Nobody can tell what "no response seizure" denies.
        if (m_stance == Mention::Denied)
            m_stance = Mention::Doubted;
    }

    void endClause() {
        std::vector<Mention>& mentions = m_meaning.mentions;
        // "HV: end" has its phase in a clause of its own.
        const bool bare = m_clauseStart == mentions.size() && !mentions.empty() && isAboutLast();
        for (std::size_t index = m_clauseStart - (bare ? 1 : 0); index < mentions.size(); ++index) {
            if (mentions[index].phase == Mention::Whole)
                mentions[index].phase = m_phase;
        }
        if (m_phase != Mention::Whole)
            m_lastPhase = m_phase;
        if (m_clauseStart < mentions.size())
            m_phrasesSinceClause = 0;
        m_clauseStart = mentions.size();
        m_stance = Mention::Affirmed;
        m_phase = Mention::Whole;
        m_after = false;
    }

    QStringList m_words;
    qsizetype m_next = 0;
    Meaning m_meaning;
    std::optional<Mention> m_alone;
    std::size_t m_clauseStart = 0;
    int m_unknownSinceMention = 0;
    /// Since the last clause that had a mention.
    int m_phrasesSinceClause = 0;
    Mention::Stance m_stance = Mention::Affirmed;
    Mention::Phase m_phase = Mention::Whole;
    Mention::Phase m_lastPhase = Mention::Whole;
    bool m_after = false;
};

} // namespace

bool Meaning::says(Concept what) const {
    return std::ranges::any_of(mentions,
                               [what](const Mention& one) { return one.what == what && one.isPresent(); });
}

bool Meaning::says(ConceptKind kind) const {
    return std::ranges::any_of(
        mentions, [kind](const Mention& one) { return conceptKind(one.what) == kind && one.isPresent(); });
}

bool Meaning::has(Concept what, Mention::Stance stance) const {
    return std::ranges::any_of(mentions,
                               [=](const Mention& one) { return one.what == what && one.stance == stance; });
}

bool Meaning::isPlaced() const {
    return !mentions.empty() && std::ranges::none_of(mentions, [this](const Mention& one) {
        return one.stance == Mention::Doubted && conceptKind(one.what) == ConceptKind::Abnormality &&
               !says(one.what) && !says(Concept::Seizure);
    });
}

Meaning meaningOf(const QString& label) {
    LabelReader reader(label);
    if (const auto own = userMeaningOf(label))
        return {{{*own, Mention::Affirmed, reader.phase()}}};
    if (const auto named = conceptWithId(label))
        return {{{*named}}};
    return std::move(reader).meaning();
}

QString meaningText(const Meaning& meaning) {
    const QStringList stances{"%1", Tr::tr("in doubt: %1"), Tr::tr("not: %1"), Tr::tr("refers to: %1")};
    const QStringList phases{"%1", Tr::tr("%1, its start"), Tr::tr("%1, its end"), Tr::tr("after: %1")};
    QStringList parts;
    for (const Mention& mention : meaning.mentions)
        parts.append(stances[mention.stance].arg(phases[mention.phase].arg(conceptName(mention.what))));
    parts.removeDuplicates();
    return parts.isEmpty() ? Tr::tr("unknown") : parts.join("; ");
}

} // namespace nasion
