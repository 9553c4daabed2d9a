#include "core/base/error.h"
#include "core/base/tr.h"
#include "ui/microstates/map_sources.h"
#include "ui/microstates/microstate_options_dialog.h"
#include "ui/microstates/microstates_view.h"

#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>

namespace nasion {

void MicrostatesView::addControls() {
    m_k = new QSpinBox;
    m_k->setObjectName("k");
    m_k->setAccessibleName(Tr::tr("Number of maps"));
    m_k->setRange(fewestMaps, mostMaps);
    m_k->setPrefix("k = ");
    m_k->setKeyboardTracking(false);
    m_k->setValue(m_session.options().clustering.k);
    addControl(m_k);
    m_method = addChoice("method", Tr::tr("Clustering method"), {});
    for (const QString& id : clusterMethodIds())
        m_method->addItem(clusterMethodName(clusterMethodFromId(id)));
    const auto readChoices = [this] {
        MicrostateOptions options = m_session.options();
        options.clustering.k = m_k->value();
        options.clustering.method = ClusterMethod(m_method->currentIndex());
        m_session.setOptions(options);
    };
    connect(m_k, &QSpinBox::valueChanged, this, readChoices);
    connect(m_method, &QComboBox::currentIndexChanged, this, readChoices);

    auto* more = new QPushButton(Tr::tr("Options…"));
    addControl(more);
    connect(more, &QPushButton::clicked, this, [this] {
        if (const auto options = askMicrostateOptions(this, m_session.options()))
            m_session.setOptions(*options);
    });
}

void MicrostatesView::addMapsMenu() {
    QMenu* menu = addMenu(Tr::tr("Maps"));
    QAction* own = menu->addAction(Tr::tr("From this span"), this, [this] { m_session.setSource({}); });
    menu->addAction(Tr::tr("From other recordings…"), this, [this] {
        if (const QStringList paths = askForRecordings(true); !paths.isEmpty())
            m_session.setSource(groupOfRecordings(paths));
    });
    addDatasetActions(*menu, [this](const MapSource& source) { m_session.setSource(source); });
    menu->addSeparator();
    menu->addAction(Tr::tr("Load…"), this, [this] {
        const QString path = QFileDialog::getOpenFileName(this, Tr::tr("Load maps"), {},
                                                          Tr::tr("Microstate maps (*.json);;All files (*)"));
        if (!path.isEmpty())
            m_workspace.attempt([&] { m_session.setSource(mapsOfFile(path)); });
    });
    QAction* save = menu->addAction(Tr::tr("Save…"), this, [this] {
        const auto result = m_session.result();
        if (const QString path = result ? askExportPath(this, "microstate maps", "json") : QString();
            !path.isEmpty())
            m_workspace.attempt([&] { saveMapSet(path, result->microstates.maps); });
    });
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        own->setEnabled(m_session.source().has_value());
        save->setEnabled(m_session.result() != nullptr);
    });
}

void MicrostatesView::addLvqMenu() {
    QMenu* menu = addMenu("LVQ");
    auto* random = new QAction(Tr::tr("Start from random weights"), menu);
    random->setCheckable(true);
    const auto tune = [this, random](const MapSource& source) {
        m_tabs->setCurrentWidget(m_lvqFrame->parentWidget());
        m_session.setSource(source, random->isChecked() ? LvqStart::Random : LvqStart::Clustered);
    };
    addDatasetActions(*menu, tune);
    QAction* against = menu->addAction(Tr::tr("This span against another recording…"), this, [this, tune] {
        for (const QString& path : askForRecordings(false))
            tune(spanAgainstRecording(m_session.scope(), path));
    });
    const Viewport& viewport = m_workspace.document.viewport();
    QAction* selection =
        menu->addAction(Tr::tr("The selection against its surroundings"), this, [this, tune, &viewport] {
            tune(selectionAgainstRest(m_session.scope().recording(),
                                      viewport.selection().value_or(Selection()).span));
        });
    menu->addSeparator();
    menu->addAction(random);
    connect(random, &QAction::triggered, this, [this, tune] {
        if (const auto source = m_session.source(); source && m_session.lvqStart() != LvqStart::Off)
            tune(*source);
    });
    QAction* off = menu->addAction(Tr::tr("No tuning"), this, [this] { m_session.setSource({}); });
    connect(menu, &QMenu::aboutToShow, this, [=, this, &viewport] {
        against->setEnabled(!m_session.scope().span().empty());
        selection->setEnabled(m_session.scope().recording() && viewport.selection());
        off->setEnabled(m_session.lvqStart() != LvqStart::Off);
    });
}

void MicrostatesView::addDatasetActions(QMenu& menu, const std::function<void(const MapSource&)>& use) {
    for (const bool folder : {true, false}) {
        menu.addAction(folder ? Tr::tr("From a data set's folder…") : Tr::tr("From a manifest…"), this,
                       [this, folder, use] {
                           if (const QString path = askForDataset(folder); !path.isEmpty())
                               use(groupOfDataset(path));
                       });
    }
}

} // namespace nasion
