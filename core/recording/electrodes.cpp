#include "core/recording/electrodes.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <Eigen/Geometry>
#include <QHash>

#include <numbers>

namespace nasion {
namespace {

/// A tenth of the way from nasion to inion.
constexpr double tenPercentDegrees = 22.5;

/// The azimuth runs from the nose towards the left ear.
Eigen::Vector3d onSphere(double azimuthDegrees, double elevationDegrees) {
    const double azimuth = azimuthDegrees * std::numbers::pi / 180;
    const double elevation = elevationDegrees * std::numbers::pi / 180;
    return {-std::sin(azimuth) * std::cos(elevation), std::cos(azimuth) * std::cos(elevation),
            std::sin(elevation)};
}

/// A point on the circle that runs from the midline through `left` and its mirror image.
Eigen::Vector3d alongRow(const Eigen::Vector3d& midline, const Eigen::Vector3d& left, double fraction) {
    const Eigen::Vector3d axis = Eigen::Vector3d::UnitX().cross(midline - left).normalized();
    const Eigen::Vector3d centre = axis * axis.dot(midline);
    const Eigen::Vector3d from = midline - centre;
    const Eigen::Vector3d to = left - centre;
    const double angle = std::acos(from.normalized().dot(to.normalized()));
    return centre +
           (std::sin((1 - fraction) * angle) * from + std::sin(fraction * angle) * to) / std::sin(angle);
}

std::vector<Electrode> placeElectrodes() {
    std::vector<Electrode> electrodes;
    const auto addMidline = [&](const QString& name, const Eigen::Vector3d& place) {
        electrodes.push_back({name, 0, place.y(), place.z()});
    };
    const auto addPair = [&](const QString& row, int number, const Eigen::Vector3d& left,
                             bool onScalp = true) {
        electrodes.push_back({row + QString::number(number), left.x(), left.y(), left.z(), onScalp});
        electrodes.push_back({row + QString::number(number + 1), -left.x(), left.y(), left.z(), onScalp});
    };

    const QStringList rows{"AF", "F", "FC", "C", "CP", "P", "PO"};
    const QStringList lateralRows{"AF", "F", "FT", "T", "TP", "P", "PO"};
    for (int row = 0; row < rows.size(); ++row) {
        const double azimuth = 36 + 18 * row;
        const Eigen::Vector3d midline = onSphere(0, tenPercentDegrees * (row + 1));
        addMidline(rows[row] + "z", midline);
        for (int step = 1; step <= 3; ++step)
            addPair(rows[row], 2 * step - 1, alongRow(midline, onSphere(azimuth, 0), step / 4.0));
        addPair(lateralRows[row], 7, onSphere(azimuth, 0));
        addPair(lateralRows[row], 9, onSphere(azimuth, -tenPercentDegrees));
    }
    addMidline("Nz", onSphere(0, -tenPercentDegrees));
    addMidline("Fpz", onSphere(0, 0));
    addMidline("Oz", onSphere(180, 0));
    addMidline("Iz", onSphere(180, -tenPercentDegrees));
    addPair("Fp", 1, onSphere(18, 0));
    addPair("O", 1, onSphere(162, 0));
    addPair("I", 1, onSphere(162, -tenPercentDegrees));
    addPair("T", 1, onSphere(68, -20));
    addPair("A", 1, onSphere(92, -35), false);
    addPair("M", 1, onSphere(110, -33), false);
    return electrodes;
}

const QHash<QString, QString>& oldNamesByModern() {
    static const QHash<QString, QString> names{{"T7", "T3"}, {"T8", "T4"}, {"P7", "T5"}, {"P8", "T6"}};
    return names;
}

} // namespace

Side Electrode::side() const {
    return x < 0 ? Side::Left : x > 0 ? Side::Right : Side::Midline;
}

std::span<const Electrode> allElectrodes() {
    static const std::vector<Electrode> electrodes = placeElectrodes();
    return electrodes;
}

const Electrode* findElectrode(const QString& name) {
    static const auto bySpelling = [] {
        QHash<QString, const Electrode*> table;
        for (const Electrode& electrode : allElectrodes()) {
            table[electrode.name.toUpper()] = &electrode;
            table[oldElectrodeName(electrode.name).toUpper()] = &electrode;
        }
        // Typed with a zero in more than one public corpus.
        table["01"] = table.value("O1");
        table["02"] = table.value("O2");
        table["0Z"] = table.value("OZ");
        return table;
    }();
    return bySpelling.value(name.toUpper());
}

const Electrode& requireElectrode(const QString& name) {
    const Electrode* electrode = findElectrode(name);
    if (!electrode)
        throw Error(Tr::tr("\"%1\" is no electrode of the 10-10 system").arg(name));
    return *electrode;
}

QString oldElectrodeName(const QString& name) {
    return oldNamesByModern().value(name, name);
}

const QStringList& tenTwentyElectrodes() {
    static const QStringList names =
        QString("Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2").split(' ');
    return names;
}

QStringList tenTwentyNeighbours(const QString& name) {
    static const QHash<QString, QString> leftAndMidline{
        {"Fp1", "Fp2 F7 F3"},  {"F7", "Fp1 F3 T7"},        {"F3", "Fp1 F7 Fz C3"},  {"T7", "F7 C3 P7"},
        {"C3", "F3 T7 Cz P3"}, {"P7", "T7 P3 O1"},         {"P3", "C3 P7 Pz O1"},   {"O1", "P7 P3 O2"},
        {"Cz", "Fz C3 C4 Pz"}, {"Fz", "Fp1 Fp2 F3 F4 Cz"}, {"Pz", "Cz P3 P4 O1 O2"}};
    if (leftAndMidline.contains(name))
        return leftAndMidline[name].split(' ');
    QStringList neighbours = leftAndMidline.value(homologousElectrode(name)).split(' ', Qt::SkipEmptyParts);
    for (QString& neighbour : neighbours)
        neighbour = homologousElectrode(neighbour);
    return neighbours;
}

QString homologousElectrode(const QString& name) {
    const Electrode* electrode = findElectrode(name);
    if (!electrode)
        return {};
    // The table holds each left electrode just before its right one.
    const Side side = electrode->side();
    return electrode[side == Side::Left ? 1 : side == Side::Right ? -1 : 0].name;
}

} // namespace nasion
