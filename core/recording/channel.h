#pragma once

#include <QString>

#include <optional>

namespace nasion {

enum class ChannelType { Eeg, Ecg, Eog, Emg, Trigger, Placeholder, Other };

/// "eeg", "ecg", ...: for data files, never translated.
QString channelTypeName(ChannelType type);

/// One signal of a recording. It is known by its index, since labels can repeat.
struct Channel {
    QString label;
    ChannelType type = ChannelType::Other;
    /// The modern name of input 1; empty when the label names no electrode.
    QString electrode;
    /// Input 2: an electrode, or a reference such as "LE" or "AVG". Empty for the recording's common one.
    QString reference;

    /// The unit of the values that are read: `microvoltUnit` for every voltage, empty when unknown.
    QString unit;
    /// The unit as the file has it.
    QString declaredUnit;
    /// From the file's physical values to `unit`.
    double unitFactor = 1;
    /// What the converter can hold, in the file's physical values; equal when unknown.
    double physicalMinimum = 0, physicalMaximum = 0;
    /// One step of the converter, in the file's physical values; 0 when unknown.
    double physicalStep = 0;

    int samplesPerRecord = 0;
    double rateHz = 0;
    QString transducer;
    QString prefiltering;
    /// Marked by the user; analyses leave it out.
    bool bad = false;
    /// The other channels' reference, stored as a constant: flat, and yet a sound electrode.
    bool isStoredReference = false;

    bool isVoltage() const;
    /// Takes the file's values to be in this unit.
    void readAs(const QString& fileUnit);
};

inline const QString microvoltUnit = QStringLiteral("uV");

/// How many microvolts one `unit` is, if it is a voltage.
std::optional<double> microvoltsPer(const QString& unit);

/// What a user corrected about one channel.
struct ChannelOverride {
    int channel = 0;
    /// The true unit of the file's values.
    std::optional<QString> unit = {};
    /// Read as a label is: "C3", "Fp1-F7" or "ECG". Empty means that it is no electrode.
    std::optional<QString> electrode = {};
    bool bad = false;

    bool operator==(const ChannelOverride&) const = default;
};

} // namespace nasion
