#pragma once

#include <QString>

namespace nasion::cli {

/// One of `count` parts of a job, from 0.
struct Shard {
    int index = 0;
    int count = 1;
};

/// "I/N" with I from 1 to N; an empty text is the whole job. Throws a UsageError.
Shard parseShard(const QString& text);

} // namespace nasion::cli
