#pragma once

#include <QObject>
#include <QStringList>

#include <functional>

namespace nasion {

/// What the user chose in the Preferences dialog.
struct Preferences {
    bool darkTheme = false;
    /// A locale's name, or empty for the system's. It takes effect at the next start.
    QString language;
    double mainsHz = 50;
    /// T3, T4, T5 and T6, on the screen only: files always have the modern names.
    bool oldElectrodeNames = false;
    /// For teaching: no name, date or file name of a recording is shown.
    bool hideIdentity = false;
    QStringList skippedAnalyses;
    int cacheMegabytes = 1024;

    bool operator==(const Preferences&) const = default;
};

/// The program's one set of preferences, for the UI thread.
class PreferenceStore : public QObject {
    Q_OBJECT

public:
    static PreferenceStore& instance();

    const Preferences& current() const { return m_current; }
    /// Saves and applies them.
    void set(const Preferences& chosen);

signals:
    void changed(const nasion::Preferences& before);

private:
    PreferenceStore();

    Preferences m_current;
};

inline const Preferences& preferences() {
    return PreferenceStore::instance().current();
}

void changePreferences(const std::function<void(Preferences&)>& change);

/// Any text, with its electrodes named as the user prefers.
QString withPreferredNames(QString text);

} // namespace nasion
