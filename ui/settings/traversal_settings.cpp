#include "traversal_settings.h"

#include "maps/writers/tables.h"

namespace wayfront {

SettingList TraversalSettings::list()
{
    Keywords<Traversal> algorithms;
    for (const Traversal each : allTraversals)
        algorithms.emplace_back(toQString(keywordOf(each)), each);

    SettingList list;
    list.add("algorithm", algorithm, keywordFormat(algorithms));
    list.add("beside", beside, keywordFormat(algorithms));
    list.add("from", from, vertexFormat());
    list.add("numbering", numbering,
             keywordFormat<NumberingKind>({{"file", NumberingKind::file},
                                           {"random", NumberingKind::random},
                                           {"reversed", NumberingKind::reversed},
                                           {"distance", NumberingKind::distance},
                                           {"geography", NumberingKind::geography}}));
    list.add("seed", seed, numberFormat<std::uint64_t>(0, 999'999'999));
    list.add("swaps", swaps, vertexPairFormat());
    list.add("all_components", allComponents, flagFormat());
    list.add("ignore_one_ways", ignoreOneWays, flagFormat());
    list.add("d", algebra.d, numberFormat<double>(1e-300, std::numeric_limits<double>::max()));
    list.add("masking", algebra.masking, flagFormat());
    list.add("regularise", algebra.regulariseEvery, numberFormat<std::size_t>(0, 1e6));
    list.add("by_vertex", byVertex, flagFormat());
    list.add("predict", predict, flagFormat());
    list.add("explain", explain, flagFormat());
    return list;
}

void TraversalSettings::suit(const Suggestions& suggestions)
{
    beside = beside.value_or(Traversal::ccs);
    from = suggestions.central;
    numbering = NumberingKind::file;
    swaps.clear();
    predict = false;
}

std::vector<Traversal> TraversalSettings::traversals() const
{
    return beside ? std::vector{algorithm, *beside} : std::vector{algorithm};
}

} // namespace wayfront
