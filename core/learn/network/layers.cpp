#include "core/learn/network/layers.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"

namespace nasion::net {
namespace {

/// In the order of Layer::Kind.
QStringList layerKindNames() {
    return {"convolution", "max_pool", "pool_to", "decimate", "moving_average",
            "branches",    "dense",    "dropout", "scores"};
}

QJsonObject extentToJson(const Extent& extent) {
    return {{"rows", extent.rows}, {"columns", extent.columns}, {"time", extent.time}};
}

Extent extentFromJson(const QJsonObject& stored) {
    return {requireInteger(stored, "rows", 1, 32), requireInteger(stored, "columns", 1, 32),
            requireInteger(stored, "time", 1, 1024)};
}

Layer layerFromJson(const QJsonObject& stored) {
    const QString name = requireString(stored, "kind");
    const auto kind = layerKindNames().indexOf(name);
    if (kind < 0)
        throw Error(Tr::tr("the network has a layer of the unknown kind \"%1\"").arg(name));
    Layer layer{Layer::Kind(kind), requireInteger(stored, "count", 1, 16384),
                extentFromJson(requireObject(stored, "size")),
                extentFromJson(requireObject(stored, "stride")), requireNumber(stored, "rate")};
    for (const auto& path : stored.value("paths").toArray())
        layer.paths.push_back(layersFromJson(path.toArray()));
    return layer;
}

} // namespace

Layer convolution(int filters, Extent size, Extent stride) {
    return {Layer::Kind::Convolution, filters, size, stride};
}

Layer maxPool(Extent size, Extent stride) {
    return {Layer::Kind::MaxPool, 1, size, stride};
}

Layer poolTo(int steps) {
    return {Layer::Kind::PoolTo, steps};
}

Layer decimate(int factor) {
    return {Layer::Kind::Decimate, factor};
}

Layer movingAverage(int samples) {
    return {Layer::Kind::MovingAverage, samples};
}

Layer branches(std::vector<Layers> paths) {
    return {.kind = Layer::Kind::Branches, .paths = std::move(paths)};
}

Layer dense(int units) {
    return {Layer::Kind::Dense, units};
}

Layer dropout(double rate) {
    return {.kind = Layer::Kind::Dropout, .rate = rate};
}

Layer scores(int classes) {
    return {Layer::Kind::Scores, classes};
}

QJsonArray layersToJson(const Layers& layers) {
    QJsonArray stored;
    for (const Layer& layer : layers) {
        QJsonObject object{{"kind", layerKindNames().at(int(layer.kind))},
                           {"count", layer.count},
                           {"size", extentToJson(layer.size)},
                           {"stride", extentToJson(layer.stride)},
                           {"rate", layer.rate}};
        QJsonArray paths;
        for (const Layers& path : layer.paths)
            paths.append(layersToJson(path));
        if (!paths.isEmpty())
            object["paths"] = paths;
        stored.append(object);
    }
    return stored;
}

Layers layersFromJson(const QJsonArray& stored) {
    Layers layers;
    for (const auto& layer : stored)
        layers.push_back(layerFromJson(layer.toObject()));
    return layers;
}

} // namespace nasion::net
