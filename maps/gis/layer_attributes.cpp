#include "layer_attributes.h"

#include "core/congestion/link_times.h"
#include "maps/text/column_names.h"
#include "maps/text/words.h"

namespace wayfront {

namespace {

class AttributeReader {
public:
    AttributeReader(const Network& network, const Features& features,
                    const IdVector<RoadId, RoadSource>& sources, const ReadContext& context)
        : network_(network), features_(features), sources_(sources), context_(context),
          lengths_(network.findAttribute(lengthAttribute)->forward), rowMetres_(features.numbers.size())
    {
        for (const RoadId road : sources.ids()) {
            anyCut_ = anyCut_ || rowMetres_[sources[road].row] > 0;
            rowMetres_[sources[road].row] += lengths_[road];
        }
    }

    Attribute read(const ColumnPair& columns, bool wanted) const
    {
        const bool ofEachPiece =
            isAmong({capacityAttribute, bprFactorAttribute, bprPowerAttribute}, columns.name);
        if (anyCut_ && !wanted && !ofEachPiece)
            return {.name = columns.name,
                    .defect = Tr::tr("%1 belongs to whole lines, and some were cut at junctions; --weight "
                                     "shares it among their pieces")
                                  .arg(excerpt(columns.name))
                                  .toStdString()};
        Attribute attribute{columns.name};
        for (const RoadId road : sources_.ids()) {
            const auto [row, flipped] = sources_[road];
            const double share =
                ofEachPiece || !anyCut_ ? 1 : lengths_[road] / std::max(rowMetres_[row], 1e-12);
            for (const bool reversed : {false, true}) {
                // The closed side of a one-way road need have no value.
                const bool againstLine = flipped != (reversed && !network_.roads[road].oneWay);
                const std::size_t column = againstLine ? columns.backward : columns.forward;
                const std::optional<double> value = features_.fields.amount(row, column);
                if (!value)
                    return {.name = columns.name,
                            .defect = FileError(features_.fileName,
                                                Tr::tr("in feature %1, %2")
                                                    .arg(features_.numbers[row])
                                                    .arg(features_.fields.whyNoAmount(row, column)))
                                          .what()};
                (reversed ? attribute.backward : attribute.forward).push_back(*value * share);
            }
        }
        if (attribute.backward == attribute.forward)
            attribute.backward = {};
        if (wanted && anyCut_)
            context_.warnings.add(
                Tr::tr("Where a line was cut, its %1 was shared by length").arg(excerpt(columns.name)));
        return attribute;
    }

private:
    const Network& network_;
    const Features& features_;
    const IdVector<RoadId, RoadSource>& sources_;
    const ReadContext& context_;
    IdVector<RoadId, double> lengths_;
    std::vector<double> rowMetres_;
    bool anyCut_ = false;
};

} // namespace

void addLayerAttributes(Network& network, const Features& features, const RoadFields& fields,
                        const IdVector<RoadId, RoadSource>& sources, const ReadContext& context)
{
    const Records& records = features.fields;
    const auto isWanted = [&](const std::string& name) {
        return context.options.weight.compare(toQString(name), Qt::CaseInsensitive) == 0;
    };
    // The halves of a pair stay too, each for both directions, but pgRouting's cost has the pair's own name.
    std::vector<ColumnPair> columns = findColumnPairs(records.names());
    for (std::size_t column = 0; column < records.columnCount(); ++column)
        columns.push_back({records.nameOf(column), column, column, false});

    const AttributeReader reader(network, features, sources, context);
    for (ColumnPair& each : columns) {
        context.task.throwIfStopped();
        const bool wanted = isWanted(each.name) || isWanted(each.name + "_in_file");
        // With speeds beside it, such a time is no news.
        if (folded(each.name) == timeAttribute && !fields.hasSpeeds())
            each.name += "_in_file";
        if (network.findAttribute(each.name) ||
            (!wanted && (fields.hasRole(each.forward) || namesAnId(each.name))) ||
            (!records.hasNumbers(each.forward) && !records.hasNumbers(each.backward)))
            continue;
        network.attributes.push_back(reader.read(each, wanted));
        if (context.options.weight.isEmpty() &&
            isAmong({"cost", "weight", "traveltime", "freeflowtime", "timeinfile"}, each.name))
            context.warnings.guess(
                Tr::tr("Routes minimise the time that the map works out, and not the field %1")
                    .arg(excerpt(each.name)),
                importAdvice(Tr::tr("--weight chooses it")));
    }
}

} // namespace wayfront
