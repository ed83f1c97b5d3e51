#include "extract.h"

#include "maps/osm/file_checks.h"
#include "maps/osm/services.h"
#include "maps/osm/turns.h"

#include <QFile>

#include <osmium/handler.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <osmium/visitor.hpp>

#include <numeric>

namespace wayfront {
namespace {

bool mayHoldPeople(std::string_view building)
{
    constexpr std::array empty{"no",   "garage", "garages",    "carport", "shed",         "hut",
                               "roof", "barn",   "greenhouse", "ruins",   "construction", "service"};
    return std::ranges::find(empty, building) == empty.end();
}

/// An object's tags. Most keys that are asked for are absent, and their lengths alone mostly tell that.
class TagTable {
public:
    const TagLookup& of(const osmium::TagList& tags)
    {
        tags_.clear();
        for (const osmium::Tag& tag : tags)
            tags_.emplace_back(tag.key(), tag.value());
        return lookup_;
    }

    /// The same for ways whose tags differ only in what they are called.
    const std::string& signature()
    {
        signature_.clear();
        for (const auto& [key, value] : tags_) {
            if (key != "ref" && !key.starts_with("name"))
                signature_.append(key).append(1, '\0').append(value).append(1, '\0');
        }
        return signature_;
    }

private:
    std::vector<std::pair<std::string_view, std::string_view>> tags_;
    std::string signature_;
    TagLookup lookup_ = [this](std::string_view key) {
        const auto found =
            std::ranges::find(tags_, key, &std::pair<std::string_view, std::string_view>::first);
        return found == tags_.end() ? std::string_view() : found->second;
    };
};

class Collector : public osmium::handler::Handler {
public:
    Collector(OsmExtract& extract, const DeletedObjects& deleted, const ReadContext& context)
        : extract_(extract), deleted_(deleted), context_(context),
          reading_{context.options.profileRules(), context.options.serviceRoads}
    {
    }

    void node(const osmium::Node& node)
    {
        if (isGone(node, deleted_.nodes))
            return;
        addNode(node.id(), node.location());
        if (node.tags().empty())
            return;
        const TagLookup& tag = tags_.of(node.tags());
        if (const std::optional<FacilityKind> kind = facilityKindOf(tag))
            extract_.amenities.push_back({*kind, std::string(tag("name")), {node.id()}});
        if (!tag("name").empty() && node.location().valid()) {
            if (const std::optional<NameKind> kind = sceneryKindOf(tag).name)
                extract_.namedNodes.push_back(
                    {std::string(tag("name")), *kind, {{node.location().lon(), node.location().lat()}}});
        }
        if (tag("highway").empty() && tag("barrier").empty() && tag("traffic_calming").empty() &&
            tag("crossing").empty())
            return;
        if (NodeRules rules = nodeRulesFrom(tag, reading_.rules, context_.warnings); rules.matters())
            extract_.nodeRules[node.id()] = std::move(rules);
    }

    void way(const osmium::Way& way)
    {
        if (isGone(way, deleted_.ways))
            return;
        const osmium::TagList& tags = way.tags();
        if ((tags.has_key("highway") || tags.has_key("route")) && addHighway(way))
            return;
        if (OsmExtract::Amenity* amenity = addAmenity(tags))
            std::ranges::transform(way.nodes(), std::back_inserter(amenity->nodes),
                                   [](const osmium::NodeRef& node) { return node.ref(); });
        if (const char* building = tags["building"]; building && mayHoldPeople(building)) {
            extract_.buildings.push_back(keepNodes(way));
            return;
        }
        const bool inNetwork = !extract_.roads.empty() && extract_.roads.back().id == way.id();
        const SceneryKind kind = inNetwork ? SceneryKind() : sceneryKindOf(tags_.of(tags));
        extract_.otherWays.emplace_back(keepNodes(way), kind);
        if (kind.name)
            extract_.wayNames[way.id()] = tags["name"];
    }

    void relation(const osmium::Relation& relation)
    {
        if (isGone(relation, deleted_.relations))
            return;
        if (tags_.of(relation.tags())("type").starts_with("restriction"))
            addRestriction(relation);
        if (relation.tags().has_tag("route", "bus") || relation.tags().has_tag("route", "trolleybus"))
            addBusLine(relation);
        if (OsmExtract::Amenity* amenity = addAmenity(relation.tags())) {
            for (const osmium::RelationMember& member : relation.members()) {
                if (!amenity->outerWay && member.type() == osmium::item_type::way)
                    amenity->outerWay = member.ref();
            }
        }
        const TagLookup& tag = tags_.of(relation.tags());
        OsmExtract::Multipolygon area{sceneryKindOf(tag), std::string(tag("name"))};
        if (tag("type") != "multipolygon" || (!area.kind.ground && !area.kind.name))
            return;
        for (const osmium::RelationMember& member : relation.members()) {
            if (member.type() == osmium::item_type::way)
                (std::string_view(member.role()) == "inner" ? area.innerWays : area.outerWays)
                    .push_back(member.ref());
        }
        extract_.multipolygons.push_back(std::move(area));
    }

private:
    static bool isGone(const osmium::OSMObject& object, const std::unordered_set<OsmId>& deleted)
    {
        return !object.visible() || deleted.contains(object.id());
    }

    /// Most ways are tagged like many others, and working out their rules is a third of the time of loading.
    WayRules rulesOfWay(const TagLookup& tag, RoadClass roadClass)
    {
        const std::string& signature = tags_.signature();
        if (const auto known = knownRules_.find(signature); known != knownRules_.end()) {
            WayRules rules = known->second;
            rules.name = nameOfWay(tag);
            rules.number = tag("ref");
            return rules;
        }
        Warnings own;
        WayRules rules = wayRulesFrom(tag, roadClass, reading_, own);
        // A warning counts every way, so one that gives any is read afresh each time.
        if (!own.messages().isEmpty())
            return wayRulesFrom(tag, roadClass, reading_, context_.warnings);
        if (constexpr std::size_t mostKnown = 20'000; knownRules_.size() < mostKnown)
            knownRules_.emplace(signature, rules);
        return rules;
    }

    /// Returns whether it is a road of the network, and so no scenery.
    bool addHighway(const osmium::Way& way)
    {
        const TagLookup& tag = tags_.of(way.tags());
        const std::optional<RoadClass> roadClass = classOfWay(tag);
        if (!roadClass)
            return false;
        WayRules rules = rulesOfWay(tag, *roadClass);
        const bool released = wasInFirstRelease(tag, *roadClass, reading_.serviceRoads);
        const bool open = rules.open();
        if (!open)
            extract_.unusedWays.push_back(way.id());
        if (!open && *roadClass == RoadClass::ferry)
            context_.warnings.count(
                Tr::tr("Ferries left out, as the map does not have them carry this traveller"),
                excerpt(tag("name").empty() ? std::to_string(way.id()) : tag("name")));
        // A walker's map is hard to read without its motorways.
        if (!open && released && rules.closedBy.empty())
            rules = {*roadClass, std::string(tag("name")), rules.sides, 0,
                     "highway=" + std::string(nameOf(*roadClass))};
        if (open || !rules.closedBy.empty()) {
            extract_.roads.push_back({keepNodes(way), static_cast<std::uint32_t>(extract_.wayRules.size()),
                                      released, tag("junction") == "roundabout"});
            extract_.wayRules.push_back(std::move(rules));
        }
        return open && isForCars(*roadClass);
    }

    void addRestriction(const osmium::Relation& relation)
    {
        std::optional<Restriction> restriction =
            restrictionFrom(tags_.of(relation.tags()), reading_.rules, context_.warnings);
        if (!restriction)
            return;
        restriction->id = relation.id();
        for (const osmium::RelationMember& member : relation.members()) {
            const std::string_view role = member.role();
            const bool way = member.type() == osmium::item_type::way;
            if (role == "via" && way)
                restriction->viaWays.push_back(member.ref());
            else if (role == "via")
                restriction->via = member.ref();
            else if (way && (role == "from" || role == "to"))
                (role == "from" ? restriction->from : restriction->to).push_back(member.ref());
        }
        extract_.restrictions.push_back(std::move(*restriction));
    }

    /// Null if it is none.
    OsmExtract::Amenity* addAmenity(const osmium::TagList& tags)
    {
        if (!tags.has_key("amenity") && !tags.has_key("emergency"))
            return nullptr;
        const TagLookup& tag = tags_.of(tags);
        const std::optional<FacilityKind> kind = facilityKindOf(tag);
        return kind ? &extract_.amenities.emplace_back(OsmExtract::Amenity{*kind, std::string(tag("name"))})
                    : nullptr;
    }

    void addBusLine(const osmium::Relation& relation)
    {
        const TagLookup& tag = tags_.of(relation.tags());
        OsmExtract::BusLine line{relation.id(), std::string(tag("ref")), std::string(tag("name"))};
        for (const osmium::RelationMember& member : relation.members()) {
            const std::string_view role = member.role();
            if (member.type() == osmium::item_type::way && !role.starts_with("platform") &&
                !role.starts_with("stop"))
                line.ways.push_back(member.ref());
        }
        extract_.busLines.push_back(std::move(line));
    }

    void addNode(OsmId id, osmium::Location location)
    {
        if (location.valid())
            extract_.nodes.push_back({id, location.x(), location.y()});
    }

    OsmExtract::Way keepNodes(const osmium::Way& way)
    {
        const OsmExtract::Way kept{way.id(), extract_.wayNodes.size(), way.nodes().size()};
        for (const osmium::NodeRef& node : way.nodes()) {
            extract_.wayNodes.push_back(node.ref());
            // Overpass's "out geom" puts the coordinates here, and lists no nodes.
            addNode(node.ref(), node.location());
        }
        return kept;
    }

    OsmExtract& extract_;
    const DeletedObjects& deleted_;
    const ReadContext& context_;
    TagReading reading_;
    TagTable tags_;
    std::unordered_map<std::string, WayRules> knownRules_;
};

/// Returns how many were dropped. Joined extracts repeat the objects along their border; the last copy stays.
template <class Item, class IdOf>
std::size_t sortAndDropRepeats(std::vector<Item>& items, IdOf idOf)
{
    if (!std::ranges::is_sorted(items, {}, idOf))
        std::ranges::stable_sort(items, {}, idOf);
    const auto kept = std::unique(items.rbegin(), items.rend(), [&](const Item& a, const Item& b) {
                          return idOf(a) == idOf(b);
                      }).base();
    const auto dropped = static_cast<std::size_t>(kept - items.begin());
    items.erase(items.begin(), kept);
    return dropped;
}

void collect(InputFile& file, Collector& collector, const Task& task)
{
    const bool pbf = isPbf(file);
    const bool fromDisk = pbf && !file.pathOnDisk.isEmpty();
    // libosmium takes quadratic time over a PBF in memory. The path is absolute, so it is never taken for a
    // URL.
    if (fromDisk)
        std::string().swap(file.bytes);
    const osmium::io::File source =
        fromDisk ? osmium::io::File(QFile::encodeName(file.pathOnDisk).toStdString(), "pbf")
                 : osmium::io::File(file.bytes.data(), file.bytes.size(), pbf ? "pbf" : "osm");

    osmium::io::Reader reader(source, osmium::osm_entity_bits::nwr,
                              pbf ? osmium::io::read_meta::no : osmium::io::read_meta::yes);
    if (reader.header().has_multiple_object_versions())
        throw FileError(file.name, Tr::tr("this is a history or change file, not a map of one moment"));
    while (osmium::memory::Buffer buffer = reader.read()) {
        task.report(fromDisk ? static_cast<double>(reader.offset()) / static_cast<double>(reader.file_size())
                             : 0.5);
        osmium::apply(buffer, collector);
    }
    reader.close();
}

} // namespace

void OsmExtract::indexNodes()
{
    if (nodes.empty())
        return;
    while (bucketShift_ < 63 && bucketOf(nodes.back().id) > nodes.size() / 2)
        ++bucketShift_;
    bucketStarts_.assign(bucketOf(nodes.back().id) + 2, 0);
    for (const Node& node : nodes)
        ++bucketStarts_[bucketOf(node.id) + 1];
    std::partial_sum(bucketStarts_.begin(), bucketStarts_.end(), bucketStarts_.begin());
}

const OsmExtract::Node* OsmExtract::findNode(OsmId id) const
{
    if (nodes.empty() || id < nodes.front().id || id > nodes.back().id)
        return nullptr;
    const std::size_t bucket = bucketOf(id);
    const Node* node = std::ranges::lower_bound(nodes.data() + bucketStarts_[bucket],
                                                nodes.data() + bucketStarts_[bucket + 1], id, {}, &Node::id);
    return node->id == id ? node : nullptr;
}

bool isPbf(const InputFile& file)
{
    // A download can be cut off before even the format's name.
    if (file.bytes.size() < 32 && file.name.endsWith(".pbf", Qt::CaseInsensitive))
        return true;
    return file.bytes.starts_with('\0') &&
           std::string_view(file.bytes).substr(0, 32).find("OSMHeader") != std::string_view::npos;
}

OsmExtract readExtract(InputFile file, const ReadContext& context)
{
    DeletedObjects deleted;
    if (isPbf(file))
        checkPbfIsWhole(file);
    else
        deleted = scanOsmXml(file);
    if (const std::size_t count = deleted.nodes.size() + deleted.ways.size() + deleted.relations.size())
        context.warnings.add(Tr::tr("Objects marked as deleted in an editor, left out: %1").arg(count));

    OsmExtract extract;
    // About what a file of this size holds. Room that is never filled costs nothing, while growing does.
    const std::size_t likelyNodes =
        std::min<std::size_t>(file.bytes.size() / (isPbf(file) ? 6 : 60), 20'000'000);
    extract.nodes.reserve(likelyNodes);
    extract.wayNodes.reserve(likelyNodes);
    extract.roads.reserve(likelyNodes / 8);
    extract.wayRules.reserve(likelyNodes / 8);
    Collector collector(extract, deleted, context);
    try {
        collect(file, collector, context.task.stage(0, 0.7));
    } catch (const osmium::xml_error& error) {
        const bool cutOff = error.error_code == XML_ERROR_NO_ELEMENTS ||
                            error.error_code == XML_ERROR_UNCLOSED_TOKEN ||
                            error.error_code == XML_ERROR_PARTIAL_CHAR;
        const QString cause = cutOff ? Tr::tr("the file is cut off before its closing </osm>")
                                     : Tr::tr("the XML is damaged: %1").arg(toQString(error.error_string));
        throw error.line > 0 ? FileError(file.name, error.line, cause) : FileError(file.name, cause);
    } catch (const Cancelled&) {
        throw;
    } catch (const FileError&) {
        throw;
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception& error) {
        throw FileError(file.name, Tr::tr("the OpenStreetMap data is damaged: %1").arg(error.what()));
    }

    const auto wayId = [](const auto& entry) { return entry.first.id; };
    sortAndDropRepeats(extract.nodes, [](const OsmExtract::Node& node) { return node.id; });
    sortAndDropRepeats(extract.otherWays, wayId);
    sortAndDropRepeats(extract.buildings, [](const OsmExtract::Way& way) { return way.id; });
    sortAndDropRepeats(extract.busLines, [](const OsmExtract::BusLine& line) { return line.id; });
    std::ranges::sort(extract.unusedWays);
    extract.indexNodes();
    if (const std::size_t repeats =
            sortAndDropRepeats(extract.roads, [](const OsmExtract::Way& way) { return way.id; }))
        context.warnings.add(Tr::tr("Repeated copies of a way, left out: %1").arg(repeats));
    return extract;
}

} // namespace wayfront
