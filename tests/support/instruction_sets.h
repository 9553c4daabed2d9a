#pragma once

#include <hwy/targets.h>

namespace nasion::test {

/// Runs `check` with the vector kernels held to each instruction set that this processor has.
template <typename Check>
void forEachInstructionSet(const Check& check) {
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        check();
    }
    hwy::SetSupportedTargetsForTest(0);
}

} // namespace nasion::test
