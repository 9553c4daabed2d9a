#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/review/reviewed_recording.h"
#include "core/review/vocabulary.h"
#include "ui/report/report_sections.h"

namespace nasion {
namespace {

template <typename Events>
void writeEventTable(ReportWriter& writer, const ReportContent& content, const Events& events,
                     bool withAuthors) {
    constexpr std::size_t mostRows = 1000;
    std::vector<ReportWriter::Column> columns{
        {Tr::tr("Time"), 76}, {Tr::tr("Length"), 72}, {Tr::tr("Text")}, {Tr::tr("Channels"), 120}};
    if (withAuthors)
        columns.push_back({Tr::tr("Marked by"), 90});
    std::vector<QStringList> rows;
    for (Event event : std::span(events).first(std::min(events.size(), mostRows))) {
        event.label = termFor(event.label).name;
        rows.push_back({content.timeText(event.span.onsetSeconds, 1),
                        event.span.empty() ? QString() : formatDuration(event.span.durationSeconds),
                        event.fullText(), event.channels.join(", "), event.author});
    }
    if (events.size() > mostRows)
        writer.paragraph(Tr::tr("The first %L1 of %L2 are listed; an export has them all.")
                             .arg(mostRows)
                             .arg(events.size()),
                         ReportWriter::Style::Warning);
    writer.table(columns, rows);
}

} // namespace

void writeAnnotationsSection(ReportWriter& writer, const ReportContent& content) {
    if (!content.review.marks.empty()) {
        writer.heading(Tr::tr("Marks"));
        writeEventTable(writer, content, content.review.marks, true);
    }
    if (!content.recording.annotations.empty()) {
        writer.heading(Tr::tr("The recording's own annotations"));
        writeEventTable(writer, content, fileEvents(content.recording), false);
    }
}

} // namespace nasion
