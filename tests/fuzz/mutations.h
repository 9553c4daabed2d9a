#pragma once

#include "core/base/random.h"

#include <QByteArray>

namespace nasion::fuzz {

/// A small, a huge or a borderline number, of at most eight characters.
QByteArray awkwardNumber(Random& random);

/// With one of the numbers in its text replaced by an awkward one.
QByteArray withNumberChanged(QByteArray text, Random& random);

/// Still JSON, with one value changed, removed, doubled or replaced by another; packed floats change as
/// floats. Empty when `json` is no JSON object.
QByteArray withJsonChanged(const QByteArray& json, Random& random);

} // namespace nasion::fuzz
