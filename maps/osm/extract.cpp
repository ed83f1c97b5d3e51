#include "extract.h"

#include "maps/osm/file_checks.h"
#include "maps/osm/turns.h"

#include <QFile>

#include <osmium/handler.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <osmium/visitor.hpp>

#include <numeric>

namespace wayfront {
namespace {

std::optional<Scenery> sceneryOf(const osmium::TagList& tags)
{
    const auto is = [&](const char* key, std::initializer_list<std::string_view> values) {
        const char* value = tags[key];
        return value && std::ranges::find(values, value) != values.end();
    };
    if (is("natural", {"water"}) || is("waterway", {"riverbank", "dock"}) ||
        is("landuse", {"reservoir", "basin"}))
        return Scenery::water;
    if (is("leisure", {"park", "garden", "golf_course"}) || is("natural", {"wood"}) ||
        is("landuse", {"forest", "grass", "recreation_ground", "cemetery"}))
        return Scenery::park;
    if (tags.has_key("tunnel") && !is("tunnel", {"no"}))
        return std::nullopt;
    if (is("waterway", {"river", "canal"}) || is("natural", {"coastline"}))
        return Scenery::waterway;
    return is("railway", {"rail", "light_rail", "narrow_gauge"}) ? std::optional(Scenery::railway)
                                                                 : std::nullopt;
}

TagLookup lookupIn(const osmium::TagList& tags)
{
    return [&tags](const char* key) { return std::string_view(tags.get_value_by_key(key, "")); };
}

class Collector : public osmium::handler::Handler {
public:
    Collector(OsmExtract& extract, const DeletedObjects& deleted, const ReadContext& context)
        : extract_(extract), deleted_(deleted), context_(context)
    {
    }

    void node(const osmium::Node& node)
    {
        if (!isGone(node, deleted_.nodes))
            addNode(node.id(), node.location());
    }

    void way(const osmium::Way& way)
    {
        if (isGone(way, deleted_.ways))
            return;
        const osmium::TagList& tags = way.tags();
        if (tags.has_key("highway")) {
            if (std::optional<CarRoad> road =
                    carRoadFrom(lookupIn(tags), context_.options.serviceRoads, context_.warnings)) {
                extract_.roads.emplace_back(keepNodes(way), std::move(*road));
                return;
            }
        }
        if (!tags.has_key("building"))
            extract_.otherWays.emplace_back(keepNodes(way), sceneryOf(tags));
    }

    void relation(const osmium::Relation& relation)
    {
        if (isGone(relation, deleted_.relations))
            return;
        if (lookupIn(relation.tags())("type").starts_with("restriction"))
            addRestriction(relation);
        const std::optional<Scenery> scenery = sceneryOf(relation.tags());
        if (!relation.tags().has_tag("type", "multipolygon") ||
            (scenery != Scenery::water && scenery != Scenery::park))
            return;
        OsmExtract::Multipolygon area{*scenery};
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

    void addRestriction(const osmium::Relation& relation)
    {
        const std::optional<bool> only = allowsOnlyItsTurn(lookupIn(relation.tags()), context_.warnings);
        if (!only)
            return;
        OsmExtract::Restriction restriction{relation.id(), *only};
        for (const osmium::RelationMember& member : relation.members()) {
            const std::string_view role = member.role();
            const bool way = member.type() == osmium::item_type::way;
            if (role == "via" && way) {
                context_.warnings.count(
                    Tr::tr("Turn restrictions not applied, as they go by a way and not a node"));
                return;
            }
            if (role == "via")
                restriction.via = member.ref();
            else if (way && (role == "from" || role == "to"))
                (role == "from" ? restriction.from : restriction.to).push_back(member.ref());
        }
        extract_.restrictions.push_back(std::move(restriction));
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
    extract.indexNodes();
    if (const std::size_t repeats = sortAndDropRepeats(extract.roads, wayId))
        context.warnings.add(Tr::tr("Repeated copies of a way, left out: %1").arg(repeats));
    return extract;
}

} // namespace wayfront
