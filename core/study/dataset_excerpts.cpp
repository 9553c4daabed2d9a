#include "core/study/dataset_excerpts.h"

#include "core/review/reviewed_recording.h"

#include <QFileInfo>

namespace nasion {

Excerpt excerptOfFile(const QString& path, const QString& label) {
    return {QFileInfo(path).fileName(), [path] { return openReviewed(path).recording; }, {}, label};
}

std::vector<Excerpt> excerptsOf(const Dataset& dataset) {
    std::vector<Excerpt> excerpts;
    for (const QString& label : dataset.classNames() + QStringList{QString()}) {
        for (const DatasetItem& item : dataset.items) {
            if (item.label == label)
                excerpts.push_back(excerptOfFile(item.path, label));
        }
    }
    return excerpts;
}

} // namespace nasion
