#include "core/analysis/chunk_spectra.h"

#include "core/signal/periodogram.h"

namespace nasion {

BipolarSpectra::BipolarSpectra(const Chunk& chunk)
    : m_firstSecond(chunk.firstSecond() - Chunk::contextSeconds),
      m_secondCount(chunk.secondCount() + 2 * Chunk::contextSeconds) {
    const SignalBlock& block = chunk.bipolar();
    m_densities.resize(std::size_t(block.channelCount) * m_secondCount * binCount);
    Periodogram periodogram(2 * standardRateHz, standardRateHz);
    for (int pair = 0; pair < block.channelCount; ++pair) {
        if (chunk.standard().bipolar[pair].missing())
            continue;
        for (int second = m_firstSecond; second < m_firstSecond + m_secondCount; ++second)
            periodogram.density(
                block.channel(pair).subspan(block.sampleAt(second - 0.5), periodogram.windowSamples()),
                std::span(m_densities).subspan(offsetOf(pair, second), binCount));
    }
}

} // namespace nasion
