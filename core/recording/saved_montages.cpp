#include "core/recording/saved_montages.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/tr.h"

#include <QDir>
#include <QUuid>

namespace nasion {
namespace {

const JsonFormat montageFormat{"nasion-montage", 1, 1 << 20};
const QString savedIdPrefix = QStringLiteral("saved:");
constexpr int mostMontageRows = 512;

QString montagePath(const Montage& montage) {
    return userDataFolder("montages") + "/" + montage.id.mid(savedIdPrefix.size()) + ".json";
}

Montage loadMontage(const QFileInfo& file) {
    const QJsonObject json = readJsonFile(file.filePath(), montageFormat);
    try {
        Montage montage{savedIdPrefix + file.completeBaseName(), requireString(json, "name"), {}};
        for (const auto& chain : requireArray(json, "chains")) {
            auto& rows = montage.chains.emplace_back();
            for (const auto& row : chain.toArray())
                rows.push_back(
                    {requireString(row.toObject(), "first"), requireString(row.toObject(), "second")});
        }
        if (const QString problem = whyMontageIsInvalid(montage); !problem.isEmpty())
            throw Error(problem);
        return montage;
    } catch (const Error& problem) {
        throw Error(file.filePath(), problem.message());
    }
}

} // namespace

SavedMontages loadSavedMontages() {
    SavedMontages saved;
    for (const QFileInfo& file : QDir(userDataFolder("montages")).entryInfoList({"*.json"}, QDir::Files)) {
        try {
            saved.montages.push_back(loadMontage(file));
        } catch (const Error& problem) {
            saved.problems.append(problem.message());
        }
    }
    std::ranges::stable_sort(saved.montages, {},
                             [](const Montage& montage) { return montage.name.toCaseFolded(); });
    return saved;
}

void saveMontage(const Montage& montage) {
    if (const QString problem = whyMontageIsInvalid(montage); !problem.isEmpty())
        throw Error(problem);
    QJsonArray chains;
    for (const auto& chain : montage.chains) {
        QJsonArray rows;
        for (const MontageRow& row : chain)
            rows.append(QJsonObject{{"first", row.first}, {"second", row.second}});
        chains.append(rows);
    }
    makeFolder(userDataFolder("montages"));
    writeJsonFile(montagePath(montage), montageFormat, {{"name", montage.name}, {"chains", chains}});
}

void deleteSavedMontage(const Montage& montage) {
    if (!QFile::remove(montagePath(montage)))
        throw Error(montagePath(montage), Tr::tr("cannot be removed"));
}

QString newMontageId() {
    return savedIdPrefix + QUuid::createUuid().toString(QUuid::Id128).first(12);
}

bool isSavedMontage(const Montage& montage) {
    return montage.id.startsWith(savedIdPrefix);
}

QString whyMontageIsInvalid(const Montage& montage) {
    if (montage.name.trimmed().isEmpty())
        return Tr::tr("The montage needs a name.");
    int count = 0;
    for (const auto& chain : montage.chains) {
        for (const MontageRow& row : chain) {
            ++count;
            if (row.first.isEmpty() || row.first == row.second)
                return Tr::tr("Row %1 needs an input 1, and a different input 2.").arg(count);
        }
    }
    return count >= 1 && count <= mostMontageRows
               ? QString()
               : Tr::tr("A montage has 1 to %1 rows.").arg(mostMontageRows);
}

} // namespace nasion
