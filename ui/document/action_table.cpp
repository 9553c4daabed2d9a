#include "ui/document/action_table.h"

#include "core/base/tr.h"

namespace nasion {
namespace {

using enum ActionScope;
constexpr bool isCheckable = true;

std::vector<ActionEntry> fileActions() {
    return {
        {"file.open", Tr::tr("Open…"), {"Ctrl+O"}},
        {"file.openFolder", Tr::tr("Open a folder…"), {"Ctrl+Shift+O"}},
        {"file.recent", Tr::tr("Open recent")},
        {"file.demo", Tr::tr("Open the demo")},
        {"file.close", Tr::tr("Close"), {"Ctrl+W"}, Recording},
        {},
        {"file.importMarks", Tr::tr("Import annotations…"), {"Ctrl+I"}, Recording},
        {"file.exportMarks", Tr::tr("Export annotations…"), {"Ctrl+E"}, Recording},
        {"file.exportRecording", Tr::tr("Export the recording or a clip…"), {"Ctrl+Shift+E"}, Recording},
        {},
        {"file.impression", Tr::tr("Impression and report…"), {"Ctrl+Shift+R"}, Recording},
        {"file.report", Tr::tr("Save the report as PDF…"), {"Ctrl+R"}, Recording},
        {"file.savePage", Tr::tr("Save the page as PNG or PDF…"), {}, Review},
        {"file.printPage", Tr::tr("Print the page…"), {"Ctrl+P"}, Review},
        {},
        {"file.preferences", Tr::tr("Preferences…"), {"Ctrl+,"}},
        {"file.quit", Tr::tr("Quit"), {"Ctrl+Q"}},
    };
}

std::vector<ActionEntry> editActions() {
    std::vector<ActionEntry> actions{
        {"edit.undo", Tr::tr("Undo"), {"Ctrl+Z"}, Recording},
        {"edit.redo", Tr::tr("Redo"), {"Ctrl+Shift+Z", "Ctrl+Y"}, Recording},
        {},
        {"mark.choose", Tr::tr("Mark as…"), {"K"}, Review},
        {"mark.comment", Tr::tr("Comment on the mark"), {"F2"}, Review},
        {"mark.delete", Tr::tr("Delete the mark"), {"Del", "Backspace"}, Review},
        {"mark.deselect", Tr::tr("Select nothing"), {"Esc"}, Review},
        {},
    };
    for (int number = 1; number <= 10; ++number)
        actions.push_back({"mark.label" + QString::number(number),
                           Tr::tr("Mark with label %1").arg(number),
                           {QString::number(number % 10)},
                           Review});
    actions.push_back({"mark.vocabulary", Tr::tr("Edit the labels…")});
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
        {"view.panel", Tr::tr("Side panel"), {"F9"}, Review, isCheckable},
        {"view.details", Tr::tr("Recording details"), {"I"}, Recording},
        {"view.trends", Tr::tr("All trends"), {"T"}, Review, isCheckable},
        {"view.ribbon", Tr::tr("Microstate ribbon"), {}, Review, isCheckable},
        {"view.voltageMap", Tr::tr("Voltage map at the cursor"), {"V"}, Review, isCheckable},
        {"view.clock", Tr::tr("Clock time"), {"C"}, Review, isCheckable},
        {"view.dark", Tr::tr("Dark theme"), {"Ctrl+D"}, Always, isCheckable},
        {"view.hideIdentity", Tr::tr("Hide the patient's identity"), {"Ctrl+H"}, Always, isCheckable},
        {"view.calibrate", Tr::tr("Calibrate the screen…")},
    };
}

std::vector<ActionEntry> traceActions() {
    return {
        {"traces.larger", Tr::tr("Larger traces"), {"Up"}, Traces},
        {"traces.smaller", Tr::tr("Smaller traces"), {"Down"}, Traces},
        {"traces.fit", Tr::tr("Fit the traces"), {"F"}, Review},
        {"traces.faster", Tr::tr("Faster paper"), {"+", "="}, Review},
        {"traces.slower", Tr::tr("Slower paper"), {"-"}, Review},
        {"traces.notch", Tr::tr("Mains filter on or off"), {"H"}, Review},
        {"traces.reset", Tr::tr("Standard scales and filters"), {"Ctrl+0"}, Review},
        {},
        {"montage.next", Tr::tr("Next montage"), {"M"}, Review},
        {"montage.previous", Tr::tr("Previous montage"), {"Shift+M"}, Review},
        {"montage.edit", Tr::tr("Edit the montage…"), {"Ctrl+M"}, Review},
        {},
        {"traces.measure", Tr::tr("Measure"), {"X"}, Review, isCheckable},
    };
}

std::vector<ActionEntry> goActions() {
    return {
        {"go.nextPage", Tr::tr("Next page"), {"PgDown", "Right"}, Review},
        {"go.previousPage", Tr::tr("Previous page"), {"PgUp", "Left"}, Review},
        {"go.nextSecond", Tr::tr("One second on"), {"Shift+Right"}, Review},
        {"go.previousSecond", Tr::tr("One second back"), {"Shift+Left"}, Review},
        {"go.start", Tr::tr("Start of the recording"), {"Home"}, Review},
        {"go.end", Tr::tr("End of the recording"), {"End"}, Review},
        {"go.time", Tr::tr("Go to time…"), {"G", "Ctrl+G"}, Review},
        {"go.scroll", Tr::tr("Auto-scroll"), {"Space"}, Traces, isCheckable},
        {"go.scrollFaster", Tr::tr("Scroll faster"), {"]"}, Review},
        {"go.scrollSlower", Tr::tr("Scroll slower"), {"["}, Review},
    };
}

std::vector<ActionEntry> findingActions() {
    return {
        {"finding.next", Tr::tr("Next finding"), {"N"}, Review},
        {"finding.previous", Tr::tr("Previous finding"), {"P", "Shift+N"}, Review},
        {"finding.unreviewed", Tr::tr("Next unreviewed finding"), {"Ctrl+N"}, Review},
        {},
        {"finding.accept", Tr::tr("Accept"), {"A"}, Review},
        {"finding.reject", Tr::tr("Reject"), {"R"}, Review},
        {"finding.relabel", Tr::tr("Relabel…"), {"L"}, Review},
        {"finding.clear", Tr::tr("Clear the decision"), {"U"}, Review},
        {},
        {"finding.artefacts", Tr::tr("List blinks and artefacts too"), {}, Recording, isCheckable},
        {},
        {"analysis.stop", Tr::tr("Stop the analysis"), {"Ctrl+."}, Recording},
        {"analysis.start", Tr::tr("Analyse"), {"F5"}, Recording},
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
