#include "core/study/coma/coma_fold.h"

#include "core/analysis/coma/patient_stretches.h"
#include "core/learn/network/architectures.h"

namespace nasion {
namespace {

std::vector<int> eachRepeated(const std::vector<int>& values, int times) {
    std::vector<int> repeated;
    for (const int value : values)
        repeated.insert(repeated.end(), times, value);
    return repeated;
}

} // namespace

ComaFold::ComaFold(std::shared_ptr<const ComaCohort> cohort, const ComaVariant& variant,
                   const Training& training)
    : m_cohort(std::move(cohort)), m_seed(training.seed), m_stop(training.progress.silent()) {
    const Matrix microvolts = m_cohort->stretchesOf(training.cases);
    m_examples.labels =
        eachRepeated(pickValues(m_cohort->cases.labels(), training.cases), stretchesPerPatient);
    m_examples.groups = eachRepeated(pickValues(m_cohort->people, training.cases), stretchesPerPatient);
    m_examples.classCount = int(m_cohort->cases.classes.size());
    m_encoder.highHz = variant.highHz;
    m_encoder.unitMicrovolts = typicalMicrovolts(microvolts);
    if (variant.isNetwork()) {
        trainNetwork(variant, microvolts, training.progress);
    } else if (variant.isReservoir()) {
        const EchoLayout layout{variant.wiring(), stretchElectrodeCount, stretchSamples, variant.pieces,
                                int(stretchElectrodes().indexOf(variant.electrode))};
        m_encoder.kind = StretchEncoder::Kind::Reservoirs;
        m_encoder.reservoirs = makeEchoStateNetwork(layout, variant.reservoir, m_seed);
    }
    if (m_encoder.needsReadout())
        m_examples.features = m_encoder.encode(microvolts, m_stop);
}

void ComaFold::trainNetwork(const ComaVariant& variant, const Matrix& microvolts, const Progress& progress) {
    const int pieces = variant.isConcat() ? variant.pieces : 1;
    const auto layers = variant.model.endsWith("c1")   ? net::c1
                        : variant.model.endsWith("c2") ? net::c2
                                                       : net::multi;
    m_encoder.kind = variant.isConcat() ? StretchEncoder::Kind::NetworkPieces : StretchEncoder::Kind::Network;
    m_encoder.filledGrid = variant.filledGrid;
    m_encoder.network = net::makeNetwork({{variant.gridSide, variant.gridSide, stretchSamples / pieces}},
                                         layers(m_examples.classCount), m_seed);
    net::TrainingOptions options = variant.training;
    options.seed = m_seed;
    options.batchSize *= pieces;
    net::trainNetwork(m_encoder.network, m_encoder.networkExamples(microvolts),
                      eachRepeated(m_examples.labels, pieces), eachRepeated(m_examples.groups, pieces),
                      options, progress);
}

ComaFold::Readout& ComaFold::readout(const ClassifierSpec& spec) {
    const std::scoped_lock lock(m_mutex);
    return m_readouts[m_encoder.needsReadout() ? spec.text() : QString()];
}

const Matrix& ComaFold::encoded(const std::vector<int>& cases) {
    const std::scoped_lock lock(m_mutex);
    Matrix& values = m_encoded[cases];
    if (values.size() == 0)
        values = m_encoder.encode(m_cohort->stretchesOf(cases), m_stop);
    return values;
}

void ComaFold::fitReadout(const ClassifierSpec& spec, const Progress& progress) {
    Readout& own = readout(spec);
    const std::scoped_lock lock(own.mutex);
    if (m_encoder.needsReadout() && !own.classifier)
        own.classifier = fitClassifier(spec, m_examples, m_seed, progress);
}

Scored ComaFold::score(const ClassifierSpec& spec, std::span<const int> cases, int attentionVotes) {
    const std::vector<int> key(cases.begin(), cases.end());
    Readout& own = readout(spec);
    const std::scoped_lock lock(own.mutex);
    Matrix& scores = own.scores[key];
    if (scores.size() == 0)
        scores = own.classifier ? own.classifier->scores(encoded(key)) : encoded(key);
    Scored scored{Matrix(cases.size(), m_examples.classCount)};
    for (int index = 0; index < std::ssize(cases); ++index) {
        const PatientVerdict verdict = countVotes(
            scores.middleRows(index * stretchesPerPatient, stretchesPerPatient), rule(attentionVotes));
        std::ranges::copy(verdict.scores, rowSpan(scored.scores, index).begin());
        scored.decisions.push_back(verdict.decision);
    }
    return scored;
}

StretchModel ComaFold::model(const ClassifierSpec& spec, int attentionVotes) {
    return {m_cohort->cases.classes, m_encoder, readout(spec).classifier, rule(attentionVotes)};
}

VoteRule ComaFold::rule(int attentionVotes) const {
    const std::vector<double> sizes = m_examples.classWeights();
    return {attentionVotes, int(std::ranges::min_element(sizes) - sizes.begin())};
}

} // namespace nasion
