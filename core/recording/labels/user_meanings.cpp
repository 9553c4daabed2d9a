#include "core/recording/labels/user_meanings.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/tr.h"

#include <QFileInfo>

#include <mutex>

namespace nasion {
namespace {

const JsonFormat meaningsFormat{"nasion-meanings", 1, 4 << 20};

QString meaningsPath() {
    return userDataFolder("meanings.json");
}

QString meaningKey(const QString& label) {
    return label.normalized(QString::NormalizationForm_KC).toCaseFolded().simplified();
}

UserMeanings readMeaningsFile() {
    UserMeanings meanings;
    if (!QFile::exists(meaningsPath()))
        return meanings;
    const QJsonValue stored = readJsonFile(meaningsPath(), meaningsFormat).value("meanings");
    if (!stored.isObject())
        throw Error(meaningsPath(), Tr::tr("damaged (%1)").arg("meanings"));
    const QJsonObject ids = stored.toObject();
    for (auto entry = ids.begin(); entry != ids.end(); ++entry) {
        const auto what = conceptWithId(entry->toString());
        if (!what)
            throw Error(meaningsPath(), Tr::tr("the meaning of \"%1\" is not known").arg(entry.key()));
        meanings.insert(entry.key(), *what);
    }
    return meanings;
}

/// Labels are looked up far too often to read the file each time.
struct MeaningsInUse {
    std::mutex mutex;
    QMap<QString, Concept> byKey;
    QString problem;

    MeaningsInUse() {
        try {
            use(readMeaningsFile());
        } catch (const Error& failure) {
            problem = failure.message();
        }
    }

    void use(const UserMeanings& meanings) {
        const std::scoped_lock lock(mutex);
        byKey.clear();
        problem.clear();
        for (auto entry = meanings.begin(); entry != meanings.end(); ++entry)
            byKey.insert(meaningKey(entry.key()), *entry);
    }
};

MeaningsInUse& meaningsInUse() {
    static MeaningsInUse inUse;
    return inUse;
}

} // namespace

UserMeanings loadUserMeanings() {
    UserMeanings meanings = readMeaningsFile();
    meaningsInUse().use(meanings);
    return meanings;
}

void saveUserMeaning(const QString& label, std::optional<Concept> what) {
    UserMeanings meanings = readMeaningsFile();
    const QString key = meaningKey(label);
    if (key.isEmpty())
        throw Error(Tr::tr("a label cannot be empty"));
    meanings.removeIf([&](UserMeanings::iterator entry) { return meaningKey(entry.key()) == key; });
    if (what)
        meanings.insert(label.simplified(), *what);
    QJsonObject ids;
    for (auto entry = meanings.cbegin(); entry != meanings.cend(); ++entry)
        ids[entry.key()] = conceptId(*entry);
    makeFolder(QFileInfo(meaningsPath()).path());
    writeJsonFile(meaningsPath(), meaningsFormat, {{"meanings", ids}});
    meaningsInUse().use(meanings);
}

std::optional<Concept> userMeaningOf(const QString& label) {
    MeaningsInUse& inUse = meaningsInUse();
    const std::scoped_lock lock(inUse.mutex);
    if (inUse.byKey.isEmpty())
        return std::nullopt;
    for (const QString& part : {label, label.section(':', 0, 0)}) {
        if (const auto found = inUse.byKey.constFind(meaningKey(part)); found != inUse.byKey.constEnd())
            return *found;
    }
    return std::nullopt;
}

QByteArray userMeaningsKey() {
    MeaningsInUse& inUse = meaningsInUse();
    const std::scoped_lock lock(inUse.mutex);
    QString key;
    for (auto entry = inUse.byKey.cbegin(); entry != inUse.byKey.cend(); ++entry)
        key += entry.key() + '\t' + conceptId(*entry) + '\n';
    return key.toUtf8();
}

QString userMeaningsProblem() {
    MeaningsInUse& inUse = meaningsInUse();
    const std::scoped_lock lock(inUse.mutex);
    return inUse.problem;
}

} // namespace nasion
