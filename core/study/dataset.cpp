#include "core/study/dataset.h"

#include "core/base/tr.h"

#include <QSet>

namespace nasion {

void Dataset::skip(const QString& path, const QString& reason) {
    if (std::ranges::find(skipped, path, &SkippedFile::path) == skipped.end())
        skipped.push_back({path, reason.startsWith(path + ": ") ? reason.mid(path.size() + 2) : reason});
}

Dataset Dataset::usable() const {
    QSet<QString> paths;
    for (const SkippedFile& file : skipped)
        paths.insert(file.path);
    Dataset rest = *this;
    std::erase_if(rest.items, [&](const DatasetItem& item) { return paths.contains(item.path); });
    return rest;
}

int Dataset::personCount() const {
    QSet<QString> people;
    for (const DatasetItem& item : items)
        people.insert(item.subject);
    return int(people.size());
}

QString Dataset::sizeText() const {
    if (items.size() == 1)
        return Tr::tr("1 recording of 1 person");
    const int people = personCount();
    return people == 1 ? Tr::tr("%1 recordings of 1 person").arg(items.size())
                       : Tr::tr("%1 recordings of %2 people").arg(items.size()).arg(people);
}

bool Dataset::hasOwnSplit() const {
    const auto held = std::ranges::count(items, DatasetSplit::eval, &DatasetItem::split);
    return held > 0 && held < std::ssize(items);
}

QStringList Dataset::classNames() const {
    QStringList names;
    for (const DatasetItem& item : items) {
        if (!item.label.isEmpty() && !names.contains(item.label))
            names.append(item.label);
    }
    std::ranges::sort(names, {},
                      [](const QString& label) { return std::pair(!isNormalLabel(label), label.toLower()); });
    return names;
}

bool isNormalLabel(const QString& label) {
    static const QStringList negatives{
        "normal", "control", "controls",   "healthy",    "hc",        "c",    "negative",        "no",
        "false",  "bckg",    "background", "favourable", "favorable", "good", "non-epileptiform"};
    return negatives.contains(label, Qt::CaseInsensitive);
}

bool isRecordingName(const QString& path) {
    return path.endsWith(".edf", Qt::CaseInsensitive) || path.endsWith(".bdf", Qt::CaseInsensitive);
}

} // namespace nasion
