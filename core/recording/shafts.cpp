#include "core/recording/shafts.h"

#include "core/recording/electrodes.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace nasion {
namespace {

struct Contact {
    QString letters;
    int number = 0;
};

Contact contactNamed(const QString& name) {
    static const QRegularExpression shape(R"(^([A-Z]+)(\d{1,3})$)");
    const auto match = shape.match(name);
    return {match.captured(1), match.captured(2).toInt()};
}

/// Four or more channels in a row whose numbers count up or down. A longer one may skip a contact.
std::vector<Shaft> numberedRuns(const QStringList& names) {
    constexpr int fewestContacts = 4;
    std::vector<Shaft> runs;
    for (int first = 0; first < names.size();) {
        const Contact start = contactNamed(names[first]);
        const int direction = contactNamed(names.value(first + 1)).number < start.number ? -1 : 1;
        int count = 1;
        for (int last = start.number; !start.letters.isEmpty(); ++count) {
            const Contact next = contactNamed(names.value(first + count));
            const int step = (next.number - std::exchange(last, next.number)) * direction;
            if (next.letters != start.letters || (step != 1 && (step != 2 || count < 3)))
                break;
        }
        if (count >= fewestContacts)
            runs.push_back({first, count});
        first += count >= fewestContacts ? count : 1;
    }
    return runs;
}

/// T1 to T8 would have T3 twice, once under its modern name.
bool cannotBeOnScalp(const QStringList& contacts) {
    QSet<const Electrode*> electrodes;
    for (const QString& name : contacts)
        electrodes.insert(findElectrode(name));
    return electrodes.contains(nullptr) || electrodes.size() < contacts.size();
}

/// A cap may list F1 to F8 in order too, but it has each electrode once, and has the row's midline.
bool standsApart(const QStringList& contacts, const QStringList& others) {
    const Contact first = contactNamed(contacts.first());
    if (std::min(first.number, contactNamed(contacts.last()).number) > 2)
        return false;
    const auto isAmongOthers = [&](const QString& name) {
        return std::ranges::any_of(
            others, [&](const QString& other) { return findElectrode(other) == findElectrode(name); });
    };
    // A full cap lacks one midline electrode when that is its reference.
    static const QStringList midline{"FZ", "FCZ", "CZ", "CPZ", "PZ", "OZ"};
    const bool isCap = std::ranges::count_if(midline, isAmongOthers) >= 4 ||
                       isAmongOthers(first.letters == "T" ? "CZ" : first.letters + "Z");
    return !isCap || std::ranges::any_of(contacts, isAmongOthers);
}

} // namespace

std::vector<Shaft> findShafts(const QStringList& names) {
    std::vector<Shaft> runs = numberedRuns(names);
    std::erase_if(runs, [&](const Shaft& run) {
        return std::ranges::none_of(names.mid(run.first, run.count), findElectrode);
    });
    std::vector<Shaft> shafts;
    QStringList rest = names;
    for (const bool certain : {true, false}) {
        for (const Shaft& run : runs) {
            if (rest[run.first].isEmpty())
                continue;
            const QStringList contacts = names.mid(run.first, run.count);
            QStringList others = rest;
            std::fill_n(others.begin() + run.first, run.count, QString());
            if (certain ? cannotBeOnScalp(contacts) : standsApart(contacts, others)) {
                shafts.push_back(run);
                rest = std::move(others);
            }
        }
    }
    std::ranges::sort(shafts, {}, &Shaft::first);
    return shafts;
}

} // namespace nasion
