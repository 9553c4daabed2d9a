#pragma once

#include "core/microstates/criteria.h"
#include "core/microstates/microstates.h"
#include "ui/common/figures/chart_spec.h"
#include "ui/common/figures/scalp_painter.h"

// The figures of the Microstates view and of the report, as data.
namespace nasion {

/// Also for samples that are unassigned or left out.
Tint stateTint(int state);
QString stateTitle(const MapSet& maps, int state);

/// Each on its own scale, with its name.
std::vector<ScalpMap> stateMaps(const MapSet& maps);
/// With each one's GEV, once that is known.
std::vector<ScalpMap> stateMaps(const Microstates& microstates);

DataTable stateTable(const Microstates& microstates);
/// GEV, duration, occurrence and coverage.
std::vector<ChartSpec> stateBars(const Microstates& microstates);
/// Observed, expected, and their difference.
std::vector<ChartSpec> transitionCharts(const Microstates& microstates);

ChartSpec fieldPowerChart(const MapSet& maps, std::span<const StateTrace> traces, const TimeSpan& span);
/// One for each criterion against k.
std::vector<ChartSpec> criteriaCharts(std::span<const MapCriteria> criteria, int chosenK);

/// The band and the smoothing, for a line beneath the figures.
QStringList describeMicrostateMethod(const Microstates& microstates);

} // namespace nasion
