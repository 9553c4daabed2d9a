#pragma once

#include "ui/som/som_session.h"

#include <QWidget>

namespace nasion {

/// The map's contingency table on the test patterns, and the five metrics of Azevedo 2014.
QWidget* createSomTestPanel(SomSession& session);

} // namespace nasion
