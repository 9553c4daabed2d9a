#pragma once

#include "core/analysis/spectra/class_spectra.h"
#include "ui/document/measure_view.h"
#include "ui/spectra/spectra_figures.h"

class QTabWidget;

namespace nasion {

class ChannelSpectraTab;
class CompareSpectraTab;
class OverviewSpectraTab;
class SideSpectraTab;
class TimeSpectraTab;

/// The spectra of the whole recording, the page or the selection. It measures only while it is shown.
class SpectraView : public MeasureView {
public:
    explicit SpectraView(Workspace& workspace);

    const std::optional<Spectra>& spectra() const { return m_spectra; }

    /// Each of these adds to the Compare tab.
    void keepForComparison();
    void compareWithRecording(const QString& path);
    void compareClasses(const QString& datasetPath);
    void clearComparison();

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Kept as work, so that it is measured again when the options change.
    using Comparison = std::function<std::vector<NamedSpectra>(const SpectraOptions&, const Progress&)>;

    void addControls();
    void addCompareMenu();
    void setOptions(const SpectraOptions& options);
    void invalidate();
    void measure();
    void addComparison(const Comparison& comparison);
    void measureComparisons();
    void present();
    void followJobs(double fraction = 0);

    MeasureScope m_scope;
    SpectraOptions m_options;
    SpectraStyle m_style;
    bool m_stale = true;
    std::optional<Spectra> m_spectra;
    /// Those before `m_measuredComparisons` have given `m_compared`.
    std::vector<Comparison> m_comparisons;
    std::size_t m_measuredComparisons = 0;
    std::vector<NamedSpectra> m_compared;
    bool m_comparesCurrent = true;

    QTabWidget* m_tabs;
    OverviewSpectraTab* m_overview;
    ChannelSpectraTab* m_channels;
    SideSpectraTab* m_sides;
    TimeSpectraTab* m_time;
    CompareSpectraTab* m_compare;
    Job m_job, m_compareJob;
};

} // namespace nasion
