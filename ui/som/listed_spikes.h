#pragma once

#include "ui/document/document.h"

namespace nasion {

/// The spikes that pass the sensitivity and lie outside seizures, by time.
std::vector<FindingRef> listedSpikes(const Document& document);
/// A sentence on those within seizures; empty when there is none.
QString ictalSpikesNote(const Document& document);

struct NoSpikes {
    QString title;
    QString explanation;
};

/// Tells "not analysed" from "nothing found".
NoSpikes whyNoSpikes(const Document& document);

} // namespace nasion
