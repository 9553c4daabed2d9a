#include "app/cli/shard_option.h"

#include "app/cli/command.h"
#include "core/base/tr.h"

namespace nasion::cli {

Shard parseShard(const QString& text) {
    if (text.isEmpty())
        return {};
    const Shard shard{text.section('/', 0, 0).toInt() - 1, text.section('/', 1).toInt()};
    if (shard.index < 0 || shard.index >= shard.count)
        throw UsageError(Tr::tr("--shard needs I/N, with I from 1 to N"));
    return shard;
}

} // namespace nasion::cli
