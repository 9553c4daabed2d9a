#pragma once

#include "core/recording/channel.h"

#include <QStringList>

#include <span>

namespace nasion {

/// Sets the type, the electrode and the reference from a label, however a vendor spells it.
void identifyChannel(Channel& channel, const QString& label);

/// The same for a whole recording, where other labels can show that "C3" is a connector or a depth contact,
/// not an electrode. Returns what the user should be told.
QStringList identifyChannels(std::span<Channel> channels);

} // namespace nasion
