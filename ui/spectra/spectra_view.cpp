#include "ui/spectra/spectra_view.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/dataset_excerpts.h"
#include "ui/common/identity.h"
#include "ui/common/preferences.h"
#include "ui/spectra/bands_dialog.h"
#include "ui/spectra/compare_spectra_tab.h"
#include "ui/spectra/time_spectra_tab.h"

#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <QTabWidget>

namespace nasion {

SpectraView::SpectraView(Workspace& workspace)
    : MeasureView(workspace,
                  Tr::tr("This view shows a recording's spectra, band powers and their scalp maps.")),
      m_scope(workspace.document), m_style{savedBands()}, m_tabs(new QTabWidget),
      m_overview(new OverviewSpectraTab), m_channels(new ChannelSpectraTab), m_sides(new SideSpectraTab),
      m_time(new TimeSpectraTab(workspace)), m_compare(new CompareSpectraTab) {
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_overview, Tr::tr("Overview"));
    m_tabs->addTab(m_channels, Tr::tr("Channels"));
    m_tabs->addTab(m_sides, Tr::tr("Left and right"));
    m_tabs->addTab(m_time, Tr::tr("Over time"));
    m_tabs->addTab(m_compare, Tr::tr("Compare"));
    setUp(m_scope, m_tabs);
    addControls();
    addCompareMenu();

    connect(&m_scope, &MeasureScope::changed, this, &SpectraView::invalidate);
    connect(m_tabs, &QTabWidget::currentChanged, this, &SpectraView::present);
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, &SpectraView::present);
    m_job.onProgress =
        m_compareJob.onProgress = [this](double fraction, const QString&) { followJobs(fraction); };
    m_job.onError = [this](const QString& message) {
        showProblem(Tr::tr("Not analysed"), message);
        followJobs();
    };
    m_compareJob.onError = [this](const QString& message) {
        m_workspace.tell(Tr::tr("Not compared: %1").arg(message), NoticeKind::Problem);
        m_comparisons.erase(m_comparisons.begin() + std::ptrdiff_t(m_measuredComparisons));
        m_comparesCurrent = m_comparesCurrent || m_comparisons.empty();
        measureComparisons();
    };
}

void SpectraView::addControls() {
    QStringList montages;
    for (int montage = 0; montage < spectraMontageIds().size(); ++montage)
        montages << (montage == 0 ? Tr::tr("Automatic montage")
                                  : spectraMontageName(SpectraMontage(montage)));
    QComboBox* montage = addChoice("spectraMontage", Tr::tr("Montage"), montages);
    QComboBox* window =
        addChoice("window", Tr::tr("Welch's window: a longer one tells frequencies apart better"), {});
    for (const int seconds : {1, 2, 4, 8})
        window->addItem(Tr::tr("%1 s windows").arg(seconds), seconds);
    window->setCurrentIndex(window->findData(int(m_options.windowSeconds)));
    auto* artefact = new QCheckBox(Tr::tr("Leave out artefact"));
    artefact->setChecked(m_options.rejectArtefact);
    addControl(artefact);
    const auto readOptions = [=, this] {
        setOptions({SpectraMontage(montage->currentIndex()), window->currentData().toDouble(),
                    artefact->isChecked()});
    };
    connect(montage, &QComboBox::currentIndexChanged, this, readOptions);
    connect(window, &QComboBox::currentIndexChanged, this, readOptions);
    connect(artefact, &QCheckBox::toggled, this, readOptions);

    QComboBox* measure = addChoice("measure", Tr::tr("What bars, maps and tables show"), {});
    for (const BandMeasure kind : {BandMeasure::Relative, BandMeasure::Absolute, BandMeasure::Amplitude})
        measure->addItem(SpectraStyle{.measure = kind}.measureTitle());
    connect(measure, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_style.measure = BandMeasure(index);
        present();
    });
    auto* bands = new QPushButton(Tr::tr("Bands…"));
    addControl(bands);
    connect(bands, &QPushButton::clicked, this, [this] {
        if (BandsDialog dialog(m_style.bands, this); dialog.exec() == QDialog::Accepted) {
            m_style.bands = dialog.bands();
            saveBands(m_style.bands);
            present();
        }
    });
}

void SpectraView::addCompareMenu() {
    QMenu* menu = addMenu(Tr::tr("Compare"));
    QAction* keep =
        menu->addAction(Tr::tr("Keep this span, then choose another"), this, &SpectraView::keepForComparison);
    menu->addAction(Tr::tr("With another recording…"), this, [this] {
        for (const QString& path : askForRecordings(false))
            compareWithRecording(path);
    });
    for (const bool folder : {true, false}) {
        menu->addAction(folder ? Tr::tr("Class means of a data set's folder…")
                               : Tr::tr("Class means of a manifest…"),
                        this, [this, folder] {
                            if (const QString path = askForDataset(folder); !path.isEmpty())
                                compareClasses(path);
                        });
    }
    menu->addSeparator();
    QAction* current = menu->addAction(Tr::tr("Include the current span"), this, [this](bool included) {
        m_comparesCurrent = included;
        present();
    });
    current->setCheckable(true);
    QAction* clear = menu->addAction(Tr::tr("Stop comparing"), this, &SpectraView::clearComparison);
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        keep->setEnabled(m_spectra.has_value());
        current->setChecked(m_comparesCurrent);
        current->setEnabled(!m_comparisons.empty());
        clear->setEnabled(!m_comparisons.empty());
    });
}

void SpectraView::showEvent(QShowEvent* event) {
    MeasureView::showEvent(event);
    if (m_stale)
        measure();
    else
        present();
}

void SpectraView::setOptions(const SpectraOptions& options) {
    m_options = options;
    m_compared.clear();
    m_measuredComparisons = 0;
    invalidate();
    measureComparisons();
}

void SpectraView::invalidate() {
    m_job.cancel();
    m_time->cancel();
    m_spectra.reset();
    m_stale = true;
    if (isVisible())
        measure();
}

void SpectraView::measure() {
    m_stale = false;
    if (!showIfScopeIsEmpty()) {
        showBusy(Tr::tr("Measuring the spectra…"), m_scope.describe());
        m_job.start(
            [recording = m_scope.recording(), span = m_scope.span(), options = m_options](
                const Progress& progress) { return measureSpectra(*recording, span, options, progress); },
            [this](Spectra spectra) {
                m_spectra = std::move(spectra);
                present();
            });
    }
    present();
}

void SpectraView::keepForComparison() {
    if (!m_spectra)
        return;
    m_comparesCurrent = true;
    addComparison([recording = m_scope.recording(), span = m_scope.span(),
                   name = m_scope.describe()](const SpectraOptions& options, const Progress& progress) {
        return std::vector{NamedSpectra{name, measureSpectra(*recording, span, options, progress)}};
    });
}

void SpectraView::compareWithRecording(const QString& path) {
    Excerpt file = excerptOfFile(path);
    file.name = unlessIdentityHidden(file.name);
    addComparison([file](const SpectraOptions& options, const Progress& progress) {
        const Recording recording = file.open();
        return std::vector{
            NamedSpectra{file.name, measureSpectra(recording, recording.span(), options, progress)}};
    });
}

void SpectraView::compareClasses(const QString& datasetPath) {
    clearComparison();
    m_comparesCurrent = false;
    addComparison([datasetPath](const SpectraOptions& options, const Progress& progress) {
        std::vector<NamedSpectra> means =
            classMeanSpectra(excerptsOf(openDataset(datasetPath)), options, progress);
        for (auto& [name, spectra] : means)
            name =
                Tr::tr("%1 (n = %2)")
                    .arg(name.isEmpty() ? Tr::tr("no label") : name, QString::number(spectra.recordingCount));
        return means;
    });
}

void SpectraView::clearComparison() {
    m_comparisons.clear();
    m_compared.clear();
    m_measuredComparisons = 0;
    m_comparesCurrent = true;
    measureComparisons();
    if (!m_spectra)
        invalidate();
}

void SpectraView::addComparison(const Comparison& comparison) {
    m_comparisons.push_back(comparison);
    m_tabs->setCurrentWidget(m_compare);
    measureComparisons();
}

void SpectraView::measureComparisons() {
    m_compareJob.cancel();
    if (m_measuredComparisons < m_comparisons.size()) {
        m_compareJob.start([work = m_comparisons[m_measuredComparisons], options = m_options](
                               const Progress& progress) { return work(options, progress); },
                           [this](const std::vector<NamedSpectra>& sets) {
                               std::ranges::copy(sets, std::back_inserter(m_compared));
                               ++m_measuredComparisons;
                               measureComparisons();
                           });
    }
    present();
}

void SpectraView::present() {
    followJobs();
    // Class means need no open recording.
    const bool onlyOthers = !m_spectra && !m_compared.empty() && !m_workspace.document.recording();
    if (onlyOthers)
        m_tabs->setCurrentWidget(m_compare);
    else if (!m_spectra)
        return;

    std::vector<NamedSpectra> shown;
    const QWidget* tab = m_tabs->currentWidget();
    if (tab == m_compare)
        shown = m_compared;
    const bool alreadyShown = std::ranges::count(shown, m_scope.describe(), &NamedSpectra::name) > 0;
    if (m_spectra && (shown.empty() || (m_comparesCurrent && !alreadyShown)))
        shown.push_back({m_scope.describe(), *m_spectra});
    QStringList facts{spectraMontageName(shown[0].spectra.montage)};
    QStringList warnings;
    for (const auto& [name, spectra] : shown) {
        facts << name + ": " +
                     describeCoverage(spectra.seconds - spectra.leftOutSeconds, spectra.leftOutSeconds,
                                      spectra.leftOutFor)
                         .join(", ");
        warnings += spectra.warnings;
    }
    showContent(facts, warnings);

    const Spectra& first = shown[0].spectra;
    if (tab == m_overview)
        m_overview->present(first, m_style);
    else if (tab == m_channels)
        m_channels->present(first, m_style);
    else if (tab == m_sides)
        m_sides->present(first, m_style);
    else if (tab == m_time)
        m_time->present(first, m_scope.recording(), m_scope.span(), m_options, m_style.highestHz(first));
    else
        m_compare->present(shown, m_style);
}

void SpectraView::followJobs(double fraction) {
    showProgress(m_job.running() || m_compareJob.running() ? std::optional(fraction) : std::nullopt);
}

} // namespace nasion
