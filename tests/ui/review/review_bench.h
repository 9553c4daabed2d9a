#pragma once

#include "core/recording/simulator/simulator.h"
#include "core/recording/write_edf.h"
#include "tests/support/test.h"
#include "tests/ui/window_driver.h"

namespace nasion::test {

/// The real window on a real file, with planted findings in place of the analyses'.
struct ReviewBench {
    static constexpr int patience = 120'000;

    WindowDriver driver;
    MainWindow& window = driver.window;
    QTemporaryDir& folder = driver.folder;
    Workspace& workspace = window.workspace();
    ReviewDocument& review = workspace.review;
    FindingList& findings = workspace.document.findings();
    TraceView& traces = window.reviewPage().traces();

    /// The last save must end before the folder goes.
    ~ReviewBench() { workspace.document.close(); }

    QString path() const { return folder.filePath("ward.edf"); }

    bool open() {
        if (!QFile::exists(path())) {
            Recording recording =
                simulate({.seconds = 60, .seed = 3, .scenes = std::vector<Scene>()}).recording;
            recording.annotations = {{{1, 0}, "Eyes closed"}};
            writeEdf(path(), recording);
        }
        const QMetaObject::Connection stopping =
            QObject::connect(&workspace.document, &Document::recordingChanged,
                             [this] { workspace.document.analysis().stop(); });
        workspace.document.close();
        workspace.document.open(path());
        const bool ready = QTest::qWaitFor(
            [this] { return workspace.document.recording() && workspace.document.recording()->indexed; },
            patience);
        QObject::disconnect(stopping);
        return ready && settle();
    }

    bool settle() {
        const bool shown = QTest::qWaitFor([this] { return traces.upToDate(); }, patience);
        traces.repaint();
        return shown;
    }

    /// A seizure and two spikes that are listed, a doubtful spike, and an analysis that did not run.
    void plant(double shiftSeconds = 0) {
        AnalysisResult found{
            {"seizure", "Seizures", "v1", 0.5, {"Planted", "A <b>card</b>", {}, {}, {}, {}, {}}},
            AnalysisState::Complete,
            {},
            {},
            {},
            {},
            {},
            {}};
        found.findings = {{"spike", {3 + shiftSeconds, 0.08}, 0.9, {"F8"}, "Pointed, at F8"},
                          {"spike", {15, 0.08}, 0.7, {"F8"}, "Pointed too"},
                          {"spike", {20, 0.08}, 0.2, {"F8"}, "Doubtful"},
                          {"sz", {30 + shiftSeconds, 20}, 0.93, {"F8-T8"}, "3 Hz rhythm <i>for</i> 20 s"}};
        const AnalysisResult failed{{"abnormal", "Background", "v1"},
                                    AnalysisState::NotAnalysed,
                                    "it is too short",
                                    {},
                                    {},
                                    {},
                                    {},
                                    {}};
        findings.setResults(
            {std::make_shared<const AnalysisResult>(found), std::make_shared<const AnalysisResult>(failed)});
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(window.focusWidget(), key, modifiers);
    }

    template <typename Widget>
    Widget& child(const char* name = nullptr) {
        Widget* widget = window.findChild<Widget*>(name);
        if (!widget)
            throw std::logic_error("no such widget");
        return *widget;
    }
};

} // namespace nasion::test
