#include "ui/document/action_table.h"

#include "core/base/tr.h"

namespace nasion {
namespace {

constexpr auto always = ActionScope::Always;
constexpr auto whileOpen = ActionScope::Recording;
constexpr auto inReview = ActionScope::Review;
constexpr auto onTraces = ActionScope::Traces;
constexpr bool isCheckable = true;

std::vector<ActionEntry> fileActions() {
    return {
        {"file.open", Tr::tr("Open…"), {"Ctrl+O"}},
        {"file.openFolder", Tr::tr("Open a folder…"), {"Ctrl+Shift+O"}},
        {"file.recent", Tr::tr("Open recent")},
        {"file.demo", Tr::tr("Open the demo")},
        {"file.close", Tr::tr("Close"), {"Ctrl+W"}, whileOpen},
        {},
        {"file.importMarks", Tr::tr("Import annotations…"), {"Ctrl+I"}, whileOpen},
        {"file.exportMarks", Tr::tr("Export annotations…"), {"Ctrl+E"}, whileOpen},
        {"file.exportRecording", Tr::tr("Export the recording or a clip…"), {"Ctrl+Shift+E"}, whileOpen},
        {},
        {"file.impression", Tr::tr("Impression and report…"), {"Ctrl+Shift+R"}, whileOpen},
        {"file.report", Tr::tr("Save the report as PDF…"), {"Ctrl+R"}, whileOpen},
        {"file.printReport", Tr::tr("Print the report…"), {"Ctrl+Shift+P"}, whileOpen},
        {"file.savePage", Tr::tr("Save the page as PNG or PDF…"), {}, inReview},
        {"file.printPage", Tr::tr("Print the page…"), {"Ctrl+P"}, inReview},
        {},
        {"file.preferences", Tr::tr("Preferences…"), {"Ctrl+,"}},
        {"file.quit", Tr::tr("Quit"), {"Ctrl+Q"}},
    };
}

std::vector<ActionEntry> editActions() {
    std::vector<ActionEntry> actions{
        {"edit.undo", Tr::tr("Undo"), {"Ctrl+Z"}, whileOpen},
        {"edit.redo", Tr::tr("Redo"), {"Ctrl+Shift+Z", "Ctrl+Y"}, whileOpen},
        {},
        {"mark.choose", Tr::tr("Mark as…"), {"K"}, inReview},
        {"mark.comment", Tr::tr("Comment on the mark"), {"F2"}, inReview},
        {"mark.delete", Tr::tr("Delete the mark"), {"Del", "Backspace"}, inReview},
        {"mark.deselect", Tr::tr("Select nothing"), {"Esc"}, inReview},
        {},
    };
    for (int number = 1; number <= 10; ++number)
        actions.push_back({"mark.label" + QString::number(number),
                           Tr::tr("Mark with label %1").arg(number),
                           {QString::number(number % 10)},
                           inReview});
    actions.push_back({"mark.vocabulary", Tr::tr("Edit the labels…")});
    actions.push_back({"mark.meanings", Tr::tr("What labels mean…")});
    return actions;
}

std::vector<ActionEntry> viewActions() {
    return {
        {"view.review", Tr::tr("Review"), {"Ctrl+1"}},
        {"view.spectra", Tr::tr("Spectra"), {"Ctrl+2"}},
        {"view.microstates", Tr::tr("Microstates"), {"Ctrl+3"}},
        {"view.som", Tr::tr("SOM"), {"Ctrl+4"}},
        {"view.lab", Tr::tr("Lab"), {"Ctrl+5"}},
        {"view.worklist", Tr::tr("Worklist"), {"Ctrl+6"}},
        {},
        {"view.panel", Tr::tr("Side panel"), {"F9"}, inReview, isCheckable},
        {"view.details", Tr::tr("Recording details"), {"I"}, whileOpen},
        {"view.trends", Tr::tr("All trends"), {"T"}, inReview, isCheckable},
        {"view.leftOut", Tr::tr("What was left out"), {}, inReview, isCheckable},
        {"view.ribbon", Tr::tr("Microstate ribbon"), {}, inReview, isCheckable},
        {"view.voltageMap", Tr::tr("Voltage map at the cursor"), {"V"}, inReview, isCheckable},
        {"view.clock", Tr::tr("Clock time"), {"C"}, inReview, isCheckable},
        {"view.dark", Tr::tr("Dark theme"), {"Ctrl+D"}, always, isCheckable},
        {"view.hideIdentity", Tr::tr("Hide the patient's identity"), {"Ctrl+H"}, always, isCheckable},
        {"view.calibrate", Tr::tr("Calibrate the screen…")},
    };
}

std::vector<ActionEntry> traceActions() {
    return {
        {"traces.larger", Tr::tr("Larger traces"), {"Up"}, onTraces},
        {"traces.smaller", Tr::tr("Smaller traces"), {"Down"}, onTraces},
        {"traces.fit", Tr::tr("Fit the traces"), {"F"}, inReview},
        {"traces.faster", Tr::tr("Faster paper"), {"+", "="}, inReview},
        {"traces.slower", Tr::tr("Slower paper"), {"-"}, inReview},
        {"traces.notch", Tr::tr("Mains filter on or off"), {"H"}, inReview},
        {"traces.reset", Tr::tr("Standard scales and filters"), {"Ctrl+0"}, inReview},
        {},
        {"montage.next", Tr::tr("Next montage"), {"M"}, inReview},
        {"montage.previous", Tr::tr("Previous montage"), {"Shift+M"}, inReview},
        {"montage.edit", Tr::tr("Edit the montage…"), {"Ctrl+M"}, inReview},
        {},
        {"traces.measure", Tr::tr("Measure"), {"X"}, inReview, isCheckable},
    };
}

std::vector<ActionEntry> goActions() {
    return {
        {"go.nextPage", Tr::tr("Next page"), {"PgDown", "Right"}, inReview},
        {"go.previousPage", Tr::tr("Previous page"), {"PgUp", "Left"}, inReview},
        {"go.nextSecond", Tr::tr("One second on"), {"Shift+Right"}, inReview},
        {"go.previousSecond", Tr::tr("One second back"), {"Shift+Left"}, inReview},
        {"go.start", Tr::tr("Start of the recording"), {"Home"}, inReview},
        {"go.end", Tr::tr("End of the recording"), {"End"}, inReview},
        {"go.time", Tr::tr("Go to time…"), {"G", "Ctrl+G"}, inReview},
        {"go.scroll", Tr::tr("Auto-scroll"), {"Space"}, onTraces, isCheckable},
        {"go.scrollFaster", Tr::tr("Scroll faster"), {"]"}, inReview},
        {"go.scrollSlower", Tr::tr("Scroll slower"), {"["}, inReview},
    };
}

std::vector<ActionEntry> findingActions() {
    return {
        {"finding.next", Tr::tr("Next finding"), {"N"}, inReview},
        {"finding.previous", Tr::tr("Previous finding"), {"P", "Shift+N"}, inReview},
        {"finding.unreviewed", Tr::tr("Next unreviewed finding"), {"Ctrl+N"}, inReview},
        {},
        {"finding.accept", Tr::tr("Accept"), {"A"}, inReview},
        {"finding.reject", Tr::tr("Reject"), {"R"}, inReview},
        {"finding.relabel", Tr::tr("Relabel…"), {"L"}, inReview},
        {"finding.clear", Tr::tr("Clear the decision"), {"U"}, inReview},
        {},
        {"finding.artefacts", Tr::tr("List spindles, blinks and artefacts too"), {}, whileOpen, isCheckable},
        {},
        {"analysis.stop", Tr::tr("Stop the analysis"), {"Ctrl+."}, whileOpen},
        {"analysis.start", Tr::tr("Analyse"), {"F5"}, whileOpen},
    };
}

std::vector<ActionEntry> helpActions() {
    return {
        {"help.shortcuts", Tr::tr("Keyboard shortcuts"), {"F1", "?"}},
        {"help.about", Tr::tr("About Nasion")},
    };
}

} // namespace

std::vector<MenuEntry> actionTable() {
    return {
        {Tr::tr("&File"), fileActions()}, {Tr::tr("&Edit"), editActions()},
        {Tr::tr("&View"), viewActions()}, {Tr::tr("&Traces"), traceActions()},
        {Tr::tr("&Go"), goActions()},     {Tr::tr("Fi&ndings"), findingActions()},
        {Tr::tr("&Help"), helpActions()},
    };
}

} // namespace nasion
