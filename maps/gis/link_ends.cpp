#include "link_ends.h"

#include "maps/text/column_names.h"
#include "maps/text/link_direction.h"
#include "maps/text/vertex_labels.h"

namespace wayfront {

namespace {

bool namesEveryEnd(const Features& features, const LinkEnds& ends)
{
    for (std::size_t row = 0; row < features.numbers.size(); ++row) {
        if (features.fields.cell(row, ends.from).empty() || features.fields.cell(row, ends.to).empty())
            return false;
    }
    return true;
}

} // namespace

bool isReleasedEndField(std::string_view name)
{
    return isAmong({"from", "source", "u", "fromnode", "fnode"}, name);
}

LinkEnds findLinkEnds(const Features& features, const ReadContext& context)
{
    const Records& fields = features.fields;
    LinkEnds ends;
    for (const auto& [from, to] : {std::pair("from", "to"),
                                   {"source", "target"},
                                   {"u", "v"},
                                   {"fromnode", "tonode"},
                                   {"fnode", "tnode"},
                                   {"initnode", "termnode"},
                                   {"anode", "bnode"},
                                   {"fromnodeid", "tonodeid"}}) {
        if (const LinkEnds pair{fields.find({from}), fields.find({to})}; pair.from && pair.to) {
            ends.guesses.emplace_back(*pair.from, *pair.to);
            ends.from = ends.from ? ends.from : pair.from;
            ends.to = ends.to ? ends.to : pair.to;
        }
    }
    if (context.options.columns.contains(Role::source) || context.options.columns.contains(Role::target))
        ends.guesses.clear();
    ends.from = columnFor(Role::source, fields.names(), ends.from, features.fileName, context);
    ends.to = columnFor(Role::target, fields.names(), ends.to, features.fileName, context);
    if (!ends.from || !ends.to) {
        if (const auto given = context.options.columns.find(ends.from ? Role::source : Role::target);
            context.options.mustApply && given != context.options.columns.end() && !given->second.isEmpty())
            throw FileError(features.fileName, Tr::tr("the two ends of an edge need a column each"));
        return {};
    }
    if (ends.guesses.empty())
        ends.guesses.emplace_back(*ends.from, *ends.to);
    ends.makeJunctions = !isReleasedEndField(fields.nameOf(*ends.from)) && namesEveryEnd(features, ends) &&
                         features.parts.size() == features.numbers.size() &&
                         context.options.snapMetres == 0 && !context.options.joinCrossings;
    return ends;
}

bool hasOneWayLinks(const Features& features, const LinkEnds& ends, Warnings& warnings)
{
    if (!ends.makeJunctions)
        return false;
    VertexLabels labels(warnings);
    std::vector<Road> links;
    links.reserve(features.numbers.size());
    for (std::size_t row = 0; row < features.numbers.size(); ++row)
        links.push_back({labels.add(features.fields.cell(row, ends.from)),
                         labels.add(features.fields.cell(row, ends.to))});
    return linksAreOneWay(features.fields.nameOf(*ends.from), mirroredShare(links), warnings);
}

} // namespace wayfront
