#include "core/base/tr.h"
#include "core/review/reviewed_recording.h"
#include "ui/common/settings.h"
#include "ui/document/review_document.h"

#include <QSet>
#include <QUuid>

namespace nasion {
namespace {

template <typename Item, typename Key>
std::optional<Item> itemWith(const std::vector<Item>& items, const Key& key, Key Item::*field) {
    const auto found = std::ranges::find(items, key, field);
    return found == items.end() ? std::nullopt : std::optional(*found);
}

} // namespace

QString ReviewDocument::author() const {
    const QString name = setting("reviewer").toString().trimmed();
    return name.isEmpty() ? defaultAuthor() : name;
}

void ReviewDocument::setAuthor(const QString& name) {
    setSetting("reviewer", name.trimmed());
    emit conclusionChanged();
}

QString ReviewDocument::addMark(const Event& event) {
    Mark mark{event, QUuid::createUuid().toString(QUuid::Id128), reviewTimeNow()};
    mark.author = author();
    push(Tr::tr("add the mark"), {.marks = {{std::nullopt, mark}}});
    return mark.id;
}

void ReviewDocument::changeMarks(const QStringList& ids, const QString& stepName,
                                 const std::function<void(Mark&)>& change) {
    const QSet<QString> chosen(ids.begin(), ids.end());
    const QString editor = author();
    const QString time = reviewTimeNow();
    ReviewEdit edit;
    for (const Mark& mark : content().marks) {
        if (!chosen.contains(mark.id))
            continue;
        Mark changed = mark;
        change(changed);
        if (changed == mark)
            continue;
        changed.editor = editor;
        changed.editTime = time;
        edit.marks.push_back({mark, std::move(changed)});
    }
    push(stepName, std::move(edit));
}

void ReviewDocument::removeMarks(const QStringList& ids) {
    const QSet<QString> chosen(ids.begin(), ids.end());
    ReviewEdit edit;
    for (const Mark& mark : content().marks) {
        if (chosen.contains(mark.id))
            edit.marks.push_back({mark, std::nullopt});
    }
    push(ids.size() == 1 ? Tr::tr("delete the mark") : Tr::tr("delete %1 marks").arg(ids.size()),
         std::move(edit));
}

int ReviewDocument::importEvents(const std::vector<Event>& events) {
    ReviewEdit edit = importEdit(content(), events, author());
    const int count = int(edit.marks.size());
    push(Tr::tr("import annotations"), std::move(edit));
    return count;
}

void ReviewDocument::decide(std::span<const FindingRef> findings, std::optional<Verdict> verdict,
                            const QString& label) {
    const QString name = author();
    QHash<QString, ItemChange<Decision>> changes;
    QHash<const Decision*, int> replacedCounts;
    for (const FindingRef& finding : findings) {
        // A decision that other findings share stays for them, unless it is being withdrawn.
        if (const Decision* old = decisionOf(*finding);
            old && (!verdict || ++replacedCounts[old] == m_index.findingCount(*old)))
            changes[old->id].before = *old;
        if (verdict) {
            const Decision decision = decisionOn(*finding, finding.result->info, *verdict, label, name);
            changes[decision.id].after = decision;
        }
    }
    const QString stepName = !verdict                       ? Tr::tr("clear the decision")
                             : verdict == Verdict::Rejected ? Tr::tr("reject")
                             : label.isEmpty()              ? Tr::tr("accept")
                                                            : Tr::tr("relabel");
    push(findings.size() > 1 ? Tr::tr("%1 (%2 findings)").arg(stepName).arg(findings.size()) : stepName,
         {.decisions = {changes.begin(), changes.end()}});
}

void ReviewDocument::removeDecision(const Decision& decision) {
    push(Tr::tr("clear the decision"), {.decisions = {{decision, std::nullopt}}});
}

ChannelOverride ReviewDocument::overrideOf(int channel) const {
    return itemWith(content().overrides, channel, &ChannelOverride::channel)
        .value_or(ChannelOverride{channel});
}

void ReviewDocument::setOverrides(const std::vector<ChannelOverride>& overrides) {
    ReviewEdit edit;
    for (const ChannelOverride& wanted : overrides) {
        if (wanted != overrideOf(wanted.channel))
            edit.overrides.push_back(
                {itemWith(content().overrides, wanted.channel, &ChannelOverride::channel),
                 wanted == ChannelOverride{wanted.channel} ? std::nullopt : std::optional(wanted)});
    }
    push(Tr::tr("change the channels"), std::move(edit));
}

void ReviewDocument::setAge(std::optional<double> years) {
    if (years != ageIn(content())) {
        ItemChange<StatedAge> change;
        if (!content().ages.empty())
            change.before = content().ages.front();
        if (years)
            change.after = {*years, author(), reviewTimeNow()};
        push(Tr::tr("change the age"), {.ages = {change}});
    }
    m_document.setSessionAge(std::nullopt);
}

QString ReviewDocument::impression() const {
    return itemWith(content().impressions, author(), &Impression::author).value_or(Impression()).text;
}

void ReviewDocument::setImpression(const QString& text) {
    if (text == impression())
        return;
    ItemChange<Impression> change{itemWith(content().impressions, author(), &Impression::author), {}};
    if (!text.isEmpty())
        change.after = {author(), reviewTimeNow(), text};
    push(Tr::tr("write the impression"), {.impressions = {change}});
}

void ReviewDocument::setComplete(bool complete) {
    ReviewEdit edit;
    if (!complete) {
        for (const Completion& completion : content().completions)
            edit.completions.push_back({completion, std::nullopt});
    } else if (!itemWith(content().completions, author(), &Completion::author)) {
        edit.completions.push_back({std::nullopt, Completion{author(), reviewTimeNow()}});
    }
    push(complete ? Tr::tr("complete the review") : Tr::tr("reopen the review"), std::move(edit));
}

} // namespace nasion
