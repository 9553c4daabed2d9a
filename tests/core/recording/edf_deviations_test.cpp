#include "core/base/files.h"
#include "core/recording/open_recording.h"
#include "tests/core/recording/whole_channel.h"
#include "tests/support/edf_builder.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;
using test::EdfBuilder;
using test::tal;

class EdfDeviationsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString path() const { return m_folder.filePath("made.edf"); }
    Recording open(const EdfBuilder& builder) const { return openRecording(builder.write(path())); }
    QString refusalOf(const QByteArray& bytes) const {
        writeFileAtomically(path(), bytes);
        return test::errorOf([this] { openRecording(path()); });
    }

    /// The file must read like the clean one, with a warning that has `warning` in it, or with none.
    void verifyReadsClean(const QByteArray& bytes, const QString& warning) const {
        const std::vector<float> clean = test::wholeChannel(open({}), 1);
        writeFileAtomically(path(), bytes);
        const Recording recording = openRecording(path());
        QCOMPARE(recording.durationSeconds(), 4.0);
        QCOMPARE(test::wholeChannel(recording, 1), clean);
        QCOMPARE(recording.warnings.isEmpty(), warning.isEmpty());
        VERIFY_CONTAINS(recording.warnings.join(' '), warning);
    }

    static EdfBuilder with(const std::function<void(EdfBuilder&)>& change) {
        EdfBuilder builder;
        change(builder);
        return builder;
    }

    static EdfBuilder withLists(const QList<QByteArray>& lists) {
        EdfBuilder builder;
        builder.recordCount = int(lists.size());
        return builder.withAnnotations([lists](int record) { return tal(lists[record]); });
    }

private slots:
    void repairsTheLayout_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const std::function<void(EdfBuilder&)>& change,
                            const char* warning) { QTest::newRow(name) << with(change).bytes() << warning; };
        row(
            "a date as the version", [](auto& file) { file.version = "17.04.21"; }, "version");
        for (const char* count : {"-1", "0", "9", "2", "many"})
            row(
                count, [count](auto& file) { file.recordCountField = count; }, "record count");
        QTest::newRow("surplus bytes") << EdfBuilder().bytes() + "abc"
                                       << "ignored: 3";
        QTest::newRow("cut record") << with([](auto& file) { file.recordCount = 5; }).bytes().chopped(9)
                                    << "ignored";
        row(
            "header size too low", [](auto& file) { file.headerBytesField = "256"; }, "header size");
        row(
            "header size too high", [](auto& file) { file.headerBytesField = "1024"; }, "header size");
        row(
            "wrong signal count", [](auto& file) { file.signalCountField = "3"; }, "header size");
        const auto padded = [](EdfBuilder& file) {
            file.headerBytesField = "800";
            file.afterHeader = QByteArray(32, ' ');
        };
        row("padded header", padded, "800 bytes");
        row(
            "leading spaces", [](auto& file) { file.recordCountField = "       4"; }, "");
        row(
            "NUL padding", [](auto& file) { file.recordSeconds = QByteArray("1\0\0\0\0\0\0\0", 8); }, "");
        row(
            "exponent", [](auto& file) { file.recordSeconds = "1e0"; }, "");
        row(
            "decimal comma", [](auto& file) { file.signalList[1].physicalMaximum = "3276,7"; }, "");
        row(
            "decimal integer", [](auto& file) { file.signalList[1].digitalMaximum = "32767.0"; }, "");
        row(
            "EDF+C with no annotations", [](auto& file) { file.reserved = "EDF+C"; }, "no annotation signal");
        row(
            "EDF+D with no gap",
            [](auto& file) {
                file.withRecordsAt({0, 1 + 1e-12, 2 - 1e-12, 3.004});
            },
            "");
        row(
            "stamps that go back",
            [](auto& file) {
                file.withRecordsAt({0, 0, 0, 0});
            },
            "goes back");
        for (const char* micro : {"uv", "\xB5V", "\xC2\xB5V", "\xCE\xBCV", "\x83\xCAV", "\xA6\xCCV"})
            row(
                QByteArray(micro).toHex().constData(),
                [micro](auto& file) { file.signalList[1].unit = micro; }, "");
    }

    void repairsTheLayout() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, warning);
        verifyReadsClean(bytes, warning);
    }

    void refusesWithTheCause() {
        VERIFY_CONTAINS(refusalOf(QByteArray("<!DOCTYPE html><html>").repeated(90)),
                        "made.edf: not an EDF file");
        VERIFY_CONTAINS(refusalOf({}), "empty");
        VERIFY_CONTAINS(refusalOf(EdfBuilder().bytes().first(400)), "ends inside its header");
        VERIFY_CONTAINS(refusalOf(with([](auto& file) { file.recordSeconds = "0"; }).bytes()),
                        "record duration");
        VERIFY_CONTAINS(refusalOf(with([](auto& file) { file.recordSeconds = "1e-9"; }).bytes()), "limit");
        const auto crowded = [](EdfBuilder& file) { file.signalList.assign(2049, {"x", 1}); };
        VERIFY_CONTAINS(refusalOf(with(crowded).bytes()), "limit of 2048");
        const auto huge = [](EdfBuilder& file) {
            file.signalList.assign(2, {"x", 99'999'999});
            file.recordCount = 0;
        };
        VERIFY_CONTAINS(refusalOf(with(huge).bytes()), "record size");
        const auto chatty = [](int) { return tal("+0||" + QByteArray("a|").repeated(260'000)); };
        VERIFY_CONTAINS(refusalOf(EdfBuilder().withAnnotations(chatty, 270'000).bytes()), "more annotations");
        VERIFY_CONTAINS(test::errorOf([this] { openRecording(m_folder.path()); }), "folder");
    }

    void appliesTheScaleAsItStands() {
        EdfBuilder file;
        file.signalList = {{"Fp1", 2, "uV", "100", "-100", "-10", "10"},
                           {"F7", 2, "mV", "0", "1", "0", "1000"},
                           {"T3", 2, "nV", "0", "1000", "0", "1"},
                           {"T5", 2, "uV", "5", "5"},
                           {"O1", 2, "", "0", "1", "0", "1"},
                           {"O2", 2, "V", "0", "1e-6", "0", "1"}};
        file.digital = [](int, qint64) { return 50; };
        const Recording recording = open(file);
        const std::vector<double> expected{-500, 50, 50, 50, 50, 50};
        for (int channel = 0; channel < 6; ++channel) {
            COMPARE_NEAR(test::wholeChannel(recording, channel)[3], expected[channel], 0.01);
            QCOMPARE(recording.channels[channel].isVoltage(), channel != 3 && channel != 4);
        }
        VERIFY_CONTAINS(recording.warnings.join(' '), "uncalibrated: T5.");
        VERIFY_CONTAINS(recording.warnings.join(' '), "unknown: O1.");
    }

    void readsMicrovoltsThatAreCalledMillivolts() {
        const std::vector<float> clean = test::wholeChannel(open({}), 0);
        EdfBuilder file;
        file.signalList[0].unit = file.signalList[1].unit = "mV";
        const Recording recording = open(file);
        QCOMPARE(test::wholeChannel(recording, 0), clean);
        VERIFY_CONTAINS(recording.warnings.join(' '), "read as µV");
        const std::vector<ChannelOverride> undo{{0, "mV"}};
        COMPARE_NEAR(test::wholeChannel(withOverrides(recording, undo), 0)[0], 1000 * clean[0], 0.1);

        for (auto& signal : file.signalList) {
            signal.physicalMinimum = "-3.2768";
            signal.physicalMaximum = "3.2767";
        }
        QVERIFY(open(file).warnings.isEmpty());
        COMPARE_NEAR(test::wholeChannel(open(file), 0)[0], clean[0], 1e-3);
    }

    void readsBdfWhateverItIsNamed() {
        EdfBuilder file;
        file.bdf = true;
        file.signalList = {{"C3", 4, "uV", "0", "1", "0", "2"}, {"Status", 4, "uV", "0", "1", "0", "2"}};
        file.digital = [](int signal, qint64) { return signal == 0 ? -4'000'000 : 0x9C00FE; };
        const Recording recording = open(file);
        QCOMPARE(recording.format, "BDF");
        QCOMPARE(test::wholeChannel(recording, 0)[5], -2e6F);
        QCOMPARE(test::wholeChannel(recording, 1)[5], 254.0F);
        QCOMPARE(recording.channels[1].type, ChannelType::Trigger);
    }

    void keepsEachChannelsRate() {
        EdfBuilder file;
        file.recordSeconds = "9.59375";
        file.signalList = {{"C3", 2456}, {"SpO2", 307}};
        const Recording recording = open(file);
        QCOMPARE(recording.channels[0].rateHz, 256.0);
        QCOMPARE(recording.channels[1].rateHz, 32.0);
        QCOMPARE(recording.durationSeconds(), 38.375);
    }

    void readsDatesAndText() {
        const auto startOf = [this](const char* date, const char* time, const char* description = "") {
            EdfBuilder file;
            file.date = date;
            file.time = time;
            file.description = description;
            return open(file).start.toString("yyyy-MM-dd hh:mm:ss");
        };
        QCOMPARE(startOf("17/04/85", "09:30:15"), "1985-04-17 09:30:15");
        QCOMPARE(startOf("31-12-84", "23 59 60"), "2085-01-01 00:00:00");
        QCOMPARE(startOf("00.00.00", "09.30.15", "Startdate 02-Mar-1975 X"), "1975-03-02 09:30:15");
        QCOMPARE(startOf("00.00.00", "09.30.15"), "");
        QCOMPARE(startOf("", ""), "");
        QCOMPARE(open(with([](auto& file) { file.patient = "Jo\xE3o\n\x80"; })).patient, "João €");
        QCOMPARE(open(with([](auto& file) { file.patient = "João"; })).patient, "João");
    }

    void findsGapsFromTheStamps() {
        EdfBuilder file;
        file.withRecordsAt({2.5, 3.5, 7.5, 8.5}).reserved = "EDF+C";
        const Recording header = openRecordingHeader(file.write(path()));
        QVERIFY(!header.indexed);
        const Recording recording = indexRecording(header);
        QCOMPARE(recording.gaps(), (std::vector<TimeSpan>{{2, 3}}));
        QCOMPARE(recording.durationSeconds(), 7.0);
        QCOMPARE(recording.start.time(), QTime(9, 30, 17, 500));
        VERIFY_CONTAINS(recording.warnings.join(' '), "gaps: 1");
    }

    void readsUntidyAnnotations() {
        const Recording recording =
            open(withLists({"+0.5||$+3~0.25|late|caf\xE9@@EEG F7-Ref|$",
                            "+1.5||$oops|x|$+1~x|y|$+1|early|$+90|after|$-4|before|$"}));
        QStringList texts;
        for (const FileAnnotation& annotation : recording.annotations)
            texts.append(QString("%1 %2 %3")
                             .arg(annotation.text)
                             .arg(annotation.span.onsetSeconds)
                             .arg(annotation.outsideRecording));
        QCOMPARE(texts.join(", "), "before -4.5 1, early 0.5 0, late 2.5 1, café 2.5 1, after 89.5 1");
        QCOMPARE(recording.annotations[3].channel, "EEG F7-Ref");
        QCOMPARE(recording.annotations[3].span.durationSeconds, 0.25);
        VERIFY_CONTAINS(recording.warnings.join(' '), "skipped: 2");
    }

    void readsNihonKohdenLists() {
        const Recording recording = open(withLists({"+0||+5|$", "+1.000000||+1.140000|A1+A2 OFF|$"}));
        QCOMPARE(recording.annotations.size(), 2U);
        QCOMPARE(recording.annotations[0].text, "+5");
        QCOMPARE(recording.annotations[1].text, "A1+A2 OFF");
        QCOMPARE(recording.annotations[1].span.onsetSeconds, 1.14);
    }

    void saysWhenTheFileShrinksOrVanishes() {
        const Recording recording = open({});
        QVERIFY(QFile::resize(path(), 1000));
        VERIFY_CONTAINS(test::errorOf([&] { test::wholeChannel(recording, 0); }), "shorter");
        QVERIFY(QFile::remove(path()));
        VERIFY_CONTAINS(test::errorOf([&] { test::wholeChannel(recording, 0); }), "moved or deleted");
    }
};

NASION_TEST(EdfDeviationsTest)
#include "edf_deviations_test.moc"
