#include "ui/common/preferences.h"

#include "core/engine/result_cache.h"
#include "core/recording/electrodes.h"
#include "ui/common/settings.h"

#include <QLocale>
#include <QRegularExpression>

namespace nasion {
namespace {

double likelyMainsHz() {
    using enum QLocale::Country;
    constexpr std::array at60{UnitedStates, Canada,     Mexico,  Brazil,     Colombia,
                              Venezuela,    Peru,       Ecuador, CostaRica,  Cuba,
                              Philippines,  SouthKorea, Taiwan,  SaudiArabia};
    return std::ranges::count(at60, QLocale::system().territory()) > 0 ? 60 : 50;
}

} // namespace

PreferenceStore::PreferenceStore() {
    m_current.darkTheme = setting("theme").toString() == "dark";
    m_current.language = setting("language").toString();
    m_current.mainsHz = setting("mains_hz", likelyMainsHz()).toDouble() == 60 ? 60 : 50;
    m_current.oldElectrodeNames = setting("electrode_names").toString() == "old";
    m_current.hideIdentity = setting("hide_identity").toBool();
    m_current.skippedAnalyses = setting("skipped_analyses").toStringList();
    m_current.cacheMegabytes = std::max(0, setting("cache_mb", m_current.cacheMegabytes).toInt());
    ResultCache::setLimitBytes(qint64(m_current.cacheMegabytes) << 20);
}

PreferenceStore& PreferenceStore::instance() {
    static PreferenceStore store;
    return store;
}

void PreferenceStore::set(const Preferences& chosen) {
    const Preferences before = std::exchange(m_current, chosen);
    if (before == chosen)
        return;
    setSetting("theme", chosen.darkTheme ? "dark" : "light");
    setSetting("language", chosen.language);
    setSetting("mains_hz", chosen.mainsHz);
    setSetting("electrode_names", chosen.oldElectrodeNames ? "old" : "modern");
    setSetting("hide_identity", chosen.hideIdentity);
    setSetting("skipped_analyses", chosen.skippedAnalyses);
    setSetting("cache_mb", chosen.cacheMegabytes);
    ResultCache::setLimitBytes(qint64(chosen.cacheMegabytes) << 20);
    emit changed(before);
}

void changePreferences(const std::function<void(Preferences&)>& change) {
    Preferences chosen = preferences();
    change(chosen);
    PreferenceStore::instance().set(chosen);
}

QString withPreferredNames(QString text) {
    if (!preferences().oldElectrodeNames)
        return text;
    static const QRegularExpression renamed(R"(\b[TP][78]\b)");
    for (const auto& match : renamed.globalMatch(QString(text)))
        text.replace(match.capturedStart(), 2, oldElectrodeName(match.captured()));
    return text;
}

} // namespace nasion
