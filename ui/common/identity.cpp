#include "ui/common/identity.h"

#include "core/base/tr.h"
#include "ui/common/preferences.h"

#include <QRegularExpression>

namespace nasion {

QString unlessIdentityHidden(const QString& text) {
    return preferences().hideIdentity ? Tr::tr("(hidden)") : text;
}

QString withoutHiddenPaths(QString message) {
    if (!preferences().hideIdentity)
        return message;
    // Names may hold spaces and stops. An error has its file before a colon; elsewhere a path ends its
    // clause.
    static const QRegularExpression beforeColon(R"((?:^|(?<=: ))[^:\n]*\.(?:edf|bdf|rec)\b[^:\n]*(?=: ))",
                                                QRegularExpression::CaseInsensitiveOption |
                                                    QRegularExpression::MultilineOption);
    static const QRegularExpression absolute(
        R"re((?<![^\s"(])(?:[A-Za-z]:)?[/\\]\S(?:.*?\.[a-z][-a-z_]{2,}(?=[.:,;)"]?(?:\s|$))|.*?(?=: |$)))re",
        QRegularExpression::MultilineOption);
    const QString standIn = unlessIdentityHidden({});
    return message.replace(beforeColon, standIn).replace(absolute, standIn);
}

} // namespace nasion
