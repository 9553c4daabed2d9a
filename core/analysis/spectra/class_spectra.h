#pragma once

#include "core/analysis/spectra/spectra.h"
#include "core/recording/excerpt.h"

namespace nasion {

struct NamedSpectra {
    QString name;
    Spectra spectra;
};

/// For each label, in order of appearance, the mean over its members, matched by channel. Densities get the
/// geometric mean, so that one loud recording cannot stand for a class. All use the montage of the first
/// member; one that cannot be read that way is skipped and named in the first class's warnings.
std::vector<NamedSpectra> classMeanSpectra(std::span<const Excerpt> members, SpectraOptions options,
                                           const Progress& progress = {});

} // namespace nasion
