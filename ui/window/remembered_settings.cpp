#include "ui/window/remembered_settings.h"

#include "ui/common/settings.h"

namespace nasion {
namespace {

const std::pair<const char*, const char*> rememberedSwitches[] = {
    {"view.panel", "side_panel"}, {"view.trends", "all_trends"}, {"view.clock", "clock_time"}};

} // namespace

void rememberReadingSettings(const Workspace& workspace) {
    for (const auto& [action, key] : rememberedSwitches)
        setSetting(key, workspace.actions[action]->isChecked());
    setSetting("paper_mm_per_s", workspace.document.viewport().settings().millimetresPerSecond);
}

void restoreReadingSettings(Workspace& workspace) {
    for (const auto& [action, key] : rememberedSwitches)
        workspace.actions[action]->setChecked(setting(key, workspace.actions[action]->isChecked()).toBool());
    TraceSettings settings = workspace.document.viewport().settings();
    settings.clockTime = workspace.actions["view.clock"]->isChecked();
    if (const double speed = setting("paper_mm_per_s").toDouble();
        std::ranges::count(paperSpeedSteps, speed) > 0)
        settings.millimetresPerSecond = speed;
    workspace.document.viewport().setSettings(settings);
}

} // namespace nasion
