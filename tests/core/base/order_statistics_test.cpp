#include "core/base/order_statistics.h"
#include "core/base/random.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/test.h"

#include <algorithm>

using namespace nasion;

class OrderStatisticsTest : public QObject {
    Q_OBJECT

private slots:
    void kernelsAgreeWithSorting() {
        test::forEachInstructionSet([] {
            Random random(1);
            for (const int count : {1, 2, 7, 16, 17, 63, 200, 1025}) {
                // The coarse grain makes ties, and the coarsest makes all values equal.
                for (const double grain : {1e-6, 0.5, 100.0}) {
                    std::vector<float> values(count);
                    for (float& value : values)
                        value = float(grain * std::round(random.normal() / grain));
                    std::vector<float> sorted = values;
                    std::ranges::sort(sorted);
                    for (const ValueRange range : {valueRange(values), valueRangePlain(values)})
                        QVERIFY(range.least == sorted.front() && range.greatest == sorted.back());
                    for (int rank = 0; rank < count; rank += 1 + count / 40) {
                        QVERIFY(valueOfRank(values, rank) == sorted[rank]);
                        QVERIFY(valueOfRankPlain(values, rank) == sorted[rank]);
                    }
                }
            }
        });
    }

    void unknownValuesAreLeftOut() {
        QCOMPARE(quantileOfKnown({NAN, 5, 1, NAN, 3}), 3.0F);
        QVERIFY(std::isnan(quantileOfKnown({NAN})));
        QCOMPARE(middleValue({}), 0.0F);
    }
};

NASION_TEST(OrderStatisticsTest)
#include "order_statistics_test.moc"
