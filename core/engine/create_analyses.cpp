#include "core/engine/create_analyses.h"

#include "core/analysis/analysis_kinds.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/engine/model_library.h"

namespace nasion {
namespace {

/// Stands in for an analysis that cannot be made, so that its absence is reported like any other obstacle.
class UnavailableAnalysis : public Analysis {
public:
    UnavailableAnalysis(const AnalysisKind& kind, QString cause)
        : m_info{kind.id, kind.title, {}}, m_cause(std::move(cause)) {}

    AnalysisInfo info() const override { return m_info; }
    QString obstacle(const Recording&, const StandardSignals&) const override { return m_cause; }
    ChunkOutput run(const Chunk&) const override { throw Error(m_cause); }
    void conclude(const Recording&, AnalysisResult&, const Progress&) const override { throw Error(m_cause); }

private:
    AnalysisInfo m_info;
    QString m_cause;
};

std::shared_ptr<const Analysis> createAnalysis(const AnalysisKind& kind, std::span<const Model> models) {
    try {
        if (kind.task.isEmpty())
            return kind.create({});
        if (const auto given = std::ranges::find(models, kind.task, &Model::task); given != models.end())
            return kind.create(*given);
        if (const auto model = activeModel(kind.task))
            return kind.create(*model);
        return std::make_shared<UnavailableAnalysis>(kind,
                                                     Tr::tr("no model is installed (train one in the Lab)"));
    } catch (const Error& problem) {
        return std::make_shared<UnavailableAnalysis>(
            kind, Tr::tr("its model cannot be used: %1").arg(problem.message()));
    }
}

} // namespace

QStringList defaultAnalysisIds() {
    QStringList ids;
    for (const AnalysisKind& kind : analysisKinds()) {
        if (kind.runsOnOpening)
            ids.append(kind.id);
    }
    return ids;
}

Analyses createAnalyses(const QStringList& ids, std::span<const Model> models) {
    Analyses analyses;
    for (const AnalysisKind& kind : analysisKinds()) {
        if (ids.contains(kind.id))
            analyses.push_back(createAnalysis(kind, models));
    }
    return analyses;
}

} // namespace nasion
