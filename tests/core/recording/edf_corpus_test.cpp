#include "core/base/files.h"
#include "core/recording/derivation.h"
#include "core/recording/open_recording.h"
#include "tests/core/recording/whole_channel.h"
#include "tests/support/edf_builder.h"
#include "tests/support/test.h"

#include <QScopeGuard>
#include <QTemporaryDir>
#include <edflib.h>

using namespace nasion;

class EdfCorpusTest : public QObject {
    Q_OBJECT

    static Recording openFormat(const QString& name) {
        return openRecording(test::corpusPath("formats/" + name));
    }

    /// Counts the file in `acceptedCount` if EDFlib takes it.
    static void compareWithEdflib(const QString& path, int& acceptedCount) {
        const auto header = std::make_unique<edf_hdr_struct>();
        if (edfopen_file_readonly(QFile::encodeName(path).constData(), header.get(),
                                  EDFLIB_READ_ALL_ANNOTATIONS) != 0)
            return;
        const auto close = qScopeGuard([&] { edfclose_file(header->handle); });
        ++acceptedCount;
        const Recording recording = openRecording(path);
        QCOMPARE(int(recording.channels.size()), header->edfsignals);
        QCOMPARE(qint64(recording.annotations.size()), header->annotations_in_file);
        for (int index = 0; index < header->edfsignals; ++index) {
            const Channel& channel = recording.channels[index];
            const edf_param_struct& theirs = header->signalparam[index];
            QCOMPARE(channel.label, QString(theirs.label).trimmed());
            if (channel.type == ChannelType::Trigger)
                continue;
            const std::vector<float> ours = test::wholeChannel(recording, index);
            QCOMPARE(qint64(ours.size()), theirs.smp_in_file);
            std::vector<double> expected(ours.size());
            edfread_physical_samples(header->handle, index, int(expected.size()), expected.data());
            const auto [least, greatest] = std::minmax(theirs.phys_min, theirs.phys_max);
            double worst = 0;
            // EDFlib clamps to the header's range, and we do not.
            for (std::size_t sample = 0; sample < ours.size(); ++sample)
                worst =
                    std::max(worst, std::abs(std::clamp(ours[sample] / channel.unitFactor, least, greatest) -
                                             expected[sample]));
            COMPARE_NEAR(worst, 0, 3e-7 * std::max(-least, greatest));
        }
    }

private slots:
    void matchesTheExpectedTable_data() {
        QTest::addColumn<int>("signalCount");
        QTest::addColumn<double>("seconds");
        QTest::addColumn<int>("eventCount");
        QTest::newRow("edfPlusD.edf") << 11 << 20.0 << 1;
        QTest::newRow("MB0400FU.EDF") << 25 << 29.0 << 2;
        QTest::newRow("subsecond_starttime.edf") << 3 << 5.0 << 2;
        QTest::newRow("test_utf8.edf") << 1 << 698.0 << 5;
        QTest::newRow("edfAnnonC.edf") << 2 << 1.2 << 8;
        QTest::newRow("edfPlusC.edf") << 11 << 20.0 << 2;
        QTest::newRow("test_edf_overlapping_annotations.edf") << 64 << 124.0 << 38;
        QTest::newRow("SC4001EC-Hypnogram.edf") << 0 << 0.0 << 154;
        QTest::newRow("test.edf") << 139 << 6.0 << 5;
        QTest::newRow("test.bdf") << 73 << 1.0 << 0;
        QTest::newRow("bdf_test.edf") << 8 << 73.0 << 0;
        QTest::newRow("GD001L35v_2.edf") << 1 << 68.0 << 0;
        QTest::newRow("bad_date_and_surplus_byte.edf") << 2 << 110.0 << 0;
        QTest::newRow("zero-data-records.edf") << 14 << 0.0 << 0;
    }

    void matchesTheExpectedTable() {
        REQUIRE_CORPUS();
        const Recording recording = openFormat(QTest::currentDataTag());
        QTEST(int(recording.channels.size()), "signalCount");
        QTEST(recording.durationSeconds(), "seconds");
        QTEST(int(recording.annotations.size()), "eventCount");
    }

    void getsTheDetailsRight() {
        REQUIRE_CORPUS();
        QCOMPARE(openFormat("edfPlusD.edf").gaps(),
                 (std::vector<TimeSpan>{{1, 1}, {3, 1}, {10, 2}, {13, 2}, {16, 3}}));
        QVERIFY(openFormat("MB0400FU.EDF").gaps().empty());
        QCOMPARE(openFormat("MB0400FU.EDF").annotations[1].span.onsetSeconds, 1.14);
        QCOMPARE(openFormat("subsecond_starttime.edf").annotations[0].span.onsetSeconds, 1.9511719);
        QCOMPARE(openFormat("test_utf8.edf").annotations[0].span.onsetSeconds, 1.5566407);
        QCOMPARE(openFormat("edfAnnonC.edf").annotations[0].span.onsetSeconds, 0.049);
        QVERIFY(openFormat("edfPlusC.edf").annotations[1].outsideRecording);
        QVERIFY(!openFormat("bad_date_and_surplus_byte.edf").start.isValid());
        QCOMPARE(openFormat("bad_date_and_surplus_byte.edf").channels[1].rateHz, 12.8);
        VERIFY_CONTAINS(openFormat("zero-data-records.edf").warnings.join(' '), "no data");
        QCOMPARE(mappableElectrodes(openFormat("test_edf_overlapping_annotations.edf")).size(), 64);
        QVERIFY(mappableElectrodes(openFormat("test.edf")).isEmpty());
        QVERIFY(mappableElectrodes(openFormat("chb01_01_sample.edf")).isEmpty());
        VERIFY_CONTAINS(openRecording(test::corpusPath("discharges/sampleInput.edf")).warnings.join(' '),
                        "read as µV");
    }

    void samplesMatchTheirTextCopy() {
        REQUIRE_CORPUS();
        const QByteArrayList lines =
            readFile(test::corpusPath("formats/edfPlusC_data.txt"), 1 << 24).trimmed().split('\n');
        const std::vector<float> noise = test::wholeChannel(openFormat("edfPlusC.edf"), 4);
        QCOMPARE(std::ssize(noise), lines.size() - 1);
        for (std::size_t sample = 0; sample < noise.size(); ++sample)
            COMPARE_NEAR(noise[sample], lines[qsizetype(sample) + 1].split(',')[5].toDouble(), 1e-4);
    }

    void agreesWithEdflibOnAGeneratedFile() {
        const QTemporaryDir folder;
        int acceptedCount = 0;
        compareWithEdflib(test::EdfBuilder().write(folder.filePath("made.edf")), acceptedCount);
        QCOMPARE(acceptedCount, 1);
    }

    void agreesWithEdflibOnTheCorpus() {
        REQUIRE_CORPUS();
        int acceptedCount = 0;
        for (const char* folder : {"formats", "coma", "discharges"}) {
            for (const QFileInfo& file : QDir(test::corpusPath(folder)).entryInfoList({"*.edf", "*.bdf"}))
                compareWithEdflib(file.filePath(), acceptedCount);
        }
        QVERIFY(acceptedCount >= 25);
    }
};

NASION_TEST(EdfCorpusTest)
#include "edf_corpus_test.moc"
