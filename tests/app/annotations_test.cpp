#include "core/base/files.h"
#include "core/recording/open_recording.h"
#include "core/recording/simulator/simulator.h"
#include "core/recording/write_edf.h"
#include "core/review/review_store.h"
#include "core/review/reviewed_recording.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

using namespace nasion;

class AnnotationsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    const QString m_longText = "Mrs Ångström felt déjà vu, then her right hand jerked for a while";

    QString path(const QString& name) const { return m_folder->filePath(name); }
    QJsonArray listed() const {
        return QJsonDocument::fromJson(test::runCli({"annotations", path("a.edf"), "--json"}).output.toUtf8())
            .array();
    }
    int importTable() const {
        return test::runCli({"annotations", path("a.edf"), "--import", path("in.csv")}).status;
    }

private slots:
    void init() {
        m_folder.emplace();
        Recording recording = simulate({.seconds = 20, .seed = 1, .scenes = std::vector<Scene>()}).recording;
        recording.patient = "MCH-0234567 F 02-MAY-1951 Angstrom_Ada";
        recording.channels[0].transducer = "Ward 7 cap";
        recording.annotations = {{{1, 0}, "Eyes closed"}, {{2, 0}, "Dr Bell here"}};
        writeEdf(path("a.edf"), recording);
        writeFileAtomically(path("in.csv"),
                            ("Start;End;Label\n3,5;4;Spike\n00:00:06;00:00:09;" + m_longText).toUtf8());
    }

    void importsOnceAndLeavesTheRecordingAlone() {
        const QString digest = contentDigest(path("a.edf"));
        QCOMPARE(importTable(), 0);
        QCOMPARE(importTable(), 0);
        for (const char* name : {"out.tsv", "out.csv", "out.txt"}) {
            QCOMPARE(test::runCli({"annotations", path("a.edf"), "--export", path(name)}).status, 0);
            QCOMPARE(test::runCli({"annotations", path("a.edf"), "--import", path(name)}).status, 0);
        }
        const QJsonArray list = listed();
        QCOMPARE(list.size(), 2);
        QCOMPARE(list[0]["onset_s"].toDouble(), 3.5);
        QCOMPARE(list[1]["duration_s"].toDouble(), 3);
        QCOMPARE(list[1]["text"].toString(), m_longText);
        QCOMPARE(test::runCli({"annotations", path("a.edf"), "--export", path("a.edf")}).status, 1);
        QCOMPARE(test::runCli({"export", path("a.edf"), "--out", path("./a.edf")}).status, 1);
        QCOMPARE(test::runCli({"export", path("a.edf"), "--out", path("a.edf.nasion-review")}).status, 1);
        QCOMPARE(contentDigest(path("a.edf")), digest);
    }

    void aBadRowAddsNothing() {
        writeFileAtomically(path("in.csv"), "onset,label\n1,a\nsoon,b\n");
        const auto result = test::runCli({"annotations", path("a.edf"), "--import", path("in.csv")});
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.errors, "in.csv: line 3");
        QVERIFY(listed().isEmpty());
    }

    void aDamagedReviewStopsTheCommand() {
        writeFileAtomically(path("a.edf.nasion-review"), "{");
        QCOMPARE(importTable(), 1);
        VERIFY_CONTAINS(test::runCli({"export", path("a.edf"), "--out", path("b.edf")}).errors, "damaged");
        QCOMPARE(readFile(path("a.edf.nasion-review"), 9), "{");
    }

    void overridesApplyOnOpening() {
        const ReviewEdit edit{.overrides = {{std::nullopt, ChannelOverride{.channel = 2, .bad = true}}}};
        ReviewStore(openRecordingHeader(path("a.edf"))).save({&edit, 1});
        QVERIFY(openReviewed(path("a.edf")).recording.channels[2].bad);
        QVERIFY(reviewSummary(openRecordingHeader(path("a.edf"))).status == ReviewStatus::InProgress);
    }

    void anAnonymousCopyNamesNobody() {
        importTable();
        QCOMPARE(test::runCli({"export", path("a.edf"), "--out", path("b.edf"), "--anonymize"}).status, 0);
        const QByteArray bytes = readFile(path("b.edf"), 1 << 24);
        for (const char* identity : {"MCH-", "1951", "ngstr", "Bell", "Ward", "JAN-2024", "01.01.24"})
            QVERIFY2(!bytes.contains(identity), identity);
        QStringList texts;
        for (const FileAnnotation& annotation : openRecording(path("b.edf")).annotations)
            texts.append(annotation.text);
        QCOMPARE(texts, QStringList({"Eyes closed", "note", "Spike", "note"}));
    }

    void writesAReportWithNoDisplay() {
        importTable();
        QCOMPARE(test::runCli({"report", path("a.edf"), "--out", path("a.edf")}).status, 1);
        const auto result = test::runCli({"report", path("a.edf"), "--out", path("a.pdf")});
        QVERIFY2(result.status == 0, qPrintable(result.errors));
        QVERIFY(readFile(path("a.pdf"), 1 << 26).startsWith("%PDF"));
    }

    void mneReadsTheSameSamplesAndEvents() {
        if (test::runProgram("/usr/bin/python3", {"-c", "import mne"}).status != 0)
            QSKIP("needs Debian's python3-mne");
        importTable();
        QCOMPARE(
            test::runCli({"export", path("a.edf"), "--out", path("b.edf"), "--from", "3", "--to", "10.5"})
                .status,
            0);
        QCOMPARE(test::runCli({"annotations", path("a.edf"), "--export", path("b.txt")}).status, 0);
        const QString script =
            "import sys, mne\n"
            "a, b = (mne.io.read_raw_edf(path, verbose='error') for path in sys.argv[1:3])\n"
            "rate = a.info['sfreq']\n"
            "print(abs(a.get_data(start=int(3 * rate), stop=int(10.5 * rate)) - b.get_data()).max() < "
            "1e-12)\n"
            "for events in b.annotations, mne.read_annotations(sys.argv[3]):\n"
            "    print(*('%g+%g %s' % (e['onset'], e['duration'], e['description']) for e in events))\n";
        const auto result =
            test::runProgram("/usr/bin/python3", {"-c", script, path("a.edf"), path("b.edf"), path("b.txt")});
        VERIFY_CONTAINS(result.output + result.errors,
                        "True\n0.5+0.5 Spike 3+3 " + m_longText +
                            "\n3.5+0.5 Spike 6+3 Mrs \\u00c5ngstr\\u00f6m felt");
    }
};

NASION_TEST(AnnotationsTest)
#include "annotations_test.moc"
