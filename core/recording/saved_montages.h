#pragma once

#include "core/recording/montage.h"

namespace nasion {

/// The user's own montages, a file for each, so that one can be passed on and a damaged one spoils no other.
struct SavedMontages {
    /// By name.
    std::vector<Montage> montages;
    /// A message for each file that could not be read.
    QStringList problems;
};

SavedMontages loadSavedMontages();
void saveMontage(const Montage& montage);
void deleteSavedMontage(const Montage& montage);

QString newMontageId();
bool isSavedMontage(const Montage& montage);
/// A sentence; empty when it can be saved.
QString whyMontageIsInvalid(const Montage& montage);

} // namespace nasion
