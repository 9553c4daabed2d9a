#include "core/base/files.h"
#include "core/base/random.h"
#include "core/recording/edf/decode_kernels.h"
#include "core/recording/open_recording.h"
#include "tests/core/recording/whole_channel.h"
#include "tests/support/edf_builder.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class EdfPropertiesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static test::EdfBuilder randomFile(std::uint64_t seed, int mostSamples) {
        Random random(seed);
        test::EdfBuilder file;
        file.bdf = random.chance(0.4);
        file.signalList.clear();
        for (int signal = random.below(4); signal >= 0; --signal)
            file.signalList.push_back({"S" + QByteArray::number(signal), 1 + random.below(mostSamples)});
        std::vector<double> stamps{double(random.below(3))};
        for (int record = random.below(5); record > 0; --record)
            stamps.push_back(stamps.back() + (random.chance(0.3) ? 3 : 1));
        file.withRecordsAt(stamps);
        file.digital = [seed](int signal, qint64 sample) {
            return Random(seed, sample * 8 + signal).below(65536) - 32768;
        };
        return file;
    }

    /// Plain writing: to replace or truncate a file waits for the disk, and there are thousands.
    QString scratchFile(const QByteArray& bytes) const {
        QFile file(m_folder.filePath("scratch.edf"));
        file.remove();
        return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() ? file.fileName()
                                                                                    : QString();
    }

private slots:
    void whatIsWrittenIsRead() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            // Some records are too large to be read whole.
            const test::EdfBuilder file = randomFile(seed, seed % 10 == 0 ? 200'000 : 300);
            const Recording recording = openRecording(scratchFile(file.bytes()));
            QCOMPARE(recording.channels.size(), file.signalList.size() - 1);
            Random random(seed);
            for (int read = 0; read < 20; ++read) {
                const int channel = random.below(int(recording.channels.size()));
                const Segment& segment = recording.segments[random.below(int(recording.segments.size()))];
                const int perRecord = file.signalList[channel].samplesPerRecord;
                const int first = random.below(int(segment.recordCount) * perRecord);
                const int count = 1 + random.below(int(segment.recordCount) * perRecord - first);
                const SignalBlock block = recording.read({&channel, 1}, segment, first, count);
                for (const int sample : {0, count / 2, count - 1})
                    COMPARE_NEAR(
                        block.values[sample],
                        0.1 * file.digital(channel, segment.firstRecord * perRecord + first + sample), 1e-3);
            }
        }
    }

    void aFileCutAnywhereGivesItsWholeRecordsOrAMessage() {
        for (std::uint64_t seed = 0; seed < 3; ++seed) {
            const test::EdfBuilder file = randomFile(seed, 20);
            const QByteArray bytes = file.bytes();
            const std::vector<float> whole = test::wholeChannel(openRecording(scratchFile(bytes)), 0);
            const auto headerBytes = qsizetype(256 * (file.signalList.size() + 1));
            const qsizetype recordBytes = (bytes.size() - headerBytes) / file.recordCount;
            for (qsizetype size = 0; size < bytes.size(); ++size) {
                const QString path = scratchFile(bytes.first(size));
                if (size < headerBytes) {
                    VERIFY_CONTAINS(test::errorOf([&] { openRecording(path); }), path);
                    continue;
                }
                const Recording recording = openRecording(path);
                const qsizetype kept =
                    (size - headerBytes) / recordBytes * file.signalList[0].samplesPerRecord;
                QCOMPARE(test::wholeChannel(recording, 0), std::vector(whole.begin(), whole.begin() + kept));
                QVERIFY(!recording.warnings.isEmpty());
            }
        }
    }

    void damagedBytesGiveFiniteSamplesOrAMessage() {
        for (std::uint64_t seed = 0; seed < 1500; ++seed) {
            Random random(seed, 1);
            QByteArray bytes = randomFile(seed % 7, 20).bytes();
            for (int change = 0; change < 30; ++change)
                bytes[random.below(int(bytes.size()))] = "0919-+e., \x14\x15\xFF"[random.below(14)];
            const QString path = scratchFile(bytes);
            std::vector<float> samples;
            const QString problem = test::errorOf([&] {
                if (const Recording recording = openRecording(path); !recording.channels.empty())
                    samples = test::wholeChannel(recording, 0);
            });
            QVERIFY(problem.isEmpty() || problem.startsWith(path));
            QVERIFY(std::ranges::all_of(samples, [](float value) { return std::isfinite(value); }));
        }
    }

    void vectorDecodingMatchesThePlainOne() {
        Random random(1);
        std::vector<char> bytes(201);
        std::ranges::generate(bytes, [&] { return char(random.below(256)); });
        test::forEachInstructionSet([&] {
            for (std::size_t count = 0; count <= 100; ++count) {
                std::vector<float> vector(count), plain(count);
                decode16Bit(bytes.data() + 1, 0.25F, -3, vector);
                decode16BitPlain(bytes.data() + 1, 0.25F, -3, plain);
                QCOMPARE(vector, plain);
            }
        });
    }
};

NASION_TEST(EdfPropertiesTest)
#include "edf_properties_test.moc"
