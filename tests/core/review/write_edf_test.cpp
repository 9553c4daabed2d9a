#include "core/base/files.h"
#include "core/recording/memory_recording.h"
#include "core/recording/open_recording.h"
#include "core/recording/write_edf.h"
#include "tests/support/test.h"

#include <QTemporaryDir>
#include <edflib.h>

using namespace nasion;

class WriteEdfTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static Recording waves(int seconds) {
        SignalBlock block(2, 256 * seconds, 256);
        for (std::size_t index = 0; index < block.values.size(); ++index)
            block.values[index] = float(80 * std::sin(double(index) * 0.01));
        Recording recording = recordingFromSamples({"C3", "C4"}, block);
        recording.start = QDateTime(QDate(2024, 2, 29), QTime(23, 59, 58, 250), Qt::UTC);
        return recording;
    }

    /// The largest difference between the copy and what the source has from `fromSeconds` on, in the
    /// source's steps where it has any.
    static double largestError(const Recording& source, const Recording& copy, double fromSeconds = 0) {
        double largest = 0;
        for (int index = 0; index < std::ssize(source.channels); ++index) {
            const Channel& channel = source.channels[index];
            const double step = channel.physicalStep > 0 ? channel.physicalStep * channel.unitFactor : 1;
            for (const Segment& segment : source.segments) {
                const TimeSpan span = segment.span.intersection({fromSeconds, copy.durationSeconds()});
                const int count = int(std::lround(span.durationSeconds * channel.rateHz));
                const auto read = [&](const Recording& recording, const Segment& part, double seconds) {
                    return recording.read({&index, 1}, part, std::llround(seconds * channel.rateHz), count)
                        .values;
                };
                const auto expected = read(source, segment, span.onsetSeconds - segment.span.onsetSeconds);
                const auto actual = read(copy, copy.segments.at(0), span.onsetSeconds - fromSeconds);
                for (int sample = 0; sample < count; ++sample)
                    largest = std::max(largest, std::abs(expected[sample] - actual[sample]) / step);
            }
        }
        return largest;
    }

    /// Empty when EDFlib refuses the file.
    static std::optional<QStringList> textsByEdflib(const QString& path) {
        const auto header = std::make_unique<edf_hdr_struct>();
        if (edfopen_file_readonly(qPrintable(path), header.get(), EDFLIB_READ_ALL_ANNOTATIONS) != 0)
            return std::nullopt;
        QStringList texts;
        edf_annotation_struct annotation{};
        for (int index = 0; index < header->annotations_in_file; ++index) {
            edf_get_annotation(header->handle, index, &annotation);
            texts.append(QString::fromUtf8(annotation.annotation));
        }
        edfclose_file(header->handle);
        return texts;
    }

    /// In the file's own unit.
    static std::vector<double> samplesByEdflib(const QString& path, int channel) {
        const auto header = std::make_unique<edf_hdr_struct>();
        if (edfopen_file_readonly(qPrintable(path), header.get(), EDFLIB_DO_NOT_READ_ANNOTATIONS) != 0)
            return {};
        std::vector<double> samples(header->signalparam[channel].smp_in_file);
        edfread_physical_samples(header->handle, channel, int(samples.size()), samples.data());
        edfclose_file(header->handle);
        return samples;
    }

private slots:
    void edflibReadsTheSameSamples() {
        for (const auto& [name, tolerance] : {std::pair("waves.edf", 2e-3), {"waves.bdf", 2e-5}}) {
            writeEdf(m_folder.filePath(name), waves(3));
            const std::vector<double> samples = samplesByEdflib(m_folder.filePath(name), 1);
            QCOMPARE(samples.size(), 768U);
            for (int index = 0; index < 768; ++index)
                COMPARE_NEAR(samples[index], 80 * std::sin((768 + index) * 0.01), tolerance);
        }
    }

    void keepsManyAndLongAnnotations() {
        Recording source = waves(2);
        QStringList texts;
        for (int index = 0; index < 500; ++index) {
            texts.append(QString::number(index) + QString(index % 150, QChar(0x6CE2)));
            source.annotations.push_back({{index * 0.00390625, 0.5}, texts.last()});
        }
        const QString path = m_folder.filePath("many.edf");
        QCOMPARE(writeEdf(path, source), QStringList());
        QCOMPARE(textsByEdflib(path), texts);
        const Recording copy = openRecording(path);
        QCOMPARE(copy.start, source.start);
        QCOMPARE(copy.annotations.size(), 500U);
        COMPARE_NEAR(copy.annotations[499].span.onsetSeconds, 499 * 0.00390625, 1e-7);
        QVERIFY(largestError(source, copy) < 0.002);
    }

    void splitsTextThatReadersWouldCut() {
        Recording source = waves(1);
        source.annotations.push_back({{0.5, 0}, QString(400, QChar(0x6CE2))});
        VERIFY_CONTAINS(writeEdf(m_folder.filePath("long.edf"), source).join(' '), "written as several");
        QCOMPARE(textsByEdflib(m_folder.filePath("long.edf")).value_or(QStringList()).join(""),
                 source.annotations[0].text);
    }

    void aClipMovesTheStartAndTheAnnotations() {
        Recording source = waves(10);
        source.annotations = {{{1, 0}, "before"}, {{2, 2}, "across", "C3"}, {{5, 0}, "inside"}};
        writeEdf(m_folder.filePath("clip.edf"), source, {}, TimeSpan{2.5, 4.25});
        const Recording copy = openRecording(m_folder.filePath("clip.edf"));
        QCOMPARE(copy.durationSeconds(), 4.25);
        QCOMPARE(copy.start, source.start.addMSecs(2500));
        QCOMPARE(copy.annotations.size(), 2U);
        QVERIFY(copy.annotations[0].span == (TimeSpan{0, 1.5}));
        QCOMPARE(copy.annotations[0].channel, "C3");
        QVERIFY(largestError(source, copy, 2.5) < 0.002);
        VERIFY_CONTAINS(test::errorOf([&] {
                            writeEdf(m_folder.filePath("no.edf"), source, {}, TimeSpan{20, 1});
                        }),
                        "holds no data");
        QVERIFY(!QFile::exists(m_folder.filePath("no.edf")));
    }

    void neverReplacesItsSource() {
        const QString path = m_folder.filePath("source.edf");
        writeEdf(path, waves(1));
        QVERIFY(QFile::link(path, m_folder.filePath("link.edf")));
        for (const QString& target : {path, m_folder.filePath("link.edf")})
            VERIFY_CONTAINS(test::errorOf([&] { writeEdf(target, openRecording(path)); }),
                            "never overwritten");
    }

    void copiesEveryFileOfTheCorpus() {
        REQUIRE_CORPUS();
        for (const QFileInfo& file : QDir(test::corpusPath("formats")).entryInfoList({"*.edf", "*.bdf"})) {
            const Recording source = openRecording(file.filePath());
            if (source.segments.empty())
                continue;
            const QString path = m_folder.filePath(source.format.startsWith("BDF") ? "copy.bdf" : "copy.edf");
            const QString context = file.fileName() + ' ' + writeEdf(path, source).join(' ');
            const Recording copy = openRecording(path);
            const auto count = qsizetype(source.annotations.size() + source.gaps().size());
            QVERIFY2(textsByEdflib(path).value_or(QStringList(count + 1)).size() == count,
                     qPrintable(context));
            COMPARE_NEAR(copy.durationSeconds(), source.durationSeconds(), 1e-6);
            QVERIFY2(largestError(source, copy) < 0.02, qPrintable(context));
        }
    }

    void aTimeThatNoReaderTakesIsLeftOutAndSaid() {
        Recording recording = waves(2);
        recording.annotations = {{{1, 0}, "near"}, {{3, 1e11}, "long"}, {{1e12, 0}, "far"}};
        const QString path = m_folder.filePath("distant.edf");
        VERIFY_CONTAINS(writeEdf(path, recording).join(' '), "out of range, left out: 2.");
        const Recording copy = openRecording(path);
        QCOMPARE(copy.warnings, QStringList());
        QCOMPARE(copy.annotations.size(), 1U);
    }
};

NASION_TEST(WriteEdfTest)
#include "write_edf_test.moc"
