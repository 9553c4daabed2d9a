#pragma once

#include "core/recording/edf/positional_file.h"

#include <QDateTime>
#include <QStringList>

#include <vector>

namespace nasion {

struct EdfSignal {
    QString label, transducer, unit, prefiltering;
    double physicalMinimum = 0, physicalMaximum = 0;
    double digitalMinimum = 0, digitalMaximum = 0;
    bool calibrated = false;
    /// BioSemi's trigger word, which is bits and not a voltage.
    bool isStatus = false;
    int samplesPerRecord = 0;
    qint64 offsetInRecord = 0;

    double gain() const {
        return calibrated ? (physicalMaximum - physicalMinimum) / (digitalMaximum - digitalMinimum) : 1;
    }
    double offset() const { return calibrated ? physicalMinimum - gain() * digitalMinimum : 0; }
};

/// A header after its repairs: the sizes are those that the file really has.
struct EdfHeader {
    QString format, patient, description;
    QDateTime start;
    int bytesPerSample = 2;
    qint64 headerBytes = 0;
    qint64 recordBytes = 0;
    qint64 recordCount = 0;
    double recordSeconds = 0;
    std::vector<EdfSignal> dataSignals;
    std::vector<EdfSignal> annotationSignals;
    QStringList warnings;
    /// The day in the date field, which "Startdate" may contradict.
    QDate dateField = {};

    qint64 recordOffset(qint64 record) const { return headerBytes + record * recordBytes; }
};

/// Throws only when the file's layout cannot be established, or is past a limit.
EdfHeader readEdfHeader(const PositionalFile& file);

} // namespace nasion
