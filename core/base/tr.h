#pragma once

#include <QCoreApplication>

namespace nasion {

/// The one translation context: every text that a user reads goes through Tr::tr.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(nasion::Tr)
};

} // namespace nasion
