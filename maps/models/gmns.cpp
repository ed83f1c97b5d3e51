#include "maps/gis/crs.h"
#include "maps/lists/data_lines.h"
#include "maps/models/model.h"
#include "maps/roads/road_tags.h"
#include "maps/text/column_names.h"
#include "maps/text/table.h"
#include "maps/text/wkt.h"
#include "maps/text/words.h"
#include "model_formats.h"

namespace wayfront {

namespace {

constexpr double metresPerMile = 1609.344;

struct LengthUnit {
    ColumnNames words;
    double metres;
};

const std::array<LengthUnit, 4>& lengthUnits()
{
    static const std::array<LengthUnit, 4> units{
        {{{"m", "meter", "meters", "metre", "metres"}, 1},
         {{"km", "kilometer", "kilometers", "kilometre", "kilometres"}, 1000},
         {{"mile", "mi", "miles"}, metresPerMile},
         {{"ft", "foot", "feet"}, 0.3048}}};
    return units;
}

/// One of the tables of a model, by the names of its columns.
class GmnsTable {
public:
    GmnsTable(TextFile file, const std::vector<ColumnNames>& known, const ReadContext& context)
        : table(std::move(file), known, context.warnings, context.task)
    {
    }

    /// Empty for a missing value.
    std::string_view text(std::size_t row, std::optional<std::size_t> column) const
    {
        const std::string_view cell = column ? table.cell(row, *column) : "";
        return cell == "NaN" || cell == "nan" || cell == "NA" ? "" : cell;
    }

    /// pandas writes the ids of a column with gaps as "12.0".
    std::string id(std::size_t row, std::optional<std::size_t> column) const
    {
        const std::string_view cell = text(row, column);
        return std::string(cell.ends_with(".0") && isNumber(cell) ? cell.substr(0, cell.size() - 2) : cell);
    }

    std::optional<double> amount(std::size_t row, std::optional<std::size_t> column) const
    {
        return text(row, column).empty() ? std::nullopt : std::optional(table.amount(row, *column));
    }

    /// 0 is how many files say that they do not know.
    std::optional<double> positive(std::size_t row, std::optional<std::size_t> column) const
    {
        const std::optional<double> value = amount(row, column);
        return value > 0 ? value : std::nullopt;
    }

    /// The first of them that has any value.
    std::optional<std::size_t> find(const ColumnNames& names) const
    {
        for (const std::string_view name : names) {
            const std::optional<std::size_t> column = table.findColumn({name});
            for (std::size_t row = 0; column && row < table.rowCount(); ++row) {
                if (!text(row, column).empty())
                    return column;
            }
        }
        return std::nullopt;
    }

    Table table;
};

class GmnsReader {
public:
    GmnsReader(TextFile file, const FolderOfFiles& folder, const ReadContext& context)
        : context_(context), folder_(folder), model_(file.name, context),
          links_(std::move(file), {{"fromnodeid"}, {"tonodeid"}}, context)
    {
        model_.inMinutes = true;
        model_.fromOpenStreetMap = links_.find({"osmwayid"}).has_value();
    }

    Network read()
    {
        readBeside("config.csv", {{"datasetname"}, {"longlength"}, {"speed"}, {"crs"}},
                   &GmnsReader::readConfig);
        readBeside("geometry.csv", {{"geometryid"}, {"geometry"}}, &GmnsReader::readGeometries);
        readBeside("node.csv", {{"nodeid"}, {"xcoord"}, {"ycoord"}, {"zoneid"}}, &GmnsReader::readNodes);
        readBeside("movement.csv", {{"mvmtid"}, {"nodeid"}}, &GmnsReader::noteMovements);
        if (context_.outline)
            links_.table.describeIn(*context_.outline);
        readLinks();
        readOtherColumns();
        model_.closeByModes("allowed_uses");
        putOnEarth();
        convertUnits();
        return model_.finish();
    }

private:
    /// These files only add to the links, so a fault in one is a warning.
    void readBeside(const QString& name, const std::vector<ColumnNames>& known,
                    void (GmnsReader::*take)(const GmnsTable&))
    {
        try {
            if (std::optional<InputFile> file = folder_(name))
                (this->*take)(GmnsTable(
                    decode(std::move(*file), context_.options.encoding, context_.warnings), known, context_));
        } catch (const FileError& error) {
            context_.warnings.leftOut(error);
        }
    }

    void noteMovements(const GmnsTable&)
    {
        context_.warnings.add(Tr::tr("The model's movement.csv is not read, so every turn is allowed"));
    }

    void readConfig(const GmnsTable& config)
    {
        crs_ = toQString(config.id(0, config.find({"crs"})));
        const std::string_view length = config.text(0, config.find({"longlength"}));
        for (const LengthUnit& unit : lengthUnits()) {
            if (isAmong(unit.words, length))
                metresPerUnit_ = unit.metres;
        }
        const std::string_view speed = config.text(0, config.find({"speed"}));
        if (isAmong({"mph", "mih"}, speed))
            kmhPerUnit_ = metresPerMile / 1000;
        else if (isAmong({"kph", "kmh", "kmph"}, speed))
            kmhPerUnit_ = 1;
        else if (isAmong({"ms", "mps"}, speed))
            kmhPerUnit_ = 3.6;
    }

    void readGeometries(const GmnsTable& shapes)
    {
        const auto id = shapes.find({"geometryid"});
        const auto wkt = shapes.find({"geometry"});
        for (std::size_t row = 0; row < shapes.table.rowCount(); ++row)
            geometries_[shapes.id(row, id)] = shapes.text(row, wkt);
    }

    void readNodes(const GmnsTable& nodes)
    {
        const auto id = nodes.find({"nodeid"});
        const auto x = nodes.find({"xcoord"});
        const auto y = nodes.find({"ycoord"});
        const auto zone = nodes.find({"zoneid"});
        const auto type = nodes.find({"nodetype"});
        if (!id)
            throw FileError(nodes.table.fileName(), Tr::tr("there is no column \"node_id\""));
        std::map<std::string, std::vector<VertexId>> centroidsOf;
        for (std::size_t row = 0; row < nodes.table.rowCount(); ++row) {
            if (nodes.id(row, id).empty())
                continue;
            const VertexId node = model_.node(nodes.id(row, id));
            const bool centroid = folded(nodes.text(row, type)) == "centroid";
            if (centroid)
                model_.centroids.push_back(node);
            if (const std::string name = nodes.id(row, zone); !name.empty())
                (centroid ? centroidsOf[name] : model_.zones[name]).push_back(node);
            const auto coordinate = [&](std::optional<std::size_t> column) {
                return column ? nodes.table.number(row, *column).value_or(NAN) : NAN;
            };
            if (const Point place{coordinate(x), coordinate(y)}; std::isfinite(place.x + place.y))
                model_.place(node, place, nodes.table.lineOf(row), nodes.table.fileName());
        }
        for (auto& [name, centroids] : centroidsOf)
            model_.zones[name] = std::move(centroids);
    }

    bool isTwoWay(std::size_t row, std::optional<std::size_t> directed, std::optional<std::size_t> flag) const
    {
        const std::string_view cell = links_.text(row, directed);
        if (cell.empty())
            return parseReal(links_.text(row, flag)) == 0 && !context_.wantsDirected();
        if (!passageMeant(cell))
            throw links_.table.errorAt(
                row, Tr::tr("\"directed\" must be true or false, but is %1").arg(excerpt(cell)));
        return (passageMeant(cell) == Passage::both || folded(cell) == "f") && !context_.wantsDirected();
    }

    void readLinks()
    {
        std::map<std::string_view, std::optional<std::size_t>> columns;
        for (const ColumnNames& names : std::initializer_list<ColumnNames>{{"linkid"},
                                                                           {"fromnodeid"},
                                                                           {"tonodeid"},
                                                                           {"directed"},
                                                                           {"dirflag"},
                                                                           {"name"},
                                                                           {"geometry"},
                                                                           {"geometryid"},
                                                                           {"length"},
                                                                           {"freespeed"},
                                                                           {"lanes", "numberoflanes"},
                                                                           {"capacity"},
                                                                           {"alloweduses"},
                                                                           {"toll"},
                                                                           {"facilitytype", "linktypename"},
                                                                           {"vdffftt", "vdffftt1"},
                                                                           {"vdfcap", "vdfcap1"},
                                                                           {"vdfalpha", "vdfalpha1"},
                                                                           {"vdfbeta", "vdfbeta1"}})
            columns[names.front()] = links_.find(names);

        for (std::size_t row = 0; row < links_.table.rowCount(); ++row) {
            context_.task.throwIfStopped();
            const auto text = [&](std::string_view name) { return links_.text(row, columns.at(name)); };
            const auto id = [&](std::string_view name) { return links_.id(row, columns.at(name)); };
            const auto amount = [&](std::string_view name) { return links_.amount(row, columns.at(name)); };
            const auto positive = [&](std::string_view name) {
                return links_.positive(row, columns.at(name));
            };
            if (id("fromnodeid").empty() || id("tonodeid").empty())
                throw links_.table.errorAt(row, Tr::tr("a link needs from_node_id and to_node_id"));
            // Lengths and speeds are in the file's units until those are known.
            ModelLink link{.id = id("linkid").empty() ? std::to_string(row + 1) : id("linkid"),
                           .from = model_.node(id("fromnodeid")),
                           .to = model_.node(id("tonodeid")),
                           .twoWay = isTwoWay(row, columns.at("directed"), columns.at("dirflag")),
                           .name = std::string(text("name")),
                           .roadClass = classMeant(text("facilitytype")).value_or(RoadClass::road),
                           .shape = shapeOf(text("geometry"), id("geometryid")),
                           .metres = amount("length"),
                           .kmh = positive("freespeed"),
                           .capacity = positive("vdfcap"),
                           .lanes = amount("lanes").value_or(0),
                           .bprFactor = amount("vdfalpha"),
                           .bprPower = amount("vdfbeta"),
                           .toll = amount("toll"),
                           .modes = std::string(text("alloweduses"))};
            if (const std::optional<double> minutes = amount("vdffftt"))
                link.seconds = *minutes * 60;
            // The specification's capacity is that of one lane.
            if (!link.capacity && positive("capacity"))
                link.capacity = *positive("capacity") * std::max(link.lanes, 1.0);
            if (link.modes.empty() &&
                isAmong({"rail", "railway", "lightrail", "tram", "subway"}, text("facilitytype")))
                link.modes = "rail";
            if (link.modes.empty() && isPath(link.roadClass))
                link.modes = "walk,bike";
            model_.links.push_back(std::move(link));
        }
        // A column of zeros was never filled in.
        if (std::ranges::none_of(model_.links, [](const ModelLink& link) { return link.seconds > 0; })) {
            for (ModelLink& link : model_.links)
                link.seconds.reset();
        }
    }

    void readOtherColumns()
    {
        const Table& table = links_.table;
        for (std::size_t column = 0; column < table.columnCount(); ++column) {
            Attribute attribute{table.columnName(column)};
            if (namesAnId(attribute.name) || suggestsDirection(attribute.name) ||
                isAmong({"name", "linktype", "frombiway"}, attribute.name))
                continue;
            for (std::size_t row = 0; row < table.rowCount(); ++row)
                attribute.forward.push_back(table.number(row, column).value_or(NAN));
            if (std::ranges::any_of(attribute.forward, [](double value) { return value >= 0; }))
                model_.columns.push_back(std::move(attribute));
        }
    }

    std::vector<Point> shapeOf(std::string_view wkt, const std::string& id) const
    {
        if (const auto shared = geometries_.find(id); wkt.empty() && shared != geometries_.end())
            wkt = shared->second;
        std::vector<Point> shape = parseLineString(wkt);
        if (shape.empty() && !wkt.empty())
            context_.warnings.count(Tr::tr("Shapes not understood, drawn straight"), excerpt(wkt));
        return shape;
    }

    void putOnEarth()
    {
        if (!model_.placeRest())
            return;
        QString crs = context_.options.crs.isEmpty() ? crs_ : context_.options.crs;
        Box box;
        bool whole = true;
        for (const std::optional<Point>& place : model_.places) {
            box.include(*place);
            whole = whole && place->x == std::round(place->x);
        }
        const Box globe{{-180, -90}, {180, 90}};
        if (crs.isEmpty() && !whole && globe.contains(box.low) && globe.contains(box.high) &&
            box.width() + box.height() < norm(box.centre()) / 2)
            crs = crs_ = lonLatCrs;
        if (context_.outline)
            context_.outline->crs = crs_;
        if (crs.isEmpty()) {
            context_.warnings.guess(
                Tr::tr("The model names no coordinate system, so it is drawn as a plain graph"),
                importAdvice(Tr::tr("--crs makes it a map")));
            return;
        }
        try {
            model_.putOnEarth(crs);
        } catch (const Ambiguity&) {
            if (!context_.options.crs.isEmpty())
                throw;
            context_.warnings.guess(Tr::tr("The coordinates do not fit the model's coordinate system, so it "
                                           "is drawn as a plain graph"),
                                    importAdvice(Tr::tr("--crs makes it a map")));
        }
    }

    /// The unit in which the lengths agree with the drawing, if there is one.
    const LengthUnit* unitOfDrawing() const
    {
        std::vector<double> ratios;
        for (const ModelLink& link : model_.links) {
            if (model_.onEarth && link.metres > 0 && model_.drawnLength(link) > 0)
                ratios.push_back(model_.drawnLength(link) / *link.metres);
        }
        if (ratios.empty())
            return nullptr;
        std::ranges::sort(ratios);
        // A straight line is somewhat shorter than its road.
        const auto found =
            std::ranges::find_if(lengthUnits(), [median = ratios[ratios.size() / 2]](const LengthUnit& unit) {
                return median > 0.72 * unit.metres && median < 1.15 * unit.metres;
            });
        return found == lengthUnits().end() ? nullptr : &*found;
    }

    void guessUnits()
    {
        const auto any = [this](std::optional<double> ModelLink::* field) {
            return std::ranges::any_of(model_.links,
                                       [field](const ModelLink& link) { return (link.*field).has_value(); });
        };
        if (const LengthUnit* unit = metresPerUnit_ ? nullptr : unitOfDrawing()) {
            metresPerUnit_ = unit->metres;
            context_.warnings.guess(Tr::tr("No config.csv gives the unit of length; \"%1\" agrees with the "
                                           "coordinates, and was taken")
                                        .arg(toQString(unit->words[0])),
                                    {});
        } else if (!metresPerUnit_ && model_.onEarth && any(&ModelLink::metres)) {
            context_.warnings.add(Tr::tr("The lengths agree with the coordinates in no known unit, so "
                                         "distances are measured on the map"));
        }
        if (context_.options.speedUnit != SpeedUnit::detect)
            kmhPerUnit_ = context_.options.speedUnit == SpeedUnit::mph ? metresPerMile / 1000 : 1;
        const bool needed =
            any(&ModelLink::kmh) && !std::ranges::all_of(model_.links, [](const ModelLink& link) {
                return link.seconds.has_value();
            });
        if (!kmhPerUnit_ && needed && (metresPerUnit_ || !any(&ModelLink::metres))) {
            const bool miles = metresPerUnit_ == metresPerMile || metresPerUnit_ == 0.3048;
            kmhPerUnit_ = miles ? metresPerMile / 1000 : 1;
            context_.warnings.doubt(
                miles ? Tr::tr("No config.csv gives the unit of speed, so it was taken for mph")
                      : Tr::tr("No config.csv gives the unit of speed, so it was taken for km/h"),
                importAdvice(Tr::tr("--speed-unit changes that")),
                Tr::tr("The model does not give the unit of its speeds. Is this one right?"));
        } else if (needed && !metresPerUnit_ && any(&ModelLink::metres)) {
            context_.warnings.add(Tr::tr(
                "The units are not known, so each time is the length over the speed, taken for hours"));
        }
        if (context_.outline && needed && kmhPerUnit_ && kmhPerUnit_ != 3.6)
            context_.outline->speedUnit = kmhPerUnit_ == 1 ? SpeedUnit::kmh : SpeedUnit::mph;
    }

    void convertUnits()
    {
        guessUnits();
        const bool anyLength =
            std::ranges::any_of(model_.links, [](const ModelLink& link) { return link.metres.has_value(); });
        for (ModelLink& link : model_.links) {
            if (anyLength && !link.metres && model_.onEarth)
                context_.warnings.count(Tr::tr("Links with no length, given that of their line"),
                                        excerpt(link.id));
            if (!link.seconds && link.metres && link.kmh)
                link.seconds = 3600 * *link.metres / *link.kmh *
                               (metresPerUnit_ ? *metresPerUnit_ / 1000 / kmhPerUnit_.value_or(1) : 1);
            if (link.kmh)
                *link.kmh *= kmhPerUnit_.value_or(1);
            // A plain graph keeps the file's own lengths.
            if (link.metres && model_.onEarth)
                link.metres = metresPerUnit_ ? std::optional(*link.metres * *metresPerUnit_) : std::nullopt;
        }
    }

    const ReadContext& context_;
    const FolderOfFiles& folder_;
    Model model_;
    GmnsTable links_;
    QString crs_;
    std::optional<double> metresPerUnit_;
    std::optional<double> kmhPerUnit_;
    std::unordered_map<std::string, std::string> geometries_;
};

} // namespace

bool looksLikeGmns(const TextFile& file)
{
    return std::ranges::any_of(dataLinesOf(file, 5), [](const DataLine& line) {
        const auto headings = splitWords(line.text, ",;\t");
        const auto has = [&](const ColumnNames& names) {
            return std::ranges::any_of(headings,
                                       [&](std::string_view heading) { return isAmong(names, heading); });
        };
        return has({"fromnodeid"}) && has({"tonodeid"}) && has({"linkid", "dirflag", "freespeed"}) &&
               (has({"dirflag", "freespeed", "vdffftt", "vdffftt1", "alloweduses", "facilitytype", "geometry",
                     "geometryid"}) ||
                !has({"weight", "cost", "time", "traveltime", "oneway"}));
    });
}

Network readGmns(TextFile links, const FolderOfFiles& folder, const ReadContext& context)
{
    return GmnsReader(std::move(links), folder, context).read();
}

} // namespace wayfront
