#include "core/base/random.h"
#include "core/recording/memory_recording.h"
#include "core/recording/open_recording.h"
#include "core/recording/page.h"
#include "tests/support/edf_builder.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class PageTest : public QObject {
    Q_OBJECT

    static PageRow firstRow(const Recording& recording, const TimeSpan& span, const ClinicalFilters& filters,
                            int columns) {
        return readPage(recording, pageDerivations(recording, doubleBanana()), span, filters, columns)
            .rows[0];
    }

private slots:
    void pageEdgesLeaveNoTraceInTheFilters() {
        Random random(1);
        SignalBlock block(2, 120 * 200, 200);
        double drift = 3000;
        std::ranges::generate(block.channel(0),
                              [&] { return float((drift += random.normal(0, 3)) + random.normal(0, 20)); });
        const Recording recording = recordingFromSamples({"Fp1", "F7"}, block);
        for (const ClinicalFilters filters : {ClinicalFilters{1, 70, 50}, {0.1, 15, 0}, {10, 0, 60}}) {
            const PageRow whole = firstRow(recording, recording.span(), filters, 100'000);
            const PageRow page = firstRow(recording, {50, 10}, filters, 2000);
            for (int sample = 0; sample < 2000; ++sample)
                COMPARE_NEAR(page.pieces[0].values[sample], whole.pieces[0].values[50 * 200 + sample], 0.2);
        }
    }

    void aFewSamplesAtAVeryHighRateReadLittleMargin() {
        const QTemporaryDir folder;
        test::EdfBuilder file;
        file.recordCount = 2;
        file.recordSeconds = "0.000001";
        file.signalList.assign(2000, {"EEG", 1});
        const Recording recording = openRecording(file.write(folder.filePath("fast.edf")));
        // The filters' whole margin would be 32 GB.
        const Page page =
            readPage(recording, pageDerivations(recording, firstMontageFor(recording)), {0, 10}, {}, 1000);
        QCOMPARE(page.rows.size(), 2000U);
        QCOMPARE(page.rows.back().pieces.at(0).values.size(), 2U);
    }

    void aPairOfRatesFarApartIsRefused() {
        const QTemporaryDir folder;
        test::EdfBuilder file;
        file.signalList = {{"Fp1", 1}, {"F7", 100'000}};
        const Recording recording = openRecording(file.write(folder.filePath("uneven.edf")));
        VERIFY_CONTAINS(test::errorOf([&] { firstRow(recording, {0, 10}, {}, 1000); }), "too much to read");
    }

    void zoomingOutKeepsASpikeOfOneSample() {
        SignalBlock block(2, 600 * 256, 256);
        block.channel(0)[70'001] = -90;
        block.channel(1)[90'002] = -40;
        const PageRow row = firstRow(recordingFromSamples({"Fp1", "F7"}, block), {0, 600}, {0, 0, 0}, 800);
        QVERIFY(row.pieces[0].values.size() <= 1610);
        QCOMPARE(row.minimum, -90.0F);
        QCOMPARE(row.maximum, 40.0F);
    }

    void nothingIsFilteredAcrossAGap() {
        const QTemporaryDir folder;
        test::EdfBuilder file;
        file.withRecordsAt({0, 1, 5, 6}).digital = [](int signal, qint64 sample) {
            return signal == 0 && sample >= 200 ? 9000 : 0;
        };
        const PageRow row =
            firstRow(openRecording(file.write(folder.filePath("gap.edf"))), {0, 10}, {}, 1000);
        QCOMPARE(row.pieces.size(), 2U);
        QCOMPARE(row.pieces[1].onsetSeconds, 5.0);
        QVERIFY(!row.valueAt(3));
        COMPARE_NEAR(row.maximum - row.minimum, 0, 0.01);
    }

    void channelsOfDifferentRatesAreSubtractedInStep() {
        const QTemporaryDir folder;
        test::EdfBuilder file;
        file.signalList[1].samplesPerRecord = 250;
        file.recordCount = 10;
        file.digital = [](int signal, qint64 sample) {
            return int(1000 * std::sin(30.0 * double(sample) / (signal == 0 ? 100 : 250)));
        };
        const PageRow row =
            firstRow(openRecording(file.write(folder.filePath("rates.edf"))), {4, 2}, {0, 0, 0}, 1000);
        COMPARE_NEAR(row.maximum - row.minimum, 0, 0.6);
        QCOMPARE(row.pieces[0].stepSeconds, 1 / 250.0);
    }
};

NASION_TEST(PageTest)
#include "page_test.moc"
