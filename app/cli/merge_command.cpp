#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/engine/triage.h"

namespace nasion::cli {

Command mergeCommand() {
    struct Options {
        QStringList folders;
        QString out;
    };
    auto options = std::make_shared<Options>();
    return {"merge",
            Tr::tr("Gather the results of analyze's shards, and write their triage table"),
            {{"folders", &options->folders, Tr::tr("The shards' --out folders, or the one that they shared"),
              true},
             {"--out", &options->out, Tr::tr("Where to gather them (default: the first folder)")}},
            [options] {
                const QString out = options->out.isEmpty() ? options->folders.first() : options->out;
                if (!options->out.isEmpty())
                    makeFolder(out);
                for (const QString& folder : options->folders)
                    mergeResultFolder(folder, out);
                printLine(Tr::tr("Triage table: %1").arg(writeTriageTable(out)));
                return 0;
            }};
}

} // namespace nasion::cli
