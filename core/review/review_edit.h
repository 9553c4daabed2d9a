#pragma once

#include "core/review/review.h"

namespace nasion {

/// With no `before` it adds, and with no `after` it removes.
template <typename Item>
struct ItemChange {
    std::optional<Item> before;
    std::optional<Item> after;
};

/// One step of work. It knows what it started from, so it can be undone, and be applied to a review that
/// someone else has changed since. It names each item once at most.
struct ReviewEdit {
    std::vector<ItemChange<Mark>> marks = {};
    std::vector<ItemChange<Decision>> decisions = {};
    std::vector<ItemChange<ChannelOverride>> overrides = {};
    std::vector<ItemChange<Impression>> impressions = {};
    std::vector<ItemChange<Completion>> completions = {};
    std::vector<ItemChange<StatedAge>> ages = {};

    bool empty() const;
    ReviewEdit inverted() const;
};

/// Where both sides changed one item, they are merged field by field: two texts are both kept, of two
/// other values the edit's wins, and a change wins over a removal. Applying an edit twice does no more.
void applyEdit(Review& review, const ReviewEdit& edit);

/// The edit that turns one review into the other.
ReviewEdit editBetween(const Review& from, const Review& to);

/// Adds those of `events` that the review does not hold yet.
ReviewEdit importEdit(const Review& review, const std::vector<Event>& events, const QString& author);

/// The same for events that are equal to a tenth of a millisecond, whoever wrote them.
QString contentId(const Event& event);

} // namespace nasion
