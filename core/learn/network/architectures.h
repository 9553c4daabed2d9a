#pragma once

#include "core/learn/network/layers.h"

/// The three nets of Bissaro 2021, sections 6.2 and 6.3.
namespace nasion::net {

Layers c1(int classes);
Layers c2(int classes);
Layers multi(int classes);

} // namespace nasion::net
