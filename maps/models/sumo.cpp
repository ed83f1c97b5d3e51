#include "maps/models/model.h"
#include "maps/roads/road_tags.h"
#include "maps/text/words.h"
#include "maps/text/xml_file.h"
#include "model_formats.h"

#include <set>

namespace wayfront {

namespace {

class SumoParser {
public:
    SumoParser(const TextFile& file, const ReadContext& context)
        : xml_(file, context.task), context_(context), model_(file.name, context)
    {
        constexpr std::array<std::string_view, profileKeywords.size()> classes{
            "passenger", "passenger", "bicycle", "pedestrian", "bus", "emergency"};
        vehicleClass_ = classes[static_cast<std::size_t>(context.options.profile.value_or(Profile::basic))];
    }

    Network parse()
    {
        while (xml_.nextChild()) {
            // The ways across a junction, its crossings and its pavements are edges too.
            if (xml_.is("edge") && !xml_.required("id").starts_with(':')) {
                readEdge();
                continue;
            }
            if (xml_.is("location"))
                readLocation();
            else if (xml_.is("junction") && xml_.attribute("type") != "internal")
                model_.place(model_.node(xml_.required("id")),
                             Point{xml_.number("x"), xml_.number("y")} - offset_, xml_.line());
            else if (xml_.is("connection"))
                readConnection();
            xml_.skip();
        }
        banOtherTurns();
        if (context_.outline)
            context_.outline->crs = projection_.left(60);
        if (model_.placeRest())
            model_.putOnEarth(!context_.options.crs.isEmpty() ? context_.options.crs
                              : projection_.isEmpty()         ? QString(localCrs)
                                                              : projection_);
        return model_.finish();
    }

private:
    std::vector<Point> pointsOf(const char* name) const
    {
        const std::string text = xml_.attribute(name);
        std::vector<Point> points;
        for (const std::string_view word : splitWords(text)) {
            const auto numbers = splitWords(word, ",");
            if (numbers.size() < 2 ||
                !std::isfinite(parseReal(numbers[0]).value_or(NAN) + parseReal(numbers[1]).value_or(NAN)))
                throw xml_.error(Tr::tr("a point must be \"X,Y\", but is %1").arg(excerpt(word)));
            points.push_back(Point{*parseReal(numbers[0]), *parseReal(numbers[1])} - offset_);
        }
        return points;
    }

    void readLocation()
    {
        offset_ = {};
        if (const std::vector<Point> offset = pointsOf("netOffset"); !offset.empty())
            offset_ = offset.front();
        // "!" is no projection, and "-" one that only scales.
        const std::string projection = xml_.attribute("projParameter");
        projection_ = projection.size() > 1 ? toQString(projection) : QString();
    }

    /// Of the lane or the connection at hand: the attribute that shuts the traveller out, or nothing.
    std::string whatForbids() const
    {
        const auto names = [this](const std::string& list) {
            return list == "all" || std::ranges::count(splitWords(list), vehicleClass_) > 0;
        };
        if (const std::string allowed = xml_.attribute("allow"); !allowed.empty())
            return names(allowed) ? "" : "allow=" + allowed;
        const std::string refused = xml_.attribute("disallow");
        return names(refused) ? "disallow=" + (refused == "all" ? refused : std::string(vehicleClass_)) : "";
    }

    void readEdge()
    {
        const std::string type = xml_.attribute("type");
        const std::string kind = type.substr(0, type.find('|'));
        ModelLink link{.id = xml_.required("id"),
                       .from = model_.node(xml_.required("from")),
                       .to = model_.node(xml_.required("to")),
                       .name = xml_.attribute("name"),
                       .roadClass = classMeant(kind.substr(kind.find('.') + 1)).value_or(RoadClass::road),
                       .shape = pointsOf("shape")};
        std::vector<bool>& open = openLanes_.emplace_back();
        while (xml_.nextChild()) {
            if (xml_.is("lane")) {
                const std::string forbids = whatForbids();
                open.push_back(forbids.empty());
                link.closedBy = forbids.empty() ? link.closedBy : forbids;
                link.metres = link.metres ? link.metres : xml_.amount("length");
                link.lanes += open.back() ? 1 : 0;
                if (const std::optional<double> speed = xml_.amount("speed"); open.back() && speed > 0)
                    link.kmh = std::max(link.kmh.value_or(0), *speed * 3.6);
            }
            xml_.skip();
        }
        if (link.lanes > 0)
            link.closedBy.clear();
        linkOf_[link.id] = model_.links.size();
        model_.links.push_back(std::move(link));
    }

    void readConnection()
    {
        const auto from = linkOf_.find(xml_.attribute("from"));
        const auto to = linkOf_.find(xml_.attribute("to"));
        if (from == linkOf_.end() || to == linkOf_.end())
            return;
        const auto isOpen = [this](std::size_t link, const char* lane) {
            const auto index = static_cast<std::size_t>(parseInteger(xml_.attribute(lane)).value_or(0));
            return index < openLanes_[link].size() && openLanes_[link][index];
        };
        hasConnections_ = true;
        if (isOpen(from->second, "fromLane") && isOpen(to->second, "toLane") && whatForbids().empty())
            connected_.emplace(from->second, to->second);
    }

    /// SUMO lists the turns that are allowed.
    void banOtherTurns()
    {
        constexpr std::size_t mostEdgesOfAJunction = 100;
        IdVector<VertexId, std::vector<std::size_t>> leaving(model_.ids.size());
        for (std::size_t link = 0; link < model_.links.size(); ++link) {
            const VertexId from = model_.links[link].from;
            leaving[from].push_back(link);
            if (leaving[from].size() > mostEdgesOfAJunction)
                throw FileError(model_.fileName, Tr::tr("junction %1 has more than the limit of %n edge(s)",
                                                        nullptr, mostEdgesOfAJunction)
                                                     .arg(excerpt(model_.ids[from])));
        }
        for (std::size_t link = 0; hasConnections_ && link < model_.links.size(); ++link) {
            for (const std::size_t next : leaving[model_.links[link].to]) {
                if (!connected_.contains({link, next}))
                    model_.bannedTurns.emplace_back(link, next);
            }
        }
    }

    XmlFile xml_;
    const ReadContext& context_;
    Model model_;
    std::string_view vehicleClass_;
    Point offset_;
    QString projection_;
    std::unordered_map<std::string, std::size_t> linkOf_;
    /// For each link.
    std::vector<std::vector<bool>> openLanes_;
    std::set<std::pair<std::size_t, std::size_t>> connected_;
    bool hasConnections_ = false;
};

} // namespace

bool looksLikeSumo(const TextFile& file)
{
    return rootElementOf(file) == "net";
}

Network readSumo(const TextFile& file, const ReadContext& context)
{
    return SumoParser(file, context).parse();
}

} // namespace wayfront
