#include "core/base/files.h"
#include "core/recording/labels/meaning.h"
#include "core/review/anonymize.h"
#include "core/review/event_meanings.h"
#include "core/review/review_store.h"
#include "core/review/reviewed_recording.h"
#include "core/review/vocabulary.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class StatedReviewTest : public QObject {
    Q_OBJECT

private slots:
    void aReleasedFileOpensWholeAndTakesAnAge() {
        const QTemporaryDir folder;
        const QString released = test::sourcePath("tests/core/review/released/marks.nasion-review");
        const ReviewFile file = readReviewFile(released);
        QCOMPARE(reviewFileBytes(file), readFile(released, 1 << 20));
        QVERIFY(!ageIn(file.review));

        Recording recording;
        recording.path = folder.filePath("a.edf");
        recording.fingerprint = file.fingerprint;
        writeFileAtomically(recording.path + reviewFileSuffix, readFile(released, 1 << 20));
        // Two people who both saw no age give one each, and the later one stands.
        for (const StatedAge& age : {StatedAge{9, "a", "t"}, StatedAge{0.5, "b", "t"}}) {
            const ReviewEdit edit{.ages = {{std::nullopt, age}}};
            ReviewStore(recording).save({&edit, 1});
        }
        const Review stored = ReviewStore(recording).load().review;
        QCOMPARE(stored.ages.size(), 1U);
        QCOMPARE(ageIn(stored), 0.5);
        QVERIFY(stored.marks == file.review.marks);
        QCOMPARE(reviewSummary(recording).markCount, 2);
    }

    void marksAndRelabelledFindingsStateConditions() {
        Review review;
        review.marks = {{{{2, 3}, "muscle", {"F7"}}}, {{{6, 1}, "note", {}, {}, "artefact"}}};
        const auto decide = [&](const QString& type, double onset, Verdict verdict, const QString& label) {
            Decision& decision = review.decisions.emplace_back();
            decision.type = type;
            decision.span = {onset, 10};
            decision.channels = QStringList{"F8-T8"};
            decision.verdict = verdict;
            decision.label = label;
        };
        decide("sz", 20, Verdict::Accepted, "chewing");
        decide("sz", 40, Verdict::Rejected, {});
        decide("artefact", 60, Verdict::Accepted, {});
        Recording recording;
        recording.segments = {{{0, 100}, 0, 100}};
        const std::vector<StatedCondition> expected{{Condition::Artefact, {2, 3}, {"F7"}, true},
                                                    {Condition::Artefact, {20, 10}, {}, true}};
        QVERIFY(withStatements(recording, statementsIn(review), {}).conditions == expected);
    }

    void everyStandardLabelHasAMeaningAndKeepsItsKey() {
        QCOMPARE(unplacedAmong(standardVocabulary()), QStringList());
        QCOMPARE(standardVocabulary().mid(8, 2), QStringList({"eyes open", "eyes closed"}));
        for (const char* label : {"awake", "artefact", "calibration"})
            QVERIFY(standardVocabulary().contains(label) && bearsOnConditions(label));
    }

    void aSeizuresStartAndEndAreOneSeizure() {
        const std::vector<Event> events{
            {{10, 0}, "Seizure onset"}, {{20, 0}, "spike"}, {{50, 0}, "Seizure end"}, {{100, 30}, "Crise"},
            {{130, 0}, "Fim da crise"}, {{200, 0}, "sz"},   {{300, 5}, "no seizure"}};
        std::vector<TimeSpan> spans;
        for (const Event& seizure : seizuresAmong(events))
            spans.push_back(seizure.span);
        QVERIFY(spans == (std::vector<TimeSpan>{{10, 40}, {100, 30}, {200, 0}}));
    }

    void anonymisingKeepsTheMeaningAndNoName() {
        std::vector<Event> events;
        for (const char* label : {"Crise de Maria", "Seizure 1", "Olhos fechados", "Fim da hiperventilação",
                                  "sem crise", "Maria", "no seizure"})
            events.push_back({{}, QString::fromUtf8(label)});
        QCOMPARE(anonymizeEvents(events, {}), 7);
        QStringList labels;
        for (const Event& event : events)
            labels.append(event.label);
        QCOMPARE(labels.join('|'), "sz|sz|eyes-closed|hyperventilation end|note|note|note");
        for (const ConceptInfo& info : allConcepts()) {
            if (info.kind != ConceptKind::Episode && info.kind != ConceptKind::Other)
                QVERIFY2(meaningOf(conceptId(info.what) + " start").says(info.what) ||
                             info.what == Concept::Background,
                         info.id);
        }
    }
};

NASION_TEST(StatedReviewTest)
#include "stated_review_test.moc"
