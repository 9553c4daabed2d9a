#include "ui/window/views.h"

#include "core/base/tr.h"
#include "ui/coma/coma_panel.h"
#include "ui/details/details_panel.h"
#include "ui/lab/lab_view.h"
#include "ui/microstates/microstate_ribbon.h"
#include "ui/microstates/microstates_view.h"
#include "ui/review/review_tools.h"
#include "ui/som/som_view.h"
#include "ui/som/spike_panel.h"
#include "ui/spectra/spectra_view.h"
#include "ui/spectra/voltage_map.h"
#include "ui/traces/quality_overlay.h"
#include "ui/traces/trace_view.h"
#include "ui/trends/overview_strip.h"
#include "ui/window/review_page.h"

namespace nasion {

std::vector<ViewEntry> assembleViews(Workspace& workspace, ReviewPage& review) {
    std::vector<ViewEntry> views;
    const ReviewWidgets reviewing =
        installReviewTools(workspace, review.traces(), review.overview(),
                           [&review](QWidget* panel) { review.showPanel(panel); });
    review.addPanel(Tr::tr("Findings"), reviewing.findingsPanel);
    review.addPanel(Tr::tr("Marks"), reviewing.marksPanel);
    review.addBarWidget(reviewing.barWidget);
    review.addPanel(Tr::tr("Spikes"), new SpikePanel(workspace));
    auto* details = new DetailsPanel(workspace);
    review.addPanel(Tr::tr("Details"), details);
    workspace.actions.on("view.details", details, [&review, details] { review.showPanel(details); });
    views.push_back({"spectra", [&workspace] { return new SpectraView(workspace); }});
    auto* microstates = new MicrostateSession(workspace.document, &workspace);
    views.push_back(
        {"microstates", [&workspace, microstates] { return new MicrostatesView(workspace, *microstates); }});
    views.push_back({"som", [&workspace] { return new SomView(workspace); }});
    new QualityOverlay(workspace, review.traces());
    new MicrostateRibbon(workspace, *microstates, review.traces());
    review.addPanelFooter(new VoltageMap(workspace));
    review.addPanel(Tr::tr("Coma"), new ComaPanel(workspace, &review.traces()));
    views.push_back({"lab", [&workspace] { return new LabView(workspace); }});
    return views;
}

} // namespace nasion
