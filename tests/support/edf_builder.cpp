#include "tests/support/edf_builder.h"

#include "core/base/files.h"

namespace nasion::test {

QByteArray tal(QByteArray readable) {
    return readable.replace('|', '\x14').replace('~', '\x15').replace('$', '\0');
}

EdfBuilder& EdfBuilder::withAnnotations(std::function<QByteArray(int)> text, int samplesPerRecord) {
    signalList.push_back({bdf ? "BDF Annotations" : "EDF Annotations", samplesPerRecord, "", "-1", "1",
                          bdf ? "-8388608" : "-32768", bdf ? "8388607" : "32767", std::move(text)});
    return *this;
}

EdfBuilder& EdfBuilder::withRecordsAt(const std::vector<double>& seconds) {
    reserved = bdf ? "BDF+D" : "EDF+D";
    recordCount = int(seconds.size());
    return withAnnotations(
        [seconds](int record) { return tal("+" + QByteArray::number(seconds[record], 'g', 16) + "||$"); });
}

QByteArray EdfBuilder::bytes() const {
    QByteArray file;
    const auto put = [&](const QByteArray& value, int width, const QByteArray& otherwise = {}) {
        file += (value.isNull() ? otherwise : value).leftJustified(width, ' ', true);
    };
    const auto count = int(signalList.size());
    put(version, 8, bdf ? QByteArray(1, '\xFF') + "BIOSEMI" : "0");
    put(patient, 80);
    put(description, 80);
    put(date, 8);
    put(time, 8);
    put(headerBytesField, 8, QByteArray::number(256 * (count + 1)));
    put(reserved, 44);
    put(recordCountField, 8, QByteArray::number(recordCount));
    put(recordSeconds, 8);
    put(signalCountField, 4, QByteArray::number(count));
    const auto putEach = [&](QByteArray Signal::*field, int width) {
        for (const Signal& signal : signalList)
            put(field ? signal.*field : QByteArray(), width);
    };
    putEach(&Signal::label, 16);
    putEach(nullptr, 80);
    for (const auto field : {&Signal::unit, &Signal::physicalMinimum, &Signal::physicalMaximum,
                             &Signal::digitalMinimum, &Signal::digitalMaximum})
        putEach(field, 8);
    putEach(nullptr, 80);
    for (const Signal& signal : signalList)
        put(QByteArray::number(signal.samplesPerRecord), 8);
    putEach(nullptr, 32);
    file += afterHeader;

    const int width = bdf ? 3 : 2;
    for (int record = 0; record < recordCount; ++record) {
        for (int index = 0; index < count; ++index) {
            const Signal& signal = signalList[index];
            if (signal.text) {
                file += signal.text(record).leftJustified(signal.samplesPerRecord * width, '\0', true);
                continue;
            }
            for (int sample = 0; sample < signal.samplesPerRecord; ++sample) {
                const int value = digital(index, qint64(record) * signal.samplesPerRecord + sample);
                for (int byte = 0; byte < width; ++byte)
                    file += char(value >> (8 * byte));
            }
        }
    }
    return file;
}

QString EdfBuilder::write(const QString& path) const {
    writeFileAtomically(path, bytes());
    return path;
}

} // namespace nasion::test
