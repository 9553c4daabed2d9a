#include "core/base/tr.h"
#include "ui/report/report_sections.h"
#include "ui/trends/trend_lanes.h"

namespace nasion {

void writeTrendsSection(ReportWriter& writer, const ReportContent& content) {
    constexpr double timesHeight = 15;
    constexpr double laneScale = 1.2;
    if (content.recording.segments.empty())
        return;
    const std::vector<TrendLane> lanes = trendLanes();
    double height = timesHeight;
    for (const TrendLane& lane : lanes)
        height += laneScale * lane.height;

    const SharedResult interictal = content.reconciledAt(content.sensitivity).interictal;
    const auto resultOf = [&](const QString& id) {
        return interictal && interictal->info.id == id ? interictal.get() : content.result(id);
    };

    writer.keepTogether(height + 90);
    writer.heading(Tr::tr("Trends"));
    writer.figure(height, [&](QPainter& painter, const QRectF& frame) {
        TimeAxis axis{frame.adjusted(trendLabelWidth, 0, 0, 0), content.recording.span()};
        for (const TrendLane& lane : lanes) {
            axis.area.setHeight(laneScale * lane.height - 2);
            paintTrendLane(painter, axis, lightTheme(), lane, resultOf(lane.analysis));
            painter.setPen(QPen(lightTheme().border, 0.5));
            painter.drawRect(axis.area);
            axis.area.translate(0, laneScale * lane.height);
        }
        axis.area.setHeight(timesHeight);
        paintTrendTimes(painter, axis, lightTheme(), content.recording.start, content.settings.clockTime);
    });
    writer.paragraph(Tr::tr("Hatched stretches were not analysed. The last five lanes are darker where more "
                            "channels have that fault."),
                     ReportWriter::Style::Muted);
}

} // namespace nasion
