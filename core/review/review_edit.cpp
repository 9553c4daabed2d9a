#include "core/review/review_edit.h"

#include <QCryptographicHash>
#include <QSet>

#include <algorithm>

namespace nasion {
namespace {

template <typename Item>
QString itemKey(const Item& item) {
    if constexpr (requires { item.id; })
        return item.id;
    else if constexpr (requires { item.channel; })
        return QString::number(item.channel);
    else if constexpr (requires { item.years; })
        return "age";
    else
        return item.author;
}

template <typename Item>
bool itemPrecedes(const Item& first, const Item& second) {
    if constexpr (requires { first.id; })
        return std::tie(first.span.onsetSeconds, first.id) < std::tie(second.span.onsetSeconds, second.id);
    else if constexpr (requires { first.channel; })
        return first.channel < second.channel;
    else
        return first.author < second.author;
}

template <typename Value>
void mergeField(Value& theirs, const Value& before, const Value& ours) {
    if (ours != before)
        theirs = ours;
}

void mergeText(QString& theirs, const QString& before, const QString& ours) {
    if (ours == before || theirs == ours)
        return;
    if (theirs == before || theirs.isEmpty()) {
        theirs = ours;
        return;
    }
    // After one merge the text holds both parts, and each writer goes on changing their own.
    QStringList lines = theirs.split('\n');
    const QStringList ourLines = ours.split('\n');
    for (const QString& line : before.split('\n')) {
        if (!ourLines.contains(line))
            lines.removeOne(line);
    }
    for (const QString& line : ourLines) {
        if (!line.isEmpty() && !lines.contains(line))
            lines.append(line);
    }
    theirs = lines.join('\n');
}

void mergeItem(Mark& theirs, const Mark& before, const Mark& ours) {
    mergeField(theirs.span, before.span, ours.span);
    mergeField(theirs.label, before.label, ours.label);
    mergeField(theirs.channels, before.channels, ours.channels);
    mergeText(theirs.comment, before.comment, ours.comment);
    mergeField(theirs.editor, before.editor, ours.editor);
    mergeField(theirs.editTime, before.editTime, ours.editTime);
}

void mergeItem(ChannelOverride& theirs, const ChannelOverride& before, const ChannelOverride& ours) {
    mergeField(theirs.unit, before.unit, ours.unit);
    mergeField(theirs.electrode, before.electrode, ours.electrode);
    mergeField(theirs.bad, before.bad, ours.bad);
}

void mergeItem(Impression& theirs, const Impression& before, const Impression& ours) {
    mergeText(theirs.text, before.text, ours.text);
    theirs.time = ours.time;
}

template <typename Item>
void mergeItem(Item& theirs, const Item&, const Item& ours) {
    theirs = ours;
}

template <typename Item>
void applyChanges(std::vector<Item>& items, const std::vector<ItemChange<Item>>& changes) {
    if (changes.empty())
        return;
    QHash<QString, const ItemChange<Item>*> waiting;
    for (const ItemChange<Item>& change : changes) {
        if (const auto& item = change.after ? change.after : change.before)
            waiting[itemKey(*item)] = &change;
    }
    std::vector<Item> placed;
    std::erase_if(items, [&](const Item& item) {
        const ItemChange<Item>* change = waiting.take(itemKey(item));
        if (!change)
            return false;
        if (!change->after)
            return change->before == item;
        // Two people who import one file add the same marks, and the first one's may have been edited.
        if (!change->before && std::is_same_v<Item, Mark>)
            return false;
        placed.push_back(change->before == item ? *change->after : item);
        if (change->before != item)
            mergeItem(placed.back(), change->before.value_or(Item()), *change->after);
        return true;
    });
    for (const ItemChange<Item>* change : std::as_const(waiting)) {
        if (change->after)
            placed.push_back(*change->after);
    }
    std::ranges::sort(placed, itemPrecedes<Item>);
    const auto middle =
        items.insert(items.end(), std::move_iterator(placed.begin()), std::move_iterator(placed.end()));
    std::inplace_merge(items.begin(), middle, items.end(), itemPrecedes<Item>);
}

template <typename Item>
std::vector<ItemChange<Item>> changesBetween(const std::vector<Item>& from, const std::vector<Item>& to) {
    QHash<QString, const Item*> old;
    for (const Item& item : from)
        old[itemKey(item)] = &item;
    std::vector<ItemChange<Item>> changes;
    for (const Item& item : to) {
        const Item* before = old.take(itemKey(item));
        if (!before || *before != item)
            changes.push_back({before ? std::optional(*before) : std::nullopt, item});
    }
    for (const Item* removed : std::as_const(old))
        changes.push_back({*removed, std::nullopt});
    return changes;
}

template <typename Item>
std::vector<ItemChange<Item>> invertedChanges(std::vector<ItemChange<Item>> changes) {
    for (ItemChange<Item>& change : changes)
        std::swap(change.before, change.after);
    return changes;
}

} // namespace

bool ReviewEdit::empty() const {
    return marks.empty() && decisions.empty() && overrides.empty() && impressions.empty() &&
           completions.empty() && ages.empty();
}

ReviewEdit ReviewEdit::inverted() const {
    return {invertedChanges(marks),       invertedChanges(decisions),   invertedChanges(overrides),
            invertedChanges(impressions), invertedChanges(completions), invertedChanges(ages)};
}

void applyEdit(Review& review, const ReviewEdit& edit) {
    applyChanges(review.marks, edit.marks);
    applyChanges(review.decisions, edit.decisions);
    applyChanges(review.overrides, edit.overrides);
    applyChanges(review.impressions, edit.impressions);
    applyChanges(review.completions, edit.completions);
    applyChanges(review.ages, edit.ages);
}

ReviewEdit editBetween(const Review& from, const Review& to) {
    return {changesBetween(from.marks, to.marks),
            changesBetween(from.decisions, to.decisions),
            changesBetween(from.overrides, to.overrides),
            changesBetween(from.impressions, to.impressions),
            changesBetween(from.completions, to.completions),
            changesBetween(from.ages, to.ages)};
}

QString contentId(const Event& event) {
    const QStringList parts{QString::number(std::llround(event.span.onsetSeconds * 1e4)),
                            QString::number(std::llround(event.span.durationSeconds * 1e4)),
                            event.fullText().trimmed(), event.channels.join(',')};
    return QCryptographicHash::hash(parts.join('\n').toUtf8(), QCryptographicHash::Md5).first(10).toHex();
}

ReviewEdit importEdit(const Review& review, const std::vector<Event>& events, const QString& author) {
    QSet<QString> known;
    // An imported mark's id is that of its first content, so it is still known after it was edited.
    for (const Mark& mark : review.marks)
        known.insert(mark.id);
    for (const Event& event : reviewEvents(review))
        known.insert(contentId(event));
    ReviewEdit edit;
    const QString time = reviewTimeNow();
    for (const Event& event : events) {
        Mark mark{event, contentId(event), time};
        if (known.contains(mark.id))
            continue;
        known.insert(mark.id);
        if (mark.author.isEmpty())
            mark.author = author;
        edit.marks.push_back({std::nullopt, std::move(mark)});
    }
    return edit;
}

} // namespace nasion
