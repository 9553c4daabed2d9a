#include "core/base/files.h"
#include "core/recording/memory_recording.h"
#include "core/review/read_events.h"
#include "core/review/write_events.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class EventFilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// It runs over midnight.
    static Recording night(qint64 seconds = 600) {
        Recording recording = recordingFromSource({"Cz"}, 1, seconds, nullptr);
        recording.path = "night.edf";
        recording.start = QDateTime(QDate(2024, 2, 1), QTime(23, 59), Qt::UTC);
        return recording;
    }

    EventFile read(const QByteArray& content, const Recording& recording = night(),
                   TimeOrigin origin = TimeOrigin::Automatic) const {
        writeFileAtomically(m_folder.filePath("events"), content);
        return readEvents(m_folder.filePath("events"), recording, origin);
    }

    static QString listed(const EventFile& file) {
        QStringList lines;
        for (const Event& event : file.events)
            lines.append(QString("%1+%2 %3")
                             .arg(event.span.onsetSeconds)
                             .arg(event.span.durationSeconds)
                             .arg(event.label));
        return lines.join(", ");
    }

private slots:
    void everyLayoutGivesTheSameEvents_data() {
        QTest::addColumn<QString>("content");
        QTest::newRow("BIDS") << "onset\tduration\ttrial_type\tvalue\n95\t10\tsz\t1\n12.5\t3\tsz\t1\n";
        QTest::newRow("SzCORE")
            << "onset\tduration\teventType\tconfidence\tchannels\n12.50\t3.00\tsz\tn/a\tn/a\n"
               "20\t5\tbckg\tn/a\tn/a\n95\t10\tsz\t0.5\tF7-T7,T7-P7\n";
        QTest::newRow("CHB-MIT")
            << "File Name: other.edf\nNumber of Seizures in File: 1\nSeizure Start Time: 1 "
               "seconds\nSeizure End Time: 2 seconds\n\nFile Name: night.edf\nSeizure 1 "
               "Start Time: 12.5 seconds\nSeizure 1 End Time: 15.5 seconds\nSeizure 2 "
               "Start Time:  95 seconds\nSeizure 2 End Time: 105 seconds\n";
        QTest::newRow("TUH csv")
            << "# version = csv_v1.0.0\n#\nchannel,start_time,stop_time,label,confidence\n"
               "FP1-F7,12.5,15.5,sz,1\nTERM,95,105,sz,1\nF7-T3,12.5,15.5,sz,1\n";
        QTest::newRow("TUH tse") << "version = tse_v1.0.0\n\n0 12.5 bckg 1\n12.5 15.5 sz 1\n95 105 sz 1\n";
        QTest::newRow("EDFbrowser clock") << "Onset|Duration|Annotation\n23:59:12.5|3|sz\n00:00:35|10|sz\n";
        QTest::newRow("EDFbrowser ISO")
            << "Onset,Duration,Annotation\n2024-02-01T23:59:12.5,3,sz\n2024-02-02T00:00:35,10,sz\n";
        QTest::newRow("MNE text") << "# MNE-Annotations\n# orig_time : 2024-02-01 23:59:10.000000\n"
                                     "# onset, duration, description\n2.5,3.0,sz\n85.0,10.0,sz\n";
        QTest::newRow("MNE csv, no start")
            << "onset,duration,description\n1970-01-01 00:00:12.500,3.0,sz\n1970-01-01 00:01:35,10.0,sz\n";
        QTest::newRow("elapsed, with an end")
            << "Ward "
               "3\n\nELAPSED;End;Event\n00:01:35;00:01:45;sz\n;;\n00:02:00;00:02:00;bckg\n0:12,5;0:15,5;sz\n";
        QTest::newRow("units")
            << "Início (ms);Duração;Descrição\n12500;3 s;sz\n95000;10000 ms;sz\nTotal;13\n";
        QTest::newRow("row of units") << "onset,duration,label\n-,[ms],\n12.5,3000,sz\n95,10000,sz\n";
        QTest::newRow("month first")
            << "time,end,label\n2/1/2024 11:59:12.5 PM,15.5,sz\n2/2/2024 0:00:35,105,sz\n";
    }

    void everyLayoutGivesTheSameEvents() {
        QFETCH(QString, content);
        QCOMPARE(listed(read(content.toUtf8())), "12.5+3 sz, 95+10 sz");
    }

    void asksWhenBothReadingsFit() {
        const QByteArray table = "onset,label\n01:00:00,a\n";
        QVERIFY_THROWS_EXCEPTION(AmbiguousTimes, read(table, night(80000)));
        QCOMPARE(listed(read(table, night(80000), TimeOrigin::Elapsed)), "3600+0 a");
        QCOMPARE(listed(read(table, night(80000), TimeOrigin::Clock)), "3660+0 a");
        QCOMPARE(listed(read("clock,label\n22:59:00,a\n00:59:00,b\n", night(99000))), "82800+0 a, 90000+0 b");
    }

    void namesTheLineOfABadRow() {
        VERIFY_CONTAINS(test::errorOf([&] { read("start,end,label\n1,2,a\n\n9,3,b\n"); }),
                        "line 4: the event ends");
        VERIFY_CONTAINS(test::errorOf([&] { read("start,label\n1e300,a\n"); }),
                        "line 2: the time is too large");
        VERIFY_CONTAINS(test::errorOf([&] { read("start,label\n45324.0005,a\n"); }), "number for a date");
        VERIFY_CONTAINS(test::errorOf([&] { read("start,label\n,a\n"); }), "line 2: the onset is missing");
        VERIFY_CONTAINS(test::errorOf([&] { read("File Name: a.edf\nNumber of Seizures in File: 0\n"); }),
                        "does not list night.edf");
    }

    void exportsComeBack() {
        const std::vector<Event> events{{{-0.5, 0}, "=cmd()", {}, {}, "two\nlines, \"quoted\"", "Zoë"},
                                        {{86400.00390625, 1.25}, "sz", {"F7-T7", "T7-P7"}}};
        for (const EventFormat format : {EventFormat::Bids, EventFormat::Csv}) {
            QVERIFY(writeEvents(m_folder.filePath("out"), format, events, night()).isEmpty());
            std::vector<Event> back = readEvents(m_folder.filePath("out"), night()).events;
            COMPARE_NEAR(back.at(1).span.onsetSeconds, events[1].span.onsetSeconds, 1e-6);
            back[1].span.onsetSeconds = events[1].span.onsetSeconds;
            QVERIFY(back == events);
        }
        writeSzcoreEvents(m_folder.filePath("out"), {}, night());
        VERIFY_CONTAINS(readFile(m_folder.filePath("out"), 999),
                        "\n0\t600\tbckg\tn/a\tn/a\t2024-02-01 23:59:00\t600\n");
    }

    void readsTheCorpusFiles() {
        REQUIRE_CORPUS();
        Recording recording;
        recording.path = "chb05_06.edf";
        const auto corpus = [&](const QString& name) {
            return readEvents(test::corpusPath("formats/" + name), recording);
        };
        QCOMPARE(listed(corpus("chb06_04.edf.seizures")), "327+20 sz, 6211+20 sz");
        QCOMPARE(listed(corpus("chb05-summary.txt")), "417+115 sz");
        QCOMPARE(corpus("SC4001EC-Hypnogram.edf").events.size(), 154U);
        QCOMPARE(corpus("edfAnnonC_annotations.txt").events.size(), 8U);
        QCOMPARE(corpus("szcore_sample.tsv").events.size(), 3U);
    }

    void oneEventMayHaveVeryManyCodesOrChannels() {
        constexpr int count = 20'000;
        const EventFile coded =
            read("# MNE-Annotations\n1,1," + QByteArray("\\u00e9").repeated(count) + "\\u005cu0041\\uxy");
        QCOMPARE(coded.events.at(0).label, QString(count, u'é') + "\\u0041\\uxy");

        QByteArray table = "onset,duration,label,channel\n";
        for (int row = 0; row < count; ++row)
            table += "1,1,a,c" + QByteArray::number(row / 2) + '\n';
        const EventFile joined = read(table + "2,1,a,c0\n2,1,a,c1\n");
        QCOMPARE(joined.events.at(0).channels.size(), count / 2);
        QCOMPARE(joined.events.at(1).channels, QStringList({"c0", "c1"}));
    }
};

NASION_TEST(EventFilesTest)
#include "event_files_test.moc"
