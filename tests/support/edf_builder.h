#pragma once

#include <QByteArray>
#include <QString>

#include <functional>
#include <vector>

namespace nasion::test {

/// Writes EDF and BDF bytes field by field, so that a test can bend any one rule.
struct EdfBuilder {
    struct Signal {
        QByteArray label;
        int samplesPerRecord = 100;
        QByteArray unit = "uV";
        QByteArray physicalMinimum = "-3276.8", physicalMaximum = "3276.7";
        QByteArray digitalMinimum = "-32768", digitalMaximum = "32767";
        /// For an annotation signal: its bytes in each record.
        std::function<QByteArray(int record)> text = {};
    };

    std::vector<Signal> signalList{{"EEG Fp1-Ref"}, {"EEG F7-Ref"}};
    int recordCount = 4;
    bool bdf = false;
    QByteArray patient = "X X X X", description = "Startdate X X X X";
    QByteArray date = "17.04.21", time = "09.30.15";
    QByteArray reserved, recordSeconds = "1";
    /// These are right unless they are set.
    QByteArray version, headerBytesField, recordCountField, signalCountField;
    QByteArray afterHeader;
    /// The digital value of each sample; with the default ranges, it is in tenths of a microvolt.
    std::function<int(int signal, qint64 sample)> digital = [](int signal, qint64 sample) {
        return int((sample * 7 + signal * 300) % 1000) - 500;
    };

    /// Adds an annotation signal that holds `text(record)`.
    EdfBuilder& withAnnotations(std::function<QByteArray(int record)> text, int samplesPerRecord = 60);
    /// Makes it EDF+D, with a record at each of these times.
    EdfBuilder& withRecordsAt(const std::vector<double>& seconds);

    QByteArray bytes() const;
    /// Returns the path.
    QString write(const QString& path) const;
};

/// An annotation list, written with "|" for byte 20, "~" for byte 21 and "$" for NUL.
QByteArray tal(QByteArray readable);

} // namespace nasion::test
