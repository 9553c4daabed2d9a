#pragma once

#include "ui/document/document.h"

namespace nasion {

/// The spikes that pass the sensitivity, by time.
std::vector<FindingRef> listedSpikes(const Document& document);

struct NoSpikes {
    QString title;
    QString explanation;
};

/// Tells "not analysed" from "nothing found".
NoSpikes whyNoSpikes(const Document& document);

} // namespace nasion
