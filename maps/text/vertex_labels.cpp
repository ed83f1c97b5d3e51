#include "vertex_labels.h"

#include "maps/text/words.h"

#include <QHash>

namespace wayfront {

std::optional<std::string> composedForm(std::string_view label)
{
    if (std::ranges::all_of(label, [](char letter) { return static_cast<unsigned char>(letter) < 0x80; }))
        return std::nullopt;
    std::string composed = toQString(label).normalized(QString::NormalizationForm_C).toStdString();
    return composed == label ? std::nullopt : std::optional(std::move(composed));
}

void noteSpellings(Warnings& warnings, std::string_view label)
{
    warnings.count(Tr::tr("Labels whose accents are encoded in two ways, read as one vertex"),
                   excerpt(label));
}

VertexId VertexLabels::add(std::string_view label)
{
    const auto [entry, added] = ids_.try_emplace(label, toId<VertexId>(labels_.size()));
    VertexId& id = entry->second;
    if (!added) {
        if (labels_[id].size() != label.size() && respelled_.insert(id).second)
            noteSpellings(warnings_, label);
        return id;
    }
    if (std::optional<std::string> composed = composedForm(label)) {
        const auto [twin, isNew] = ids_.try_emplace(composed_.emplace_back(std::move(*composed)), id);
        if (!isNew) {
            id = twin->second;
            return add(label);
        }
    }
    labels_.push_back(label);
    return id;
}

void VertexLabels::finish(Network& network) const
{
    network.labels.assign(labels_.begin(), labels_.end());
    putInLabelOrder(network);
}

void putInLabelOrder(Network& network)
{
    std::vector<std::pair<std::int64_t, VertexId>> order;
    for (const VertexId vertex : network.labels.ids()) {
        const std::optional<std::int64_t> number = parseInteger(network.labels[vertex]);
        if (!number)
            return;
        order.emplace_back(*number, vertex);
    }
    if (std::ranges::is_sorted(order))
        return;
    std::ranges::sort(order);
    IdVector<VertexId, VertexId> renumbered(order.size());
    for (std::size_t place = 0; place < order.size(); ++place)
        renumbered[order[place].second] = toId<VertexId>(place);
    const auto reorder = [&renumbered](auto& values) {
        auto old = values;
        for (const VertexId vertex : old.ids())
            values[renumbered[vertex]] = std::move(old[vertex]);
    };
    reorder(network.labels);
    reorder(network.fileIds);
    reorder(network.positions);
    reorder(network.earthPlaces);
    for (Road& road : network.roads) {
        road.from = renumbered[road.from];
        road.to = renumbered[road.to];
    }
}

void warnOfLookalikes(const Network& network, Warnings& warnings)
{
    if (std::ranges::all_of(network.labels,
                            [](const std::string& label) { return parseInteger(label).has_value(); }))
        return;
    QHash<QString, VertexId> byKey;
    for (const VertexId vertex : network.labels.ids()) {
        const std::string& label = network.labels[vertex];
        // pandas writes whole numbers as "12.0" in a column that has gaps.
        const std::size_t stop =
            label.ends_with(".0") ? label.size() - 2 : label.size() - (label.ends_with('.') ? 1 : 0);
        const std::string_view bare = std::string_view(label).substr(0, stop);
        const QString key = toQString(bare).normalized(QString::NormalizationForm_C).toCaseFolded();
        if (const VertexId other = byKey.value(key, noVertex); other != noVertex)
            warnings.count(Tr::tr("Labels that differ only in letter case, a final \".0\" or a final stop, "
                                  "kept as two vertices"),
                           Tr::tr("%1 and %2").arg(excerpt(network.labels[other]), excerpt(label)));
        else
            byKey.insert(key, vertex);
    }
}

} // namespace wayfront
