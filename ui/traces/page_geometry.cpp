#include "ui/traces/page_geometry.h"

#include "core/base/tr.h"

#include <QLocale>
#include <algorithm>

namespace nasion {
namespace {

constexpr double chainGapRows = 0.45;
/// At the standard sensitivity, this keeps a QRS complex of 1 mV within its row.
constexpr double ecgReduction = 20;

void scaleRow(PageGeometry::Row& row, const PageRow& trace, const Page& page, const TraceSettings& settings,
              const PageGeometry& geometry) {
    const Derivation& derivation = trace.derivation;
    if (derivation.missing())
        return;
    if (derivation.unit == microvoltUnit && derivation.type != ChannelType::Trigger) {
        const bool isEcg = derivation.type == ChannelType::Ecg;
        const double microvoltsPerMillimetre = settings.microvoltsPerMillimetre * (isEcg ? ecgReduction : 1);
        row.pixelsPerUnit = geometry.pixelsPerMillimetre / microvoltsPerMillimetre;
        row.centre = page.filters.lowHz > 0 ? 0 : trace.mean;
        if (isEcg)
            row.scaleNote = Tr::tr("%1 µV/mm").arg(QLocale().toString(microvoltsPerMillimetre));
        return;
    }
    const double range = trace.maximum - trace.minimum;
    const double direction = derivation.type == ChannelType::Eeg ? 1 : -1;
    row.pixelsPerUnit = range > 0 ? direction * 0.9 * geometry.rowHeight / range : 0;
    row.centre = (trace.maximum + trace.minimum) / 2;
    if (derivation.type == ChannelType::Eeg)
        row.scaleNote = Tr::tr("unit unknown");
    else if (range > 0)
        row.scaleNote = QString("%L1…%L2 %3")
                            .arg(trace.minimum, 0, 'g', 3)
                            .arg(trace.maximum, 0, 'g', 3)
                            .arg(derivation.unit);
    else
        row.scaleNote = QString("%L1 %2").arg(trace.minimum, 0, 'g', 5).arg(derivation.unit);
}

} // namespace

int PageGeometry::rowAt(double y) const {
    const auto nearest =
        std::ranges::min_element(rows, {}, [y](const Row& row) { return std::abs(row.baselineY - y); });
    return nearest == rows.end() ? -1 : int(nearest - rows.begin());
}

QRectF PageGeometry::rowBand(int row) const {
    return {area.left(), rows[row].baselineY - rowHeight / 2, area.width(), rowHeight};
}

std::vector<int> PageGeometry::rowsOf(const QStringList& channels) const {
    std::vector<int> matches;
    for (int index = 0; index < std::ssize(rows); ++index) {
        const Row& row = rows[index];
        const auto shows = [&](const QString& channel) {
            const Electrode* electrode = findElectrode(channel);
            return channel.compare(row.name, Qt::CaseInsensitive) == 0 ||
                   channel == row.inputs.first + "-" + row.inputs.second ||
                   (electrode &&
                    (electrode->name == row.inputs.first || electrode->name == row.inputs.second));
        };
        if (std::ranges::any_of(channels, shows))
            matches.push_back(index);
    }
    return matches;
}

std::vector<QRectF> PageGeometry::bandsOf(const TimeSpan& covered, const QStringList& channels,
                                          double minimumWidth) const {
    const QRectF whole = bandOf(covered, minimumWidth);
    std::vector<QRectF> bands;
    for (const int row : rowsOf(channels)) {
        const QRectF band(whole.left(), rowBand(row).top(), whole.width(), rowHeight);
        if (!bands.empty() && band.top() - bands.back().bottom() < 1)
            bands.back().setBottom(band.bottom());
        else
            bands.push_back(band);
    }
    return bands.empty() ? std::vector{whole} : bands;
}

double pageSecondsFor(double width, double millimetresPerSecond, double pixelsPerMillimetre) {
    return std::max(1.0, width - PageGeometry::labelWidth) / (millimetresPerSecond * pixelsPerMillimetre);
}

PageGeometry layOutPage(const Page& page, const TraceSettings& settings, const QRectF& frame,
                        double pixelsPerMillimetre, double minimumRowHeight, double scrollY) {
    PageGeometry geometry;
    geometry.span = page.span;
    geometry.pixelsPerMillimetre = pixelsPerMillimetre;
    geometry.area =
        frame.adjusted(PageGeometry::labelWidth, PageGeometry::captionHeight, 0, -PageGeometry::axisHeight);
    geometry.area.setSize(geometry.area.size().expandedTo({1, 1}));
    const QRectF& area = geometry.area;
    geometry.captions = {area.left(), frame.top(), area.width(), PageGeometry::captionHeight};
    geometry.axis = {area.left(), area.bottom(), area.width(), PageGeometry::axisHeight};

    std::vector<double> positions;
    double position = 0.8;
    for (std::size_t index = 0; index < page.rows.size(); ++index, ++position) {
        if (index > 0 && page.rows[index].derivation.chain != page.rows[index - 1].derivation.chain)
            position += chainGapRows;
        positions.push_back(position);
    }
    geometry.rowHeight = std::max(minimumRowHeight, area.height() / position);
    geometry.overflow = std::max(0.0, geometry.rowHeight * position - area.height() - 0.01);
    const double top = area.top() - std::min(scrollY, geometry.overflow);
    for (std::size_t index = 0; index < page.rows.size(); ++index) {
        PageGeometry::Row& row = geometry.rows.emplace_back();
        row.name = page.rows[index].derivation.name;
        row.inputs = page.rows[index].derivation.inputs;
        row.baselineY = top + positions[index] * geometry.rowHeight;
        scaleRow(row, page.rows[index], page, settings, geometry);
    }
    return geometry;
}

} // namespace nasion
