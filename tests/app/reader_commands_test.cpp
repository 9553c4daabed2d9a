#include "core/base/files.h"
#include "tests/support/edf_builder.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace nasion;

class ReaderCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString gappedFile() const {
        test::EdfBuilder file;
        file.withRecordsAt({0, 3}).withAnnotations(
            [](int record) { return record == 1 ? test::tal("+3.5~0.25|olá|$") : ""; });
        return file.write(m_folder.filePath("gapped é.edf"));
    }

private slots:
    void infoFollowsItsContract() {
        const test::ProgramResult result = test::runCli({"info", gappedFile(), "--json"});
        QCOMPARE(result.status, 0);
        const QJsonObject info = result.json();
        QCOMPARE(info["duration_s"].toDouble(), 4.0);
        QCOMPARE(info["start"].toString(), "2021-04-17T09:30:15");
        QCOMPARE(info["channels"][1]["electrode"].toString() + info["channels"][1]["unit"].toString(),
                 "F7uV");
        QCOMPARE(info["channels"][1]["rate_hz"].toDouble(), 100.0);
        QCOMPARE(info["gaps"][0].toObject(), (QJsonObject{{"onset_s", 1}, {"duration_s", 2}}));
        QCOMPARE(info["annotations"][0]["text"].toString(), "olá");
        QVERIFY(info["warnings"].toArray().isEmpty());
        VERIFY_CONTAINS(test::runCli({"info", gappedFile()}).output, "EEG F7-Ref");
    }

    void samplesCountTheGapInTheirTimes() {
        const QStringList lines =
            test::runCli({"samples", gappedFile(), "--channel", "1"}).output.trimmed().split('\n');
        QCOMPARE(lines.size(), 200);
        QCOMPARE(lines[101].section('\t', 0, 0).toDouble(), 3.01);
        COMPARE_NEAR(lines[101].section('\t', 1).toDouble(), 0.1 * test::EdfBuilder().digital(1, 101), 1e-4);
    }

    void badInputIsOneLineAndWrongUsageIsTwo() {
        const QString page = m_folder.filePath("page.edf");
        writeFileAtomically(page, QByteArray("<html>").repeated(200));
        const test::ProgramResult refused = test::runCli({"info", page, "--json"});
        QCOMPARE(refused.status, 1);
        QCOMPARE(refused.errors, "nasion-cli: " + page + ": not an EDF file\n");
        QVERIFY(refused.output.isEmpty());
        QCOMPARE(test::runCli({"samples", gappedFile(), "--channel", "2"}).status, 1);
        QCOMPARE(test::runCli({"samples", gappedFile(), "--channel", "two"}).status, 2);
        QCOMPARE(test::runCli({"info"}).status, 2);
        QCOMPARE(test::runCli({}).status, 2);
        QCOMPARE(test::runCli({"--help"}).status, 0);
    }
};

NASION_TEST(ReaderCommandsTest)
#include "reader_commands_test.moc"
