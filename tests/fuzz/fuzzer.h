#pragma once

#include "core/base/random.h"

#include <QByteArrayList>
#include <QString>

#include <functional>

namespace nasion::fuzz {

/// Each NAME_fuzzer.cpp defines these three.
QByteArrayList seeds();
/// A change that knows the format. A quarter of the time libFuzzer changes bytes instead.
QByteArray mutate(const QByteArray& input, Random& random);
/// It may throw an Error. Anything else is a fault.
void exercise(const QByteArray& input);

/// In a folder that goes with the program.
QString scratchPath(const QString& name);
/// Returns the path.
QString writeScratchFile(const QString& name, const QByteArray& bytes);

/// For a step whose refusal should not end the exercise. False when it threw an Error.
bool accepts(const std::function<void()>& step);
/// Reports a fault unless `kept`.
void promise(bool kept, const char* what);

} // namespace nasion::fuzz
