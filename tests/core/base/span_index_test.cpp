#include "core/base/span_index.h"
#include "tests/support/test.h"

using namespace nasion;

class SpanIndexTest : public QObject {
    Q_OBJECT

private slots:
    void findsLongSpansThatBeganEarlierAndInstants() {
        SpanIndex index;
        QVERIFY(index.touching({0, 10}).empty());
        for (const TimeSpan& span : {TimeSpan{0, 100}, {1, 1}, {10, 5}, {50, 0}, {60, 1}, {200, 1}})
            index.add(span);
        QCOMPARE(index.touching({45, 10}), (std::vector{0, 3}));
        QCOMPARE(index.touching({12, 0}), (std::vector{0, 2}));
        QCOMPARE(index.touching({150, 100}), std::vector{5});
        QVERIFY(index.touching({101, 50}).empty());
    }
};

NASION_TEST(SpanIndexTest)
#include "span_index_test.moc"
