#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"

namespace nasion {

// Each is defined in classifiers/.
ClassifierKind bayesKind(), boostingKind(), forestKind(), knnKind(), logisticKind(), mlpKind(), opfKind(),
    qdaKind(), svmKind(), treeKind(), xgboostKind();

const std::vector<ClassifierKind>& classifierKinds() {
    static const std::vector<ClassifierKind> kinds{
        svmKind(),     logisticKind(), knnKind(), treeKind(), forestKind(), boostingKind(),
        xgboostKind(), bayesKind(),    qdaKind(), mlpKind(),  opfKind(),
    };
    return kinds;
}

const ClassifierKind& findClassifierKind(const QString& name) {
    QStringList names;
    for (const ClassifierKind& kind : classifierKinds()) {
        if (kind.name == name)
            return kind;
        names.append(kind.name);
    }
    throw Error(Tr::tr("unknown classifier \"%1\" (there are: %2)").arg(name, names.join(", ")));
}

const std::vector<ClassifierParameter>& commonClassifierParameters() {
    using Parameter = ClassifierParameter;
    static const std::vector<Parameter> parameters{
        {"balance", false},
        {"log", false},
        Parameter::oneOf("scale", {"none", "standard", "minmax"}),
        Parameter::whole("pca", 0, 0, 100000),
        {"whiten", false},
        Parameter::whole("select", 0, 0, 100000),
        Parameter::oneOf("tune", {"none", "grid", "bayes"}),
        Parameter::whole("tune_folds", 10, 2, 100),
        Parameter::whole("tune_steps", 30, 1, 1000),
    };
    return parameters;
}

} // namespace nasion
